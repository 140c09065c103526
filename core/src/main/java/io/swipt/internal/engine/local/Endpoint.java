package io.swipt.internal.engine.local;

import io.swipt.internal.engine.search.Candidate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where one start has led.
 *
 * @param point the values of all variables of the smooth model
 * @param cost the cost there, or infinity if it breaks the rows
 * @param solution the point as a solution of the written model, if it is one
 * @param history the costs of the ever better points on the way
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Endpoint(
    double[] point,
    double cost,
    @Nullable Candidate solution,
    Descent.Ending ending,
    List<Double> history) {
  double solutionCost() {
    return solution == null ? Double.POSITIVE_INFINITY : solution.cost();
  }

  boolean isStationary() {
    return solution != null
        && (ending == Descent.Ending.STATIONARY || ending == Descent.Ending.SADDLE);
  }
}
