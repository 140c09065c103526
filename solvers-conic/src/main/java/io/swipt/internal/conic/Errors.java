package io.swipt.internal.conic;

import io.swipt.internal.conic.linear.Vectors;

/**
 * How far a point, divided by τ, is from a solution.
 *
 * @param primal the largest residual of a row, in the row's size
 * @param dual the largest residual of a cost, in the sizes of its variable and of the whole cost
 * @param gap the gap and all that the residuals could add to it, as a share of the cost
 * @param bound the dual cost, less what its residuals could be worth
 */
record Errors(double primal, double dual, double gap, double bound) {
  /** The share of the cost's own scale below which an optimum counts as 0. */
  private static final double NEAR_ZERO = 1e-4;

  /** Terms past this many times the cost's size have drifted, and must not widen the gap. */
  private static final double MOST_TERMS = 1e2;

  static Errors of(StandardForm form, Iterate point, Residuals residuals, Equilibration sizes) {
    double tau = point.tau;
    double dualDoubt = Vectors.absoluteDot(residuals.dual, point.variables) / (tau * tau);
    double primalDoubt = Vectors.absoluteDot(residuals.primal, point.sides.dual) / (tau * tau);
    double terms =
        Math.min(
            Vectors.absoluteDot(form.costs, point.variables) / tau, MOST_TERMS * sizes.costSize);
    double scale =
        Math.max(
            Math.abs(residuals.cost / tau + form.fixedCost),
            NEAR_ZERO * Math.max(sizes.costSize, terms));
    return new Errors(
        Vectors.largest(residuals.primal, sizes.rowWeights) / tau,
        Vectors.largest(residuals.dual, sizes.variableSizes) / sizes.costSize / tau,
        (residuals.gap / (tau * tau) + primalDoubt + dualDoubt) / scale,
        residuals.dualCost / tau + form.fixedCost - dualDoubt);
  }
}
