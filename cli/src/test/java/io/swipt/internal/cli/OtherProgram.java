package io.swipt.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;

/** A program that judges swipt's files. A test that needs one is skipped without it. */
final class OtherProgram {
  private OtherProgram() {}

  /** Runs it in a folder, and returns what it printed. It must succeed. */
  static String run(Path folder, String... command) throws IOException, InterruptedException {
    Process process = start(folder, command);
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(printed).isZero();
    return printed;
  }

  static void assumeWorks(Path folder, String... command) throws IOException, InterruptedException {
    Process process = start(folder, command);
    process.getInputStream().readAllBytes();
    assumeTrue(process.waitFor() == 0, String.join(" ", command) + " fails");
  }

  private static Process start(Path folder, String... command) throws IOException {
    Process process;
    try {
      process =
          new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    } catch (IOException absent) {
      return org.junit.jupiter.api.Assumptions.abort(command[0] + " is not installed");
    }
    process.getOutputStream().close();
    return process;
  }
}
