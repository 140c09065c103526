package io.swipt.internal.results;

import io.swipt.internal.study.Summary;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ReadableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.CRC32C;

/**
 * A hidden copy of a summary, which spares an edit of the plots from reading every row again. It
 * counts only while trials.csv has the checksum that it was made from, and may be deleted.
 */
final class SummaryCache {
  static final String FILE_NAME = ".summary";

  /** Raise it when what a summary holds, or how that is worked out, changes. */
  private static final int VERSION = 1;

  /** Fewer are read again in a moment. */
  private static final int FEWEST_TRIALS = 1000;

  private SummaryCache() {}

  /** Returns the summary of a file, if that is finished and the copy still holds. */
  static Optional<Summary> read(TrialsFile file) {
    Path copy = file.folder().resolve(FILE_NAME);
    if (file.rows() < file.expectedRows() || !Files.isRegularFile(copy)) {
      return Optional.empty();
    }
    try (DataInputStream input =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(copy)))) {
      return input.readUTF().equals(stamp(file))
          ? Summary.read(file.manifest().outline(), input)
          : Optional.empty();
    } catch (IOException damaged) {
      return Optional.empty();
    }
  }

  /** Stores the summary of a file that has since been finished. */
  static void write(TrialsFile file, Summary summary) throws IOException {
    if (summary.outline().trials() >= FEWEST_TRIALS) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      DataOutputStream output = new DataOutputStream(bytes);
      output.writeUTF(stamp(file));
      summary.write(output);
      WholeFiles.writeDurably(file.folder().resolve(FILE_NAME), bytes.toByteArray());
    }
  }

  private static String stamp(TrialsFile file) throws IOException {
    CRC32C checksum = new CRC32C();
    long length = 0;
    try (ReadableByteChannel input = Files.newByteChannel(file.path())) {
      for (ByteBuffer buffer = ByteBuffer.allocateDirect(1 << 18);
          input.read(buffer) >= 0;
          buffer.clear()) {
        length += buffer.position();
        checksum.update(buffer.flip());
      }
    }
    return VERSION
        + " "
        + file.manifest().outline().layout().goal()
        + " "
        + length
        + " "
        + checksum.getValue();
  }
}
