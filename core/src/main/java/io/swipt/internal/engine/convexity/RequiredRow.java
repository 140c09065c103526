package io.swipt.internal.engine.convexity;

import io.swipt.internal.engine.formula.Evaluation;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.model.Constraint;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A row of a model of cones that stands for a requirement, or for a part of one.
 *
 * @param requirement its index among the written ones
 * @param rewritings the restatements that led from the written surplus to the row's
 */
public record RequiredRow(int requirement, Constraint.Linear row, List<Rewriting> rewritings) {
  /** Two surpluses that are 0 at the same points. */
  public record Rewriting(Formula before, Formula after) {}

  /** The share by which a point is moved off the boundary, where both surpluses are 0. */
  private static final double NUDGE = 1e-7;

  private static final int NUDGES = 6;

  /** Returns how far the row gives way, near a point, for each unit that the requirement does. */
  public double rate(double[] point) {
    double rate = 1;
    for (Rewriting rewriting : rewritings) {
      rate *= rate(rewriting, point);
    }
    return rate;
  }

  private static double rate(Rewriting rewriting, double[] point) {
    int[] indices =
        rewriting.before.parts().stream()
            .filter(part -> part.is(Formula.Kind.VARIABLE))
            .mapToInt(part -> part.variable().index())
            .distinct()
            .toArray();
    double[] held = Arrays.stream(indices).mapToDouble(i -> point[i]).toArray();
    SplittableRandom random = new SplittableRandom(1);
    double rate = Double.NaN;
    double clearest = 0;
    for (int nudge = 0; nudge < NUDGES; nudge++) {
      for (int k = 0; k < indices.length; k++) {
        point[indices[k]] = held[k] * (1 + random.nextDouble(-NUDGE, NUDGE));
      }
      Evaluation at = new Evaluation(point);
      double before = at.value(rewriting.before);
      double ratio = at.value(rewriting.after) / before;
      if (Math.abs(before) > clearest && Double.isFinite(ratio)) {
        clearest = Math.abs(before);
        rate = Math.abs(ratio);
      }
    }
    for (int k = 0; k < indices.length; k++) {
      point[indices[k]] = held[k];
    }
    return rate;
  }
}
