package io.swipt.clients;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.condition.OS;

/**
 * A launcher of the classes under test, and the other programs that use it. A test that needs a
 * program is skipped without it.
 */
public final class Installation {
  public static final Path CLONE = Path.of("").toAbsolutePath().getParent();

  private final Path home;

  /** Writes the launcher into a folder. */
  public Installation(Path home) throws IOException {
    this.home = home;
    Files.createDirectories(home.resolve("bin"));
    Files.writeString(
        launcher(),
        """
        #!/bin/sh
        exec "$JAVA_HOME/bin/java" -XX:-UsePerfData -XX:TieredStopAtLevel=1 -XX:+UseSerialGC \\
          -cp "$TESTED_CLASSES" io.swipt.internal.cli.Main "$@"
        """);
    assertThat(launcher().toFile().setExecutable(true)).isTrue();
  }

  public Path launcher() {
    return home.resolve("bin/swipt");
  }

  /** Returns a command that finds this swipt and the Python client, with its output in one. */
  public ProcessBuilder command(Path folder, String... words) {
    assumeFalse(OS.WINDOWS.isCurrentOs(), "the launcher is a shell script");
    ProcessBuilder command =
        new ProcessBuilder(words).directory(folder.toFile()).redirectErrorStream(true);
    command
        .environment()
        .putAll(
            Map.of(
                "SWIPT_HOME", home.toString(),
                "PATH", launcher().getParent() + File.pathSeparator + System.getenv("PATH"),
                "JAVA_HOME", System.getProperty("java.home"),
                "TESTED_CLASSES", System.getProperty("java.class.path"),
                "LC_ALL", "C.UTF-8",
                "PYTHONPATH", CLONE.resolve("clients/python").toString(),
                "PYTHONDONTWRITEBYTECODE", "1"));
    return command;
  }

  /** Runs a command that must succeed, and returns what it printed. */
  public String run(Path folder, String... words) throws IOException, InterruptedException {
    Ended ended = attempt(folder, words);
    assertThat(ended.exitCode()).as(ended.printed()).isZero();
    return ended.printed();
  }

  public record Ended(int exitCode, String printed) {}

  public Ended attempt(Path folder, String... words) throws IOException, InterruptedException {
    Process process = command(folder, words).start();
    process.getOutputStream().close();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Ended(process.waitFor(), printed);
  }

  /** Returns a program's name if it is installed. */
  public String program(String name) throws IOException, InterruptedException {
    return attempt(home, "sh", "-c", "command -v \"$0\"", name).exitCode() == 0
        ? name
        : abort(name + " is not installed");
  }

  /** Returns a Python that has a package. The variable SWIPT_PYTHON names the first to try. */
  public String pythonWith(String module) throws InterruptedException {
    String probe = "import sys, " + module + "; sys.exit(sys.version_info < (3, 10))";
    for (String python :
        List.of(System.getenv().getOrDefault("SWIPT_PYTHON", "python3"), "/usr/bin/python3")) {
      try {
        if (attempt(home, python, "-c", probe).exitCode() == 0) {
          return python;
        }
      } catch (IOException notInstalled) {
        // The next may be.
      }
    }
    return abort("no Python has " + module);
  }
}
