package io.swipt.formulations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.swipt.Result;
import io.swipt.Status;
import io.swipt.internal.language.Binder;
import io.swipt.internal.language.Program;
import io.swipt.internal.language.binding.Overrides;
import io.swipt.internal.language.solve.ProblemSolve;
import io.swipt.internal.plugins.Registry;
import io.swipt.internal.syntax.Diagnostic;
import io.swipt.internal.syntax.Source;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Formulations on the methods that need no convexity. */
class SmoothFormulationTest {
  private static final String FILE =
      """
      formulation own(starts = 1) {
        var p[i in channels] in 0..peak_power
        var info[i in channels] binary
        let total = sum(p)
        require sum(i in channels) log2(1 + info[i] * p[i] * gain[i] / (1 + estimation_error * total)) >= rate_target
        require sum(i in channels) (1 - info[i]) * (p[i] * gain[i] + estimation_error * total) >= harvest_target / efficiency
        require p[2] * p[3] <= starts * p[1]
        %s
        answer power = p, information = info
      }
      problem link { channel = rayleigh(rx = 4, tx = 4, seed = 7); estimation_error = 0.1; peak_power = 2; require rate >= 4; require harvest >= 3 }
      solve link using exact, %s""";

  private static Program bound(String statement, String strategies) {
    return new Binder(Registry.standard())
        .bind(Source.of("own.swipt", FILE.formatted(statement, strategies)), Overrides.NONE);
  }

  private static List<Result> results(String statement, String strategies) {
    Program program = bound(statement, strategies);
    assertThat(program.diagnostics()).isEmpty();
    ProblemSolve solve = (ProblemSolve) program.solves().get(0);
    return solve.solvers().stream().map(solver -> solver.solve(solve.link().problem())).toList();
  }

  private static double power(Result result) {
    return result.solution().orElseThrow().totalPower();
  }

  /** The formulation's own parameter wins over the option of its name. */
  @Test
  void anIdleRequirementLeavesTheProblemsOptimum() {
    List<Result> results =
        results(
            "",
            "own(starts = 1.3, method = local), own(1.3, method = global), own(1.3, method = alternate, blocks = [p, info]), own(0.01, method = global)");
    double exact = power(results.get(0));
    assertThat(results)
        .map(Result::status)
        .containsExactly(
            Status.OPTIMAL, Status.FEASIBLE, Status.OPTIMAL, Status.FEASIBLE, Status.INFEASIBLE);
    assertThat(power(results.get(1))).isCloseTo(exact, withinPercentage(1e-4));
    assertThat(power(results.get(2))).isCloseTo(exact, withinPercentage(1e-4));
    assertThat(power(results.get(3))).isGreaterThanOrEqualTo(exact * (1 - 1e-6));
  }

  @Test
  void itsStatusSpeaksOfItsOwnObjective() {
    List<Result> results = results("maximize 1 / total", "own(1.3, method = global)");
    assertThat(results.get(1).status()).isEqualTo(Status.OPTIMAL);
    assertThat(results.get(1).objectiveValue().orElseThrow())
        .isCloseTo(1 / power(results.get(0)), withinPercentage(1e-2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      own                                   | use own(method = local)
      own(method = local, lowering = cones) | 'lowering' has no effect with method = local
      own(method = alternate, blocks = [q]) | the model has no variable 'q'
      """)
  void saysWhatIsWrong(String strategy, String message) {
    assertThat(bound("", strategy).diagnostics())
        .map(Diagnostic::render)
        .singleElement()
        .asString()
        .contains(message);
  }
}
