package io.swipt.internal.results;

import io.swipt.InvalidInputException;
import io.swipt.internal.study.Row;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The whole jobs that a trials.csv holds. The file is the only record of progress: rows are
 * appended in a fixed order, so whatever a kill or a full disk leaves is a valid beginning.
 *
 * @param jobs how many jobs have all their rows
 * @param length the bytes of the header and those jobs; 0 if even the header is cut short
 */
record TrialsFile(Path folder, Manifest manifest, long jobs, long length) {
  static final String FILE_NAME = "trials.csv";

  private static final int BUFFER_BYTES = 1 << 16;

  interface RowSink {
    void accept(Row row) throws IOException;
  }

  /** Counts the lines of a folder's file, which need not exist. */
  static TrialsFile scan(Path folder, Manifest manifest) throws IOException {
    int strategies = manifest.outline().strategies().size();
    long rows = -1;
    long length = 0;
    if (Files.exists(folder.resolve(FILE_NAME))) {
      try (InputStream input = Files.newInputStream(folder.resolve(FILE_NAME))) {
        byte[] buffer = new byte[BUFFER_BYTES];
        long offset = 0;
        for (int count = input.read(buffer); count >= 0; count = input.read(buffer)) {
          for (int i = 0; i < count; i++) {
            if (buffer[i] == '\n' && ++rows % strategies == 0) {
              length = offset + i + 1;
            }
          }
          offset += count;
        }
      }
    }
    TrialsFile file = new TrialsFile(folder, manifest, Math.max(0, rows) / strategies, length);
    if (rows > file.expectedRows()) {
      throw file.damaged(file.expectedRows() + 2, "the rows should have ended");
    }
    return file;
  }

  /** Returns the same rows under a manifest that begins with them. */
  TrialsFile under(Manifest other) {
    return new TrialsFile(folder, other, jobs, length);
  }

  Path path() {
    return folder.resolve(FILE_NAME);
  }

  long rows() {
    return jobs * manifest.outline().strategies().size();
  }

  long expectedRows() {
    return (manifest.endJob() - manifest.firstJob()) * manifest.outline().strategies().size();
  }

  /** Returns the job after the last that it holds. */
  long endJob() {
    return manifest.firstJob() + jobs;
  }

  /** Removes what follows the whole jobs. */
  void cutTail() throws IOException {
    if (Files.exists(path())) {
      try (RandomAccessFile file = new RandomAccessFile(path().toFile(), "rw")) {
        file.setLength(length);
      }
    }
  }

  /** Reads the whole jobs' rows back, checking that each is in its place. */
  void replay(RowSink sink) throws IOException {
    if (length > 0) {
      try (RowReader reader = new RowReader(this)) {
        for (Row row = reader.next(); row != null; row = reader.next()) {
          sink.accept(row);
        }
      }
    }
  }

  InvalidInputException damaged(long line, String cause) {
    return new InvalidInputException(
        path() + " was changed at line " + line + ": " + cause,
        "restore the file, or delete it and run the experiment again");
  }
}
