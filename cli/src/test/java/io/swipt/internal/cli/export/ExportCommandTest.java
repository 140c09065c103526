package io.swipt.internal.cli.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.swipt.Problem;
import io.swipt.fixtures.ReferenceCase;
import io.swipt.internal.cli.Main;
import io.swipt.internal.text.Numbers;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ExportCommandTest {
  private static final List<String> TARGETS = List.of("model.lp", "model.mps");
  private static final String SMALL =
      "problem link(bits = 2) {\n channel = eigenvalues([4, 1])\n require rate >= bits\n %s\n}\n";

  @TempDir Path folder;
  private String messages = "";

  /** The first feasible and the first infeasible small case of each kind. */
  static Stream<ReferenceCase> cases() {
    Set<String> seen = new HashSet<>();
    return ReferenceCase.small().stream()
        .filter(known -> known.size() <= 5 && (known.optimum() > 1e-3 || known.optimum() == 0))
        .filter(known -> seen.add(known.kind() + Double.isFinite(known.optimum())));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void scipFindsTheKnownOptimumInTheCones(ReferenceCase known) throws IOException {
    for (String target : TARGETS) {
      assertThat(export(source(known.problem()), target, "--using", "misocp")).isZero();
      assertThat(Readers.scip(folder.resolve(target)))
          .isCloseTo(known.optimum(), withinPercentage(0.02));
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void scipAndGlpsolFindItInTheSegments(ReferenceCase known) throws Exception {
    for (String method : List.of("direct_milp", "milp")) {
      for (String target : TARGETS) {
        assertThat(export(source(known.problem()), target, "--using", method)).isZero();
        assertThat(Readers.scip(folder.resolve(target)))
            .isCloseTo(known.optimum(), withinPercentage(0.5));
      }
    }
    for (String target : TARGETS) {
      assertThat(Readers.glpsol(folder.resolve(target)))
          .isCloseTo(known.optimum(), withinPercentage(0.5));
    }
  }

  @Test
  void statesTheObjectiveInWatts() throws IOException {
    String source =
        """
        problem link {
          channel = eigenvalues([4, 1])
          noise_power = -90 dBm
          path_loss = 40 dB
          peak_power = 30 dBm
          require rate >= 1
          require harvest >= 10 uW
        }
        solve link using misocp
        """;
    assertThat(export(source, "model.lp")).isZero();
    assertThat(folder.resolve("model.lp")).content().contains("in watts");
    assertThat(Readers.scip(folder.resolve("model.lp")))
        .isCloseTo(10e-6 / 4e-4 + 1e-12 / 1e-4, withinPercentage(0.02));
  }

  @Test
  void keepsAPowerBudget() throws IOException {
    String source = SMALL.formatted("require total_power <= 0.7") + "solve link using misocp";
    assertThat(export(source, "model.lp")).isZero();
    assertThat(Readers.scip(folder.resolve("model.lp"))).isInfinite();
  }

  @Test
  void saysWhichSolveItTookAndTakesAnother() throws IOException {
    String source = SMALL.formatted("") + "solve link\nsolve link(bits = 1)";
    assertThat(export(source, "model.lp", "--using", "gea then misocp")).isZero();
    assertThat(messages).contains("first of 2; --solve N");
    assertThat(Readers.scip(folder.resolve("model.lp"))).isCloseTo(0.75, withinPercentage(0.02));
    assertThat(export(source, "model.lp", "--using", "misocp", "--solve", "2")).isZero();
    assertThat(Readers.scip(folder.resolve("model.lp"))).isCloseTo(0.25, withinPercentage(0.02));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                         | model.lp   | --solve=1      | exact works without a model
          ''                         | model.txt  | --using=misocp | end its name in .lp, .mps, .cbf or .dat-s
          ''                         | a/model.lp | --using=misocp | there is no folder
          ''                         | model.lp   | --solve=2      | --solve must be from 1 to 1
          receiver = power_splitting | model.lp   | --solve=1      | only the spatial receiver
          """)
  void refusesAndLeavesAnEarlierFile(String line, String target, String option, String message)
      throws IOException {
    Path earlier = Files.writeString(folder.resolve("model.lp"), "earlier");
    assertThat(export(SMALL.formatted(line) + "solve link", target, option)).isEqualTo(2);
    assertThat(messages).contains(message);
    assertThat(earlier).hasContent("earlier");
  }

  private int export(String source, String target, String... options) throws IOException {
    Path file = Files.writeString(folder.resolve("link.swipt"), source);
    List<String> arguments = new ArrayList<>(List.of("export", file.toString()));
    arguments.addAll(List.of("--to", folder.resolve(target).toString()));
    arguments.addAll(List.of(options));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exitCode = Main.run(out, err, arguments.toArray(String[]::new));
    messages = err.toString(UTF_8);
    assertThat(out.size()).isZero();
    return exitCode;
  }

  private static String source(Problem problem) {
    return """
    problem link {
      channel = eigenvalues(%s)
      estimation_error = %s
      peak_power = %s
      require rate >= %s
      require harvest >= %s
    }
    solve link
    """
        .formatted(
            Arrays.stream(problem.channel().eigenvalues()).mapToObj(Numbers::exact).toList(),
            Numbers.exact(problem.estimationError()),
            Numbers.exact(problem.peakPower()),
            Numbers.exact(problem.rateDemand()),
            Numbers.exact(problem.harvester().input(problem.harvestDemand())));
  }
}
