package io.swipt.internal.engine.search;

import io.swipt.StopReason;
import io.swipt.internal.engine.scaling.Sizes;
import io.swipt.model.Model;
import io.swipt.model.Variable;
import io.swipt.spi.BackendAnswer;
import io.swipt.spi.BackendRequest;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A call of a cone solver on a continuous model as it stands. That settles most such models at a
 * fraction of the cost of a {@link Search}, which bounds and scales a model before each call.
 */
public final class Shortcut {
  /**
   * The share of the cost's terms by which a bound may pass a solution before it counts as wrong.
   */
  private static final double ROUNDING = 1e-7;

  /**
   * A value this near its bound, beside its range or the largest value, may be meant to lie on it.
   */
  private static final double NEAR = 1e-6;

  /** The share of its terms from which a reduced cost holds a variable at its bound. */
  private static final double PRESSED = 1e-4;

  private final Model given;
  private final Model bounded;
  private final int stated;
  private final Function<double[], @Nullable Candidate> check;

  /**
   * Prepares the call.
   *
   * @param given the model with its declared ranges, whose written variables come first
   * @param bounded the same with any further bounds, over which the duals are checked
   * @param check returns the values of the written variables as a solution, if they are one
   */
  public Shortcut(
      Model given, Model bounded, int stated, Function<double[], @Nullable Candidate> check) {
    this.given = given;
    this.bounded = bounded;
    this.stated = stated;
    this.check = check;
  }

  /** Returns what is proved, which need not meet the goal. */
  public Findings run(Setup setup, Goal goal) {
    double gap = Math.min(1e-4, goal.gap() > 0 ? goal.gap() : goal.absoluteGap()) / 2;
    Findings found = run(setup, goal, gap);
    // A near miss wants only more digits.
    boolean nearMiss = !goal.isMetBy(found) && gap > 0 && Double.isFinite(found.bound());
    return nearMiss ? run(setup, goal, 0).after(found) : found;
  }

  private Findings run(Setup setup, Goal goal, double gap) {
    BackendAnswer answer =
        setup
            .backend()
            .solve(given, new BackendRequest(setup.backendOptions(), gap, setup.deadline()));
    List<double[]> duals = answer.duals().orElse(List.of());
    double[] point = answer.values().orElse(null);
    if (point == null || point.length != given.variables().size()) {
      return answer.bound() == Double.POSITIVE_INFINITY
              && DualBound.provesInfeasible(bounded, duals)
          ? Findings.INFEASIBLE
          : findings(null, Double.NEGATIVE_INFINITY, 0);
    }
    DualBound proof = DualBound.around(bounded, duals, point);
    double bound = Math.max(proof.value(), bounded.objective().lower());
    double rounding = ROUNDING * Sizes.of(given.objective(), point);
    Findings tidy = findings(check.apply(onBounds(point, proof)), bound, rounding);
    if (goal.isMetBy(tidy) && tidy.best() != null) {
      return tidy;
    }
    Findings plain = findings(check.apply(Arrays.copyOf(point, stated)), bound, rounding);
    return plain.cost() < tidy.cost() ? plain : tidy;
  }

  private static Findings findings(@Nullable Candidate best, double bound, double rounding) {
    double proved =
        best == null
            ? bound
            : bound - best.cost() > rounding + ROUNDING * Math.abs(best.cost())
                ? Double.NEGATIVE_INFINITY
                : Math.min(bound, best.cost());
    return new Findings(best, proved, 0, false, StopReason.COMPLETED, List.of());
  }

  /**
   * An interior point never reaches a bound, and a channel that is off should read 0. Nor does it
   * meet x = 0, which has no other term to be measured by.
   */
  private double[] onBounds(double[] point, DualBound proof) {
    double[] tidy = Arrays.copyOf(point, stated);
    double largest = 0;
    for (double value : tidy) {
      largest = Math.max(largest, Math.abs(value));
    }
    for (int i = 0; i < stated; i++) {
      Variable variable = given.variables().get(i);
      double pressure = proof.pressure(i);
      double end = pressure > 0 ? variable.lower() : variable.upper();
      double width = variable.upper() - variable.lower();
      if (Math.abs(pressure) > PRESSED
          && Math.abs(end - tidy[i])
              <= NEAR * (Double.isFinite(width) ? Math.max(width, largest) : largest)) {
        tidy[i] = end;
      }
      Variable derived = bounded.variables().get(i);
      tidy[i] = derived.lower() == derived.upper() ? derived.lower() : tidy[i];
    }
    return tidy;
  }
}
