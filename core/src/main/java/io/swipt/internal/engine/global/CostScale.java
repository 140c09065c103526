package io.swipt.internal.engine.global;

import io.swipt.internal.engine.search.Findings;

/**
 * How finely a solver can tell costs apart around the best one.
 *
 * @param unit what the solver's 1 is worth
 * @param negligible a distance to the bound that counts as none, which is 0 unless the best cost is
 *     as good as 0
 * @param blur how far the solver's rounding may lift a bound
 */
record CostScale(double unit, double negligible, double blur) {
  /**
   * The cost is this many units, which keeps the solver's absolute tolerance well within the gap.
   */
  private static final double UNITS = 8;

  /** The share of its usual size below which a solver cannot tell a cost from 0. */
  private static final double UNRESOLVED = 1e-7;

  /** Where all the terms of a cost vanish, this share of its usual size is its own scale. */
  private static final double LEAST_SCALE = 1e-5;

  /**
   * Works it out.
   *
   * @param cost the best cost, or infinity
   * @param terms the size that it would have if nothing in it cancelled, or NaN
   * @param usual the size of the cost where each variable is of its own
   */
  static CostScale of(double cost, double terms, double usual, double gap) {
    double known = Double.isFinite(terms) ? terms : usual;
    double own = Math.max(Math.min(known, usual), LEAST_SCALE * usual);
    double blur = Findings.ROUNDING * known;
    if (Math.abs(cost)
        <= Findings.ROUNDING * (Math.min(known, usual) + Findings.ROUNDING * usual)) {
      return new CostScale(own / UNITS, Math.min(1e-4, gap) * own, blur);
    }
    double size =
        Double.isFinite(cost) ? Math.max(Math.abs(cost), Findings.BOUND_TOLERANCE * own) : own;
    return new CostScale(
        size / UNITS, 0, Math.abs(cost) < UNRESOLVED * usual ? blur + UNRESOLVED * usual : blur);
  }
}
