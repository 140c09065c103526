package io.swipt.internal.results;

import io.swipt.internal.study.Summary;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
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
 * counts only while trials.csv and its own figures have the checksum that they had, and may be
 * deleted.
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
      String stamp = input.readUTF();
      byte[] figures = input.readAllBytes();
      return stamp.equals(stamp(file, figures))
          ? Summary.read(
              file.manifest().outline(), new DataInputStream(new ByteArrayInputStream(figures)))
          : Optional.empty();
    } catch (IOException damaged) {
      return Optional.empty();
    }
  }

  /** Stores the summary of a file that has since been finished. */
  static void write(TrialsFile file, Summary summary) throws IOException {
    if (summary.outline().trials() >= FEWEST_TRIALS) {
      WholeFiles.writeDurably(file.folder().resolve(FILE_NAME), toBytes(file, summary));
    }
  }

  static byte[] toBytes(TrialsFile file, Summary summary) throws IOException {
    ByteArrayOutputStream figures = new ByteArrayOutputStream();
    summary.write(new DataOutputStream(figures));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new DataOutputStream(bytes).writeUTF(stamp(file, figures.toByteArray()));
    figures.writeTo(bytes);
    return bytes.toByteArray();
  }

  /** The checksum covers the stored figures too, since damaged ones would be reported as true. */
  private static String stamp(TrialsFile file, byte[] figures) throws IOException {
    CRC32C checksum = new CRC32C();
    checksum.update(figures);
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
