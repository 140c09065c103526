package io.swipt.internal.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A named text. Offsets count UTF-16 units from 0; lines count from 1. Immutable. */
public final class Source {
  private static final String UNSAVED = "unsaved text";

  private final String name;
  private final @Nullable Path path;
  private final String text;
  private final int[] lineStarts;

  private Source(String name, @Nullable Path path, String text) {
    this.name = name;
    this.path = path;
    this.text = text;
    this.lineStarts = lineStarts(text);
  }

  /** Returns text that lies in no file, such as a command-line argument. */
  public static Source of(String name, String text) {
    return new Source(name, null, text);
  }

  /** Returns text that stands for a file, such as an editor's unsaved buffer. */
  public static Source of(Path path, String text) {
    return new Source(path.toString(), path, text);
  }

  /** Returns text that lies in no file, but names files as if it lay in a folder. */
  public static Source in(Path folder, String name, String text) {
    return new Source(name, folder.resolve(UNSAVED), text);
  }

  /** Reads a file in any usual encoding, unless it is over {@link Limits#FILE_BYTES}. */
  public static Source read(Path path) throws IOException {
    try (InputStream input = Files.newInputStream(path)) {
      return of(path, readText(input));
    }
  }

  /** Reads a stream in the same way. Its file names are relative to the current folder. */
  public static Source read(String name, InputStream input) throws IOException {
    return of(name, readText(input));
  }

  private static String readText(InputStream input) throws IOException {
    byte[] bytes = input.readNBytes(Limits.FILE_BYTES + 1);
    if (bytes.length > Limits.FILE_BYTES) {
      throw new IOException("it is larger than the limit of " + (Limits.FILE_BYTES >> 20) + " MB");
    }
    return Decoding.decode(bytes);
  }

  public String name() {
    return name;
  }

  public Optional<Path> path() {
    return Optional.ofNullable(path);
  }

  public String text() {
    return text;
  }

  public int lineCount() {
    return lineStarts.length;
  }

  public int lineOf(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  public int lineStart(int line) {
    return lineStarts[line - 1];
  }

  /** Returns the offset of a line's break, or of the text's end. */
  public int lineEnd(int line) {
    int end = line < lineStarts.length ? lineStarts[line] : text.length();
    while (end > lineStart(line)
        && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
      end--;
    }
    return end;
  }

  @Override
  public String toString() {
    return name;
  }

  private static int[] lineStarts(String text) {
    int[] starts = new int[16];
    int count = 1;
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      if (character == '\n' || (character == '\r' && !text.startsWith("\n", i + 1))) {
        if (count == starts.length) {
          starts = Arrays.copyOf(starts, 2 * count);
        }
        starts[count++] = i + 1;
      }
    }
    return Arrays.copyOf(starts, count);
  }
}
