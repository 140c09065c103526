package io.swipt.internal.results;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Replaces a file at a stroke, so that a kill or a full disk never leaves half of it. */
final class WholeFiles {
  private WholeFiles() {}

  static void write(Path file, byte[] content) throws IOException {
    write(file, content, false);
  }

  /** Waits for the disk too, for a file without which rows would be lost after a power cut. */
  static void writeDurably(Path file, byte[] content) throws IOException {
    write(file, content, true);
  }

  private static void write(Path file, byte[] content, boolean durably) throws IOException {
    Path part = file.resolveSibling(".file.part");
    try {
      try (FileOutputStream output = new FileOutputStream(part.toFile())) {
        output.write(content);
        if (durably) {
          output.getFD().sync();
        }
      }
      Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(part);
    }
  }
}
