package io.swipt.internal.ojalgo;

import io.swipt.internal.backend.FlatModel;
import java.util.List;

/**
 * Proofs from row multipliers y. For any y, every point of the rows l ≤ Ax ≤ u in a box has
 *
 * <pre>cᵀx ≥ Σᵢ yᵢ·(lᵢ if yᵢ > 0, else uᵢ) + the least value of (c − Aᵀy)ᵀx in the box.</pre>
 *
 * <p>So wrong multipliers give a weak bound, never a false one. With c = 0, a positive right side
 * proves that there is no point.
 */
final class Duality {
  /** The share of its terms' sizes that a sum may lose to rounding. */
  private static final double ROUNDING = 1e-14;

  // Rounding leaves a trace of a reduced cost that should be zero, and on an unbounded column that
  // would void every bound. It counts as zero below this share of its terms and below this size.
  private static final double TRACE_SHARE = 1e-11;
  private static final double TRACE_SIZE = 1e-8;

  private final List<FlatModel.Row> rows;
  private final double[] costs;

  Duality(FlatModel model) {
    rows = model.rows();
    costs = model.columns().stream().mapToDouble(FlatModel.Column::cost).toArray();
  }

  /** Returns a lower bound on the objective in the box, or −infinity. */
  double bound(double[] multipliers, Box box) {
    return least(costs.clone(), multipliers, box);
  }

  boolean provesEmpty(double[] multipliers, Box box) {
    return least(new double[costs.length], multipliers, box) > 0;
  }

  private double least(double[] reduced, double[] multipliers, Box box) {
    double[] sizes = new double[reduced.length];
    double sum = 0;
    double size = 0;
    for (int index = 0; index < multipliers.length; index++) {
      FlatModel.Row row = rows.get(index);
      double multiplier = multipliers[index];
      double term = multiplier * (multiplier > 0 ? row.lower() : row.upper());
      if (multiplier != 0 && Double.isFinite(term)) {
        sum += term;
        size += Math.abs(term);
        for (FlatModel.Entry entry : row.entries()) {
          reduced[entry.column()] -= multiplier * entry.coefficient();
          sizes[entry.column()] += Math.abs(multiplier * entry.coefficient());
        }
      }
    }
    for (int column = 0; column < reduced.length; column++) {
      double end = reduced[column] > 0 ? box.lower[column] : box.upper[column];
      double trace = Math.min(TRACE_SIZE, TRACE_SHARE * sizes[column]);
      if (Double.isInfinite(end) && Math.abs(reduced[column]) <= trace) {
        end = box.clamp(column, 0);
      }
      sum += reduced[column] * end;
      size += sizes[column] * Math.abs(end);
    }
    return Double.isFinite(sum) ? sum - ROUNDING * size : Double.NEGATIVE_INFINITY;
  }
}
