package io.swipt.internal.engine.search;

import io.swipt.internal.progress.Gauge;
import org.jspecify.annotations.Nullable;

/**
 * When a search has done enough.
 *
 * @param gap the share of the best cost by which the bound may stay below it
 * @param absoluteGap a distance that is close enough whatever the cost
 * @param cutoff a cost from which solutions are of no use, so that a bound that high is enough
 * @param gauge where it shows what it has so far
 */
public record Goal(double gap, double absoluteGap, double cutoff, Gauge gauge) {
  /** Any solution meets this goal. */
  public static final Goal ANY_SOLUTION =
      new Goal(1, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  public Goal(double gap, double absoluteGap, double cutoff) {
    this(gap, absoluteGap, cutoff, Gauge.NONE);
  }

  public static Goal within(double gap) {
    return new Goal(gap, 0, Double.POSITIVE_INFINITY);
  }

  public Goal below(double otherCutoff) {
    return new Goal(gap, absoluteGap, otherCutoff, gauge);
  }

  public Goal shownOn(Gauge other) {
    return new Goal(gap, absoluteGap, cutoff, other);
  }

  public boolean isMetBy(Findings findings) {
    return isMetBy(findings.best(), findings.bound());
  }

  boolean isMetBy(@Nullable Candidate best, double bound) {
    return bound >= cutoff || (best != null && best.cost() - bound <= allowance(best.cost()));
  }

  /** Returns how far below a cost its bound may stay. */
  public double allowance(double cost) {
    return Math.max(absoluteGap, gap * Math.abs(cost));
  }
}
