package io.swipt.internal.linalg;

import java.util.Arrays;

/**
 * How far a Hermitian matrix is from being positive semidefinite. Each row and column is measured
 * by a size of its own first, so that the answer does not depend on the units of the coordinates.
 */
public final class Definiteness {
  /** What is left of an entry of size 1 below this is rounding. */
  private static final double ROUNDING = 1e-13;

  private Definiteness() {}

  /** Returns the sizes of the entries on a diagonal. */
  public static double[] diagonal(ComplexMatrix matrix) {
    double[] sizes = new double[matrix.rows];
    Arrays.setAll(sizes, i -> Math.abs(matrix.real[i * matrix.rows + i]));
    return sizes;
  }

  /** Returns whether adding a share of some sizes to its diagonal makes a matrix semidefinite. */
  public static boolean holds(ComplexMatrix matrix, double[] sizes, double share) {
    ComplexMatrix scaled = scaled(matrix, sizes);
    for (int i = 0; i < sizes.length; i++) {
      scaled.real[i * sizes.length + i] += share;
    }
    return Cholesky.factor(scaled);
  }

  /** Returns the least share of some sizes that makes a matrix semidefinite on its diagonal. */
  public static double lack(ComplexMatrix matrix, double[] sizes) {
    if (holds(matrix, sizes, 0)) {
      return 0;
    }
    HermitianEigen eigen = new HermitianEigen(matrix.rows);
    eigen.decompose(scaled(matrix, sizes), false);
    return Math.max(0, -eigen.least());
  }

  /** Returns 1 or −1 if a matrix is semidefinite of that sign but for rounding, and else 0. */
  public static int sign(ComplexMatrix matrix) {
    double trace = matrix.trace();
    ComplexMatrix turned = matrix.copy();
    turned.scale(Math.signum(trace));
    return trace != 0 && holds(turned, diagonal(matrix), ROUNDING * matrix.rows)
        ? (int) Math.signum(trace)
        : 0;
  }

  /**
   * Returns a semidefinite matrix near one that may not be, by raising its negative eigenvalues.
   */
  public static ComplexMatrix raised(ComplexMatrix matrix) {
    double[] sizes = diagonal(matrix);
    if (holds(matrix, sizes, 0)) {
      return matrix;
    }
    ComplexMatrix kept = matrix.copy();
    int order = matrix.rows;
    for (int entry = 0; entry < kept.real.length; entry++) {
      if (sizes[entry / order] == 0 || sizes[entry % order] == 0) {
        kept.set(entry / order, entry % order, 0, 0);
      }
    }
    ComplexMatrix roots = roots(kept, sizes);
    return roots.times(roots.adjoint());
  }

  /**
   * Returns an F with F·Fᴴ equal to a matrix without its negative eigenvalues. Its columns follow
   * the eigenvalues of the measured matrix from the greatest down.
   */
  public static ComplexMatrix roots(ComplexMatrix matrix, double[] sizes) {
    int order = matrix.rows;
    HermitianEigen eigen = HermitianEigen.of(scaled(matrix, sizes));
    ComplexMatrix roots = new ComplexMatrix(order, order);
    int[] descending = eigen.descending();
    for (int k = 0; k < order; k++) {
      double length = Math.sqrt(Math.max(0, eigen.values[descending[k]]));
      for (int i = 0; i < order; i++) {
        int entry = descending[k] * order + i;
        double factor = length * Math.sqrt(sizes[i]);
        roots.set(
            i, k, factor * eigen.vectors.real[entry], factor * eigen.vectors.imaginary[entry]);
      }
    }
    return roots;
  }

  /** Divides each entry by the roots of its row's and its column's size. */
  public static ComplexMatrix scaled(ComplexMatrix matrix, double[] sizes) {
    int order = matrix.rows;
    double[] factors = new double[order];
    Arrays.setAll(factors, i -> 1 / Math.sqrt(Math.max(sizes[i], Double.MIN_NORMAL)));
    ComplexMatrix scaled = new ComplexMatrix(order, order);
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < order; j++) {
        scaled.set(
            i,
            j,
            matrix.real[i * order + j] * factors[i] * factors[j],
            matrix.imaginary[i * order + j] * factors[i] * factors[j]);
      }
    }
    return scaled;
  }
}
