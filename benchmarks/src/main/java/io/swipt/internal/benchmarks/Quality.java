package io.swipt.internal.benchmarks;

import io.swipt.Result;
import io.swipt.Solution;
import io.swipt.Status;
import io.swipt.StopReason;
import io.swipt.Strategy;
import io.swipt.Swipt;
import java.util.List;

/**
 * How good some results are.
 *
 * @param proved how many ended optimal or infeasible
 * @param cutShort how many reached their time limit
 * @param worstGap the most that a solution lies above the optimum, relatively
 */
record Quality(int draws, int proved, int cutShort, double worstGap) {
  static final Quality NONE = new Quality(0, 0, 0, 0);
  private static final Swipt SWIPT = Swipt.create();

  static Quality of(List<Result> results) {
    int proved = 0;
    int cutShort = 0;
    double worstGap = 0;
    for (Result result : results) {
      proved += result.status() == Status.OPTIMAL || result.status() == Status.INFEASIBLE ? 1 : 0;
      cutShort += result.stopReason() == StopReason.TIME_LIMIT ? 1 : 0;
      if (result.solution().isPresent()) {
        Result judge = SWIPT.solve(result.problem(), Strategy.standard().with("gap", 1e-8));
        double optimum = judge.solution().map(Solution::totalPower).orElseThrow();
        worstGap = Math.max(worstGap, result.solution().get().totalPower() / optimum - 1);
      }
    }
    return new Quality(results.size(), proved, cutShort, worstGap);
  }
}
