package io.swipt.internal.engine.search;

import io.swipt.internal.engine.bounds.Substitution;
import io.swipt.internal.engine.formula.Range;
import io.swipt.model.Affine;
import io.swipt.model.Model;
import io.swipt.spi.BackendAnswer;
import io.swipt.spi.BackendRequest;
import java.util.Arrays;
import java.util.List;

/**
 * A check of a bound or an infeasibility that comes without duals. A solver's tolerances hide a
 * faint slope, and what lies far out along it. So a cone solver looks there, with whole variables
 * relaxed.
 */
final class FarPoints {
  /** The value from which a variable of a scaled model is far out. */
  private static final double FAR = 1e6;

  private static final double GAP = 1e-6;

  private FarPoints() {}

  /** Returns whether there are signs of points far out that a claimed bound has overlooked. */
  static boolean mayRefute(double bound, Model scaled, Setup setup) {
    Setup checker = setup.forChecks();
    if (checker == null
        || scaled.variables().stream()
            .allMatch(own -> Math.max(-own.lower(), own.upper()) <= FAR)) {
      return false;
    }
    Model model =
        bound < Double.POSITIVE_INFINITY
            ? scaled
            : scaled.toBuilder().minimize(Affine.of(0)).build();
    Model relaxed = relaxedWithin(model, Double.POSITIVE_INFINITY);
    if (!checker.solvesAtOnce(relaxed)) {
      return false;
    }
    BackendAnswer answer = solve(relaxed, checker);
    double[] point = answer.values().orElse(null);
    if (point == null) {
      return answer.isUnbounded();
    } else if (DualBound.around(relaxed, answer.duals().orElse(List.of()), point).showsSlope()) {
      return true;
    }
    double cost = relaxed.objective().valueAt(point);
    if (cost >= bound || Arrays.stream(point).allMatch(value -> Math.abs(value) <= FAR)) {
      return false;
    }
    // A variable that nothing holds back drifts far out too, but gains nothing there.
    Model near = relaxedWithin(model, FAR);
    return DualBound.believed(near, solve(near, checker)) > cost + 100 * GAP * (1 + Math.abs(cost));
  }

  private static Model relaxedWithin(Model model, double reach) {
    return Substitution.relaxed(
        model,
        model.variables().stream().mapToDouble(own -> Range.of(own).nearest(-reach)).toArray(),
        model.variables().stream().mapToDouble(own -> Range.of(own).nearest(reach)).toArray());
  }

  private static BackendAnswer solve(Model model, Setup checker) {
    return checker
        .backend()
        .solve(model, new BackendRequest(checker.backendOptions(), GAP, checker.deadline()));
  }
}
