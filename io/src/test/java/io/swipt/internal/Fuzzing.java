package io.swipt.internal;

import com.sun.management.ThreadMXBean;
import io.swipt.InvalidInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What Jazzer's targets share. CONTRIBUTING.md says how to run them. */
public final class Fuzzing {
  /** Far more than any input of a few kilobytes has use for. */
  private static final long MOST_BYTES = 1 << 28;

  /** How running out of memory, and any failure to draw a text, reach the user. */
  private static final Pattern BREAKDOWN =
      Pattern.compile("\\S++ the file is damaged, or too large|this Java cannot");

  /** Reads some input, and checks what it gets. */
  public interface Reading {
    void run() throws IOException;
  }

  private Fuzzing() {}

  /** Fails unless a reading ends or is refused in words, without asking for much memory. */
  public static void assertReadOrRefused(Reading reading) throws IOException {
    if (bytesAllocatedBy(reading) > MOST_BYTES) {
      // The first time may have counted the loading of classes.
      long bytes = bytesAllocatedBy(reading);
      if (bytes > MOST_BYTES) {
        throw new AssertionError("the reading allocated " + bytes + " bytes");
      }
    }
  }

  private static long bytesAllocatedBy(Reading reading) throws IOException {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    try {
      reading.run();
    } catch (InvalidInputException refusal) {
      if (BREAKDOWN.matcher(refusal.getMessage()).lookingAt()) {
        throw new AssertionError("the refusal hides a breakdown", refusal);
      }
    }
    return threads.getCurrentThreadAllocatedBytes() - before;
  }

  /** Returns the rows of the tables of some parameterized tests. */
  public static List<String> rowsOf(Class<?>... tests) {
    return Arrays.stream(tests)
        .flatMap(test -> Arrays.stream(test.getDeclaredMethods()))
        .flatMap(
            method ->
                Stream.concat(
                    Arrays.stream(method.getAnnotationsByType(ValueSource.class))
                        .flatMap(source -> Arrays.stream(source.strings())),
                    Arrays.stream(method.getAnnotationsByType(CsvSource.class))
                        .flatMap(source -> source.textBlock().lines())))
        .toList();
  }

  /** Adds inputs to the folder that Jazzer starts from. */
  public static void sow(String corpus, List<byte[]> seeds) throws IOException {
    Path folder = Files.createDirectories(Path.of(corpus));
    for (int index = 0; index < seeds.size(); index++) {
      Files.write(folder.resolve("seed" + index), seeds.get(index));
    }
  }

  public static Path scratchFolder() {
    try {
      return Files.createTempDirectory("swipt-fuzz");
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
