package io.swipt.models;

import static io.swipt.formulations.Engine.SWIPT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swipt.InvalidInputException;
import io.swipt.ModelBlock;
import io.swipt.ModelResult;
import io.swipt.Status;
import io.swipt.Strategy;
import io.swipt.fixtures.Setups;
import io.swipt.internal.conic.ConicBackend;
import io.swipt.internal.engine.method.ModelPlan;
import io.swipt.internal.engine.method.Series;
import io.swipt.internal.engine.method.Subject;
import io.swipt.internal.engine.search.Goal;
import io.swipt.internal.engine.search.Setup;
import io.swipt.internal.engine.series.Blueprint;
import io.swipt.internal.language.model.LoadedModel;
import io.swipt.internal.language.model.StatedModel;
import io.swipt.internal.plugins.Registry;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A trial of a sweep, which is compiled once for all, against the same trial on its own. */
class SeriesTest {
  private static final int TRIALS = 60;

  /** The g are positive and the s of either sign. The r is negative, and the n 0, now and then. */
  private static final String DRAWS =
      """
      let h = rayleigh(rx = 1, tx = 6)[1]
      let g = abs(h)^2
      let s = real(h)
      let r = s + 1
      let n = max(r, 0)
      var p[i in 1..6] in 0..2
      var t in 0..1
      """;

  /** The number says how many of the trials the blueprint must serve. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      maximize sum(log2(1 + g * p)); require sum(p) <= 2                          | 60
      maximize sum(log2(1e-13 + 1e-10 * g * p) - log2(1e-13)); require sum(p) <= 2e-3 | 60
      maximize sum(g * ln(1 + p)); require sum(p) <= g[1]                         | 60
      maximize sum(i in 1..5) p[i] * log2(1 + g[i] * t / p[i]); require t + sum(p) <= 1 | 60
      maximize sum(ln(2 + s * p)) - norm(p)                                       | 60
      minimize (sum(s * p) - 9)^2 + sum(s * p)                                    | 60
      minimize sum(p); require g[i] * p[i] / (0.3 + 0.1 * g[i + 1] * p[i + 1]) >= 1 for i in 1..3 | 55
      minimize p[1]; require t * g[1] * p[1] >= 0.1; require (1 - t) * g[2] * p[1] >= 0.1 | 55
      var x in -g[1]..g[2]; maximize s[3] * x + ln(1 + t)                         | 60
      maximize sqrt(g[1] * t) + (g[2] * p[1])^(1 / 3) - t - p[1]                  | 60
      maximize r[1] * ln(1 + t) + ln(1 + p[1]) - t                                | 40
      var x in -1..1; maximize n[1] * ln(x) - x + 5                               | 40
      maximize t; require t >= g[1]                                               | 20
      maximize ln(1 + g[1] * t / (g[2] + t)) - t / 9                              | 0
      maximize sum(i in 1..6 where s[i] > 0) ln(1 + p[i]) + t                     | 0
      """)
  void everyTrialHasItsOwnOptimum(String statements, int served) {
    ModelBlock model = SWIPT.model("model m {\n" + DRAWS + statements + "\n}");
    assertThat(check(model, Strategy.method("convex"), TRIALS, statements))
        .isGreaterThanOrEqualTo(served);
  }

  @Test
  void soHasAVariableThatIsHeldAtADraw() {
    ModelBlock model =
        SWIPT.model(
            "model m {\n" + DRAWS + "var x in g[1]..g[1]; maximize x * ln(1 + t * x) - t + 1 \n}");
    assertThat(check(model, Strategy.method("convex"), TRIALS, "")).isEqualTo(TRIALS);
  }

  @Test
  void soHaveRandomModelsWithDrawnConstants() {
    checkRandomModels(0, 40);
  }

  @Tag("slow")
  @Test
  void soHaveManyMore() {
    checkRandomModels(1000, 2000);
  }

  private static void checkRandomModels(int firstSeed, int endSeed) {
    int served = 0;
    int refused = 0;
    for (int seed = firstSeed; seed < endSeed; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      String drawn =
          Pattern.compile("(?<!\\^ )\\(-?[0-9.]+\\)")
              .matcher(RandomModel.draw(seed).text(() -> 1, 1, false))
              .replaceAll(
                  constant ->
                      random.nextBoolean()
                          ? "$0"
                          : "($0 * "
                              + List.of("g", "r", "n").get(random.nextInt(3))
                              + "["
                              + random.nextInt(1, 4)
                              + "])");
      String text =
          drawn.replace(
              "var b binary", "var b in 1..1\n" + DRAWS.substring(0, DRAWS.indexOf("var")));
      try {
        served += check(SWIPT.model(text), Strategy.method("convex"), 16, text);
      } catch (InvalidInputException undefinedInSomeTrial) {
        refused++;
      }
    }
    assertThat(served).isGreaterThan(endSeed - firstSeed);
    assertThat(refused).isLessThan((endSeed - firstSeed) / 2);
  }

  /** Returns how many trials the blueprint of the model as written has settled. */
  private static int check(ModelBlock model, Strategy strategy, int count, String text) {
    LongFunction<StatedModel> trials = trial -> ((LoadedModel) model.inTrial(trial)).stated();
    ModelPlan plan = new ModelPlan(strategy, Registry.standard());
    Series series =
        new Series(
            LongStream.rangeClosed(1, 8)
                .<Supplier<Subject>>mapToObj(trial -> () -> trials.apply(trial))
                .toList());
    Optional<Blueprint> blueprint =
        Blueprint.of(
            LongStream.rangeClosed(1, 8)
                .mapToObj(trial -> trials.apply(trial).written())
                .iterator());
    Setup setup = Setups.convexOn(new ConicBackend());
    int served = 0;
    for (int trial = 1; trial <= count; trial++) {
      StatedModel stated = trials.apply(trial);
      ModelResult alone = stated.solve(plan);
      ModelResult inSeries = stated.solve(plan, series);
      double optimum = alone.objectiveValue().orElse(0);
      String name = "trial " + trial + " of " + text;
      // The blueprint can serve where the trial's own numbers hide that it is convex.
      if (alone.status() != Status.UNKNOWN && alone.status() != Status.FEASIBLE) {
        assertThat(inSeries.status()).as(name).isEqualTo(alone.status());
        assertThat(inSeries.objectiveValue().orElse(0))
            .as(name)
            .isCloseTo(optimum, within(1e-6 * Math.abs(optimum) + 1e-10));
      }
      served +=
          blueprint
                  .flatMap(own -> own.solve(stated.written(), setup, Goal.within(1e-6)))
                  .isPresent()
              ? 1
              : 0;
    }
    return served;
  }
}
