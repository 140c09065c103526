package io.swipt.formulations;

import static org.assertj.core.api.Assertions.assertThat;

import io.swipt.Problem;
import io.swipt.Result;
import io.swipt.Solution;
import io.swipt.Status;
import io.swipt.StopReason;
import io.swipt.Strategy;

/** What a result must be, given the true optimum. Infinity stands for infeasible. */
final class Verdicts {
  private Verdicts() {}

  static double enumerated(Problem problem) {
    return power(Engine.SWIPT.solve(problem, Strategy.method("enumerate")));
  }

  static double power(Result result) {
    return result.solution().map(Solution::totalPower).orElse(Double.POSITIVE_INFINITY);
  }

  /** Requires a proof of the optimum to the default gap, or of infeasibility. */
  static void assertProved(Result result, double optimum) {
    assertWithin(result, optimum, 1e-4);
    assertThat(result.status()).as("%s", result.notes()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
  }

  /** Requires a solution and a bound that close in on the optimum from their own sides. */
  static void assertWithin(Result result, double optimum, double share) {
    assertThat(result.stopReason()).as("%s", result.notes()).isEqualTo(StopReason.COMPLETED);
    if (optimum == Double.POSITIVE_INFINITY) {
      assertThat(result.status()).as("%s", result.notes()).isEqualTo(Status.INFEASIBLE);
      return;
    }
    assertThat(power(result)).isBetween(optimum * (1 - 1e-7), optimum * (1 + share));
    assertThat(result.bound().orElseThrow()).isBetween(optimum * (1 - share), optimum * (1 + 1e-6));
  }

  /** Requires of a built-in method what it promises. */
  static void assertKeepsItsPromise(String method, Result result, double optimum) {
    if (method.equals("misocp")) {
      assertProved(result, optimum);
    } else {
      assertWithin(result, optimum, 0.005);
    }
  }
}
