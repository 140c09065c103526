package io.swipt.internal.solve;

import io.swipt.Objective;
import io.swipt.Result;
import io.swipt.Solution;
import io.swipt.Status;
import io.swipt.internal.text.Numbers;
import java.util.ArrayList;
import java.util.List;

/** Finds proofs that verified solutions refute. */
public final class Contradictions {
  private static final double NATIVE_TOLERANCE = 1e-7;

  /** A solver's bound is as good as its feasibility tolerances. */
  private static final double BACKEND_TOLERANCE = 1e-5;

  private Contradictions() {}

  /** Returns the clashes between the results of several strategies on one problem. */
  public static List<String> among(List<String> labels, List<Result> results) {
    List<String> clashes = new ArrayList<>();
    int finder = 0;
    for (int i = 1; i < results.size(); i++) {
      finder = cost(results.get(i)) < cost(results.get(finder)) ? i : finder;
    }
    for (int prover = 0; prover < results.size(); prover++) {
      Result result = results.get(prover);
      Objective objective = result.problem().objective();
      double cost = cost(results.get(finder));
      double bound =
          result.status() == Status.INFEASIBLE
              ? Double.POSITIVE_INFINITY
              : result.bound().isPresent()
                  ? Costs.flip(result.bound().getAsDouble(), objective)
                  : Double.NEGATIVE_INFINITY;
      if (!result.restricted() && refutes(cost, bound, result.backend().isPresent())) {
        clashes.add(describe(objective, labels.get(prover), bound, labels.get(finder), cost));
      }
    }
    return clashes;
  }

  static boolean refutes(double cost, double bound, boolean fromBackend) {
    return bound > cost + (fromBackend ? BACKEND_TOLERANCE : NATIVE_TOLERANCE) * Math.abs(cost);
  }

  static String describe(
      Objective objective, String prover, double bound, String finder, double cost) {
    String limit =
        switch (objective) {
          case MINIMIZE_TOTAL_POWER -> "total power is at least ";
          case MAXIMIZE_RATE -> "rate is at most ";
          case MAXIMIZE_HARVEST -> "harvest is at most ";
        };
    String claim =
        Double.isInfinite(bound)
            ? "problem is infeasible"
            : limit + Numbers.rounded(Costs.flip(bound, objective), 9);
    return prover
        + " claims that the "
        + claim
        + ", but "
        + finder
        + " has a verified solution of "
        + Numbers.rounded(Costs.flip(cost, objective), 9);
  }

  private static double cost(Result result) {
    Solution solution = result.solution().orElse(null);
    return solution == null
        ? Double.POSITIVE_INFINITY
        : Costs.of(solution, result.problem().objective());
  }
}
