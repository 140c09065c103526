package io.swipt.internal.language;

import static org.assertj.core.api.Assertions.assertThat;

import io.swipt.Channel;
import io.swipt.Strategy;
import io.swipt.internal.engine.formula.Evaluation;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.language.binding.Overrides;
import io.swipt.internal.language.experiment.ProblemPoint;
import io.swipt.internal.language.problem.Link;
import io.swipt.internal.language.solve.ModelSolve;
import io.swipt.internal.language.solve.ProblemSolve;
import io.swipt.internal.language.strategy.BoundStrategy;
import io.swipt.internal.plugins.Registry;
import io.swipt.internal.study.Experiment;
import io.swipt.internal.study.SharedTrial;
import io.swipt.internal.syntax.Diagnostic;
import io.swipt.internal.syntax.Source;
import io.swipt.spi.ChannelReader;
import io.swipt.spi.Options;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BinderTest {
  /** Reads each line as a channel of one eigenvalue. */
  private record Lines(
      String name, String description, List<String> extensions, AtomicInteger reads)
      implements ChannelReader {
    @Override
    public List<Channel> read(Path file, Options options) throws IOException {
      reads.incrementAndGet();
      return Files.readAllLines(file).stream()
          .map(line -> Channel.ofEigenvalues(Double.parseDouble(line)))
          .toList();
    }
  }

  private final Lines reader = new Lines("lines", "", List.of("lines"), new AtomicInteger());
  private final Binder binder =
      new Binder(
          new Registry(
              Registry.standard().methods(), List.of(), List.of(), List.of(reader), List.of()));

  @TempDir Path folder;

  @BeforeEach
  void writeChannels() throws IOException {
    Files.writeString(folder.resolve("h.lines"), "5\n6\n7\n");
  }

  @Test
  void readsAFileOnceUntilItChanges() throws IOException {
    String text = "problem p(k) { channel = file(\"h.lines\", index = k) }\nsolve p(1); solve p(3)";
    assertThat(bind(text).solves())
        .map(solve -> ((ProblemSolve) solve).link().problem().eigenvalue(0))
        .containsExactly(5.0, 7.0);
    bind(text);
    assertThat(reader.reads).hasValue(1);
    Files.writeString(folder.resolve("h.lines"), "50\n60\n70\n");
    assertThat(((ProblemSolve) bind(text).solves().get(0)).link().problem().eigenvalue(0))
        .isEqualTo(50);
  }

  @Test
  void anExperimentWalksAStackWhileASolveMustPick() {
    String problem = "problem p { channel = file(\"h.lines\") }\n";
    Experiment experiment =
        bind(problem + "experiment e { solve p }").studies().get(0).experiment();
    assertThat(experiment.outline().trials()).isEqualTo(3);
    assertThat(
            ((ProblemPoint) experiment.points().get(0))
                .problems()
                .apply(new SharedTrial(2))
                .channel()
                .eigenvalues())
        .containsExactly(6);
    assertThat(experiment.outline().source().inputs().get("file h.lines")).matches("[0-9a-f]{64}");
    assertThat(bind(problem + "solve p\nexperiment e { trials = 4; solve p }").diagnostics())
        .map(Diagnostic::message)
        .containsExactly(
            "h.lines holds 3 matrices, but a solve takes one",
            "trials must be at most the number of matrices, but is 4");
  }

  @Test
  void drawsALargeChannelOnlyForSolving() {
    Link link =
        ((ProblemSolve)
                bind("problem p { channel = rayleigh(70, 80, 3) }\nsolve p").solves().get(0))
            .link();
    assertThat(link.problem().channel().eigenvalues())
        .containsExactly(Channel.rayleigh(70, 80, 3).eigenvalues());
  }

  @Test
  void evaluatesEachSolveWithItsOwnArguments() {
    Program program =
        bind(
            """
            let scale = 10
            problem p(a = 1, b = a + 1) {
              channel = eigenvalues([1])
              let sum = a + b
              peak_power = scale * sum
              require peak_power / 2 <= harvest
            }
            solve p; solve p(a = 2); solve p(2, scale); solve p
            """);
    assertThat(program.solves())
        .map(solve -> ((ProblemSolve) solve).link().problem().harvestDemand())
        .containsExactly(15.0, 25.0, 60.0, 15.0);
  }

  @Test
  void bindsOptionsAndNamedStrategies() {
    BoundStrategy bound =
        ((ProblemSolve)
                bind("""
                problem p { channel = eigenvalues([1]) }
                solve p using (gea else later) then uncapped
                strategy later = exact(time_limit = 1.5 min, gap = 1e-3)
                """)
                    .solves()
                    .get(0))
            .strategies()
            .get(0);
    Strategy.Else first = (Strategy.Else) ((Strategy.Then) bound.strategy()).first();
    assertThat(bound.label()).isEqualTo("(gea else later) then uncapped");
    assertThat(((Strategy.Step) first.second()).options())
        .isEqualTo(Map.of("time_limit", Duration.ofSeconds(90), "gap", 1e-3));
  }

  @Test
  void anIndexOverRowsGivesEachItsOwnDraw() {
    String drawn =
        "problem p { channel = eigenvalues(sum(row in %s) (%s * uniform(0, 1))) }; solve p";
    double[] overRows = eigenvalues(drawn.formatted("eye(2)", "row"));
    assertThat(overRows)
        .doesNotHaveDuplicates()
        .containsExactly(eigenvalues(drawn.formatted("1..2", "eye(2)[row]")));
  }

  @Test
  void anExperimentsSeedClashesOnlyWithDrawsThatFollowTheTrials() {
    String text =
        """
        let a = rayleigh(2, 2, seed = 7%s)
        let b = rayleigh(2, 2)
        problem p { channel = matrix(a + b) }
        experiment e { seed = 3; solve p }
        """;
    assertThat(bind(text.formatted(", trial = 1")).diagnostics()).isEmpty();
    assertThat(bind(text.formatted("")).diagnostics())
        .map(Diagnostic::message)
        .containsExactly("this seed would replace the channels' own, which differ");
  }

  @Test
  void scalesATallProductOfVariables() {
    Program program =
        bind(
            """
            let A[i in 1..50000] = [1, i]
            model m {
              var X psd(2) real
              minimize (2 * (A @ X))[3, 1] + ((X @ transpose(A)) / 4)[1, 7]
            }
            solve m
            """);
    Formula objective = ((ModelSolve) program.solves().get(0)).model(1).written().objective();
    // Every entry of X is 1.
    assertThat(new Evaluation(new double[] {1, 1, 1}).value(objective))
        .isEqualTo(2 * (1 + 3) + (1 + 7) / 4.0);
  }

  private double[] eigenvalues(String text) {
    return ((ProblemSolve) bind(text).solves().get(0)).link().problem().channel().eigenvalues();
  }

  private Program bind(String text) {
    return binder.bind(Source.of(folder.resolve("main.swipt"), text), Overrides.NONE);
  }
}
