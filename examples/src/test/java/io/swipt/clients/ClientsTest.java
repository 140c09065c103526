package io.swipt.clients;

import static io.swipt.clients.Installation.CLONE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the clients' own tests, which are in their languages. */
class ClientsTest {
  private static final Path MATLAB = CLONE.resolve("clients/matlab");

  @TempDir Path folder;
  private Installation swipt;

  @BeforeEach
  void install() throws IOException {
    swipt = new Installation(folder.resolve("it's my $HOME"));
  }

  @Test
  void python() throws Exception {
    String tests = CLONE.resolve("clients/python/tests").toString();
    assertThat(
            swipt.run(folder, swipt.pythonWith("numpy"), "-m", "unittest", "discover", "-s", tests))
        .containsPattern("Ran [1-9]\\d+ tests");
  }

  @EnabledOnOs(OS.LINUX)
  @ParameterizedTest
  @ValueSource(strings = {"octave_pipes", "java_pipes"})
  void octave(String pipes) throws Exception {
    swipt.program("pgrep");
    String client = clientWith(pipes).toString();
    String tests = MATLAB.resolve("tests").toString();
    assertThat(
            swipt.run(
                folder,
                "octave-cli",
                "-qfH",
                "-p",
                client,
                "-p",
                tests,
                "--eval",
                "run_client_tests"))
        .contains("missing_program");
  }

  @Test
  void ctrlCInOctaveEndsTheSolveAndLeavesNoLateReply() throws Exception {
    Process octave =
        swipt
            .command(folder, swipt.program("octave-cli"), "-qfiH", "-p", MATLAB.toString())
            .start();
    try (PrintWriter keys = new PrintWriter(octave.outputWriter(UTF_8), true)) {
      BufferedReader screen = octave.inputReader(UTF_8);
      Files.writeString(
          folder.resolve("quick.swipt"), "let x = 1; model m { minimize x }; solve m");
      Files.writeString(
          folder.resolve("slow.swipt"),
          "problem p { channel = rayleigh(rx = 24, tx = 24); peak_power = 1; require rate >= 20;"
              + " require harvest >= 90 }; solve p using enumerate"
              + ", enumerate".repeat(99));
      keys.println(
          "swipt_solve('quick.swipt'); disp('ready'); fflush(stdout); swipt_solve('slow.swipt');");
      assertThat(
              screen
                  .lines()
                  .filter(line -> line.matches(".*(ready|error).*"))
                  .findFirst()
                  .orElseThrow())
          .contains("ready");
      ProcessHandle server = octave.children().findAny().orElseThrow();
      Thread.sleep(500);

      swipt.run(folder, "sh", "-c", "kill -INT $0", Long.toString(octave.pid()));
      server.onExit().get(1, TimeUnit.MINUTES);
      keys.println("got = swipt_solve('quick.swipt', 'x', 7).objective_value, exit");

      assertThat(screen.lines()).anyMatch(line -> line.endsWith("got = 7"));
    } finally {
      octave.destroyForcibly();
    }
  }

  /** Returns the client's folder, or a copy in which Octave takes the pipes that MATLAB would. */
  private Path clientWith(String pipes) throws IOException, InterruptedException {
    String octave = swipt.program("octave-cli");
    if (pipes.equals("octave_pipes")) {
      return MATLAB;
    }
    assumeTrue(
        swipt.attempt(folder, octave, "-qfH", "--eval", "exit(~usejava('jvm'))").exitCode() == 0,
        "this Octave has no Java");
    Path copy = folder.resolve("client");
    try (Stream<Path> files = Files.walk(MATLAB)) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(MATLAB.relativize(file)));
      }
    }
    Path choice = copy.resolve("private/operate.m");
    String isOctave = "exist('OCTAVE_VERSION', 'builtin')";
    assertThat(Files.readString(choice)).contains(isOctave);
    Files.writeString(choice, Files.readString(choice).replace(isOctave, "false"));
    return copy;
  }
}
