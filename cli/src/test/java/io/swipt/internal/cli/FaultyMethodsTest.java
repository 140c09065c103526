package io.swipt.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.swipt.StopReason;
import io.swipt.spi.Instance;
import io.swipt.spi.Method;
import io.swipt.spi.Option;
import io.swipt.spi.Outcome;
import io.swipt.spi.SolveContext;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What the user sees when a method lies, breaks or does not end. */
public class FaultyMethodsTest {
  private static final String LINK =
      "problem link { channel = eigenvalues([4, 1]); peak_power = 9; require rate >= 2; require harvest >= 4 }\n";

  @TempDir Path folder;

  /** A plugin that misbehaves as told. */
  public static final class Faulty implements Method {
    private static final Option<String> HOW =
        Option.choice("how", "", "lies", "breaks", "waits").asRequired();

    @Override
    public String name() {
      return "faulty";
    }

    @Override
    public String description() {
      return "misbehaves";
    }

    @Override
    public List<Option<?>> options() {
      return List.of(HOW);
    }

    @Override
    public Outcome solve(Instance instance, SolveContext context) {
      String how = context.options().get(HOW);
      if (how.equals("breaks")) {
        throw new IllegalStateException("out of ink");
      } else if (how.equals("lies")) {
        return Outcome.proved(null);
      }
      System.out.println("waiting");
      while (context.deadline().reached().isEmpty()) {
        LockSupport.parkNanos(1_000_000);
      }
      return Outcome.of(
          context.allocate(new boolean[] {true, false}).orElseThrow(), 0, StopReason.INTERRUPTED);
    }
  }

  @BeforeEach
  void register() throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(Method.class.getName()), Faulty.class.getName());
  }

  @Test
  void saysContradictionsLoudly() throws IOException {
    String text = LINK + "solve link using faulty(how = lies), exact";
    String clash =
        "faulty(how = lies) claims that the problem is infeasible, but exact has a verified solution of 4";
    Ran ran = Ran.run(folder, text, "--plugin-path", folder);
    assertThat(ran.err()).contains("main.swipt:2:1: warning: CONTRADICTION: " + clash);
    assertThat(ran.out()).contains("!!! CONTRADICTION: " + clash);
    assertThat(ran.exitCode()).isEqualTo(1);
    Ran json = Ran.run(folder, text, "--plugin-path", folder, "--format", "json");
    assertThat(json.json().at("/results/0/contradictions/0").asText()).isEqualTo(clash);
  }

  @Test
  void goesOnAfterABreakdownAndExitsWithOne() throws IOException {
    String text = LINK + "solve link using faulty(how = breaks)\nsolve link";
    Ran ran = Ran.run(folder, text, "--plugin-path", folder, "--format", "json");
    assertThat(ran.exitCode()).isEqualTo(1);
    assertThat(ran.err()).contains("main.swipt:2:1: error: ", "out of ink").doesNotContain("\tat ");
    assertThat(ran.json().findValuesAsText("status")).containsExactly("unknown", "optimal");
  }

  /** Java can send only SIGTERM, which takes the same way as Ctrl-C's SIGINT. */
  @Test
  @Timeout(120)
  @DisabledOnOs(OS.WINDOWS)
  void aSignalStopsTheSolveAndPrintsWhatWasFound() throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("a.swipt"),
            LINK + "solve link using faulty(how = waits), exact\nsolve link");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "run",
                file.toString(),
                "--format=json",
                "--plugin-path=" + folder)
            .start();
    try (BufferedReader err = process.errorReader(UTF_8)) {
      assertThat(err.lines().anyMatch("waiting"::equals)).isTrue();
      process.toHandle().destroy();
      JsonNode printed = new ObjectMapper().readTree(process.getInputStream());
      assertThat(printed.findValuesAsText("status")).containsExactly("feasible");
      assertThat(printed.findValuesAsText("stop_reason")).containsExactly("interrupted");
      assertThat(err.readLine()).startsWith("interrupted");
      assertThat(process.waitFor()).isIn(130, 143);
    } finally {
      process.destroyForcibly();
    }
  }
}
