package io.swipt;

import static org.assertj.core.api.Assertions.assertThat;

import io.swipt.internal.progress.Gauges;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a running solve shows encloses its result, and looking changes nothing. */
class GaugeTest {
  private static final Swipt SWIPT = Swipt.create();

  private record Shown(double best, double bound) {}

  private static <R> void assertShown(
      Supplier<R> solve, ToDoubleFunction<R> value, double sign, boolean hasBound) {
    List<Shown> shown = Collections.synchronizedList(new ArrayList<>());
    double optimum =
        value.applyAsDouble(
            Gauges.during((best, bound) -> shown.add(new Shown(best, bound)), solve));
    assertThat(optimum).isEqualTo(value.applyAsDouble(solve.get()));
    double slack = 2e-4 * Math.abs(optimum);
    assertThat(shown)
        .allMatch(
            each ->
                sign * (each.best - optimum) >= -slack && sign * (each.bound - optimum) <= slack)
        .anyMatch(
            each ->
                Math.abs(each.best / optimum - 1) < 0.2
                    && (!hasBound || Math.abs(each.bound / optimum - 1) < 0.2));
  }

  @ParameterizedTest
  @CsvSource({
    "exact, , 64, MINIMIZE_TOTAL_POWER",
    "exact, , 8, MAXIMIZE_RATE",
    "misocp, scip, 8, MINIMIZE_TOTAL_POWER",
    "direct_milp, ojalgo, 6, MINIMIZE_TOTAL_POWER"
  })
  void ofALink(String method, String backend, int size, Objective objective) {
    // At so low a peak the search needs thousands of nodes.
    double peak = size == 64 ? 1e-4 : 2;
    Problem problem =
        Problem.builder(Channel.rayleigh(size, size, 1))
            .peakPower(peak)
            .objective(objective)
            .rateDemand(size == 64 ? 0.27 : size)
            .harvestDemand(size == 64 ? 0.21 : size)
            .build();
    Strategy strategy =
        backend == null ? Strategy.method(method) : Strategy.method(method).on(backend);
    assertShown(
        () -> SWIPT.solve(problem, strategy),
        result -> result.objectiveValue().orElseThrow(),
        objective == Objective.MAXIMIZE_RATE ? -1 : 1,
        true);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "convex | conic | sum(k in 1..6) log2(1 + k * x[k]) | true",
        "convex | scip | 100 + sum(k in 1..6) k * x[k] | true",
        "local | | sum(k in 1..5) x[k] * x[k + 1] * k | false",
        "global | scip | sum(k in 1..5) x[k] * x[k + 1] * k | true"
      })
  void ofAModel(String method, String backend, String objective, boolean hasBound) {
    String text =
        """
        model m {
          var used[k in 1..6] binary
          var x[k in 1..6] in 0..1
          maximize OBJECTIVE
          require x[k] <= used[k] for k in 1..6
          require sum(k in 1..6) (x[k] + used[k] * (2 + k) / 7) <= 5.3
        }
        """
            .replace("OBJECTIVE", objective);
    Strategy strategy =
        backend == null ? Strategy.method(method) : Strategy.method(method).on(backend);
    assertShown(
        () -> SWIPT.model(text).solve(strategy),
        result -> result.objectiveValue().orElseThrow(),
        -1,
        hasBound);
  }
}
