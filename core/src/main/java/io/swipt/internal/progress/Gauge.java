package io.swipt.internal.progress;

import java.util.function.DoubleUnaryOperator;

/** Takes what a running search has found. Any thread may call it. */
public interface Gauge {
  /** Nobody is looking. */
  Gauge NONE = (cost, bound) -> {};

  /** Takes the best cost and a bound on it, either of which is infinite while there is none. */
  void show(double cost, double bound);

  default boolean isWatched() {
    return !equals(NONE);
  }

  /** Returns the gauge of a search whose numbers must be converted to be this one's. */
  default Gauge through(DoubleUnaryOperator ofCost, DoubleUnaryOperator ofBound) {
    return isWatched()
        ? (cost, bound) -> show(ofCost.applyAsDouble(cost), ofBound.applyAsDouble(bound))
        : NONE;
  }

  /** Returns the gauge of a search over a relaxation, whose points are no solutions. */
  default Gauge boundsOnly() {
    return through(cost -> Double.POSITIVE_INFINITY, bound -> bound);
  }

  /** Returns one that takes costs, and shows this one the best so far in the objective's sense. */
  default Gauge ofObjective(boolean maximized) {
    return isWatched() ? new BestSoFar(this, maximized ? -1 : 1) : NONE;
  }
}
