package io.swipt.internal.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swipt.internal.study.Row;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a trials.csv in order, and refuses one that is not in its place. */
final class RowReader implements Closeable {
  private static final int BUFFER_CHARACTERS = 1 << 16;

  private final TrialsFile file;
  private final RowFormat format;
  private final BufferedReader lines;
  private final long firstRow;

  private long row;

  /** Opens the file at once, so that it may be moved afterwards. */
  RowReader(TrialsFile file) throws IOException {
    this.file = file;
    format = new RowFormat(file.manifest().outline());
    firstRow = file.manifest().firstJob() * file.manifest().outline().strategies().size();
    lines =
        new BufferedReader(
            new InputStreamReader(Files.newInputStream(file.path()), UTF_8), BUFFER_CHARACTERS);
  }

  /** Returns null after the last whole job. */
  @Nullable Row next() throws IOException {
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException("interrupted while reading " + file.path());
    }
    if (row == 0 && !new String(format.header(), UTF_8).equals(lines.readLine() + "\n")) {
      throw file.damaged(1, "it is not the header that swipt wrote");
    } else if (row == file.rows()) {
      return null;
    }
    long line = row + 2;
    String text = lines.readLine();
    if (text == null) {
      throw file.damaged(line, "a row is missing");
    }
    try {
      return format.decode(text, firstRow + row++);
    } catch (IllegalArgumentException wrong) {
      throw file.damaged(line, String.valueOf(wrong.getMessage()));
    }
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }
}
