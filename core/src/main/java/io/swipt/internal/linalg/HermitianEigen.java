package io.swipt.internal.linalg;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The eigenvalues and eigenvectors of Hermitian matrices of one order. Householder reflections make
 * a matrix real and tridiagonal, and QR steps with Wilkinson's shift make it diagonal. A real
 * matrix has real vectors. An object holds its workspace and its last answer, so it serves one
 * thread.
 */
public final class HermitianEigen {

  /** The eigenvalues, in no order. They are NaN if an entry was not finite. */
  public final double[] values;

  /** Has an eigenvector of length 1 in each row. */
  public final ComplexMatrix vectors;

  private final int order;
  private final HermitianRows rows;
  private final Tridiagonalisation reduction;
  private final Tridiagonal reduced;
  private final double[][] realParts;
  private final double[] imaginaryPart;

  public HermitianEigen(int order) {
    this.order = order;
    values = new double[order];
    vectors = new ComplexMatrix(order, order);
    rows = new HermitianRows(order);
    reduction = new Tridiagonalisation(rows);
    reduced = new Tridiagonal(values);
    realParts = new double[order][order];
    imaginaryPart = new double[order];
  }

  /** Returns the decomposition of a matrix. */
  public static HermitianEigen of(ComplexMatrix matrix) {
    HermitianEigen eigen = new HermitianEigen(matrix.rows);
    eigen.decompose(matrix, true);
    return eigen;
  }

  /** Finds the values, and the vectors if asked, from a lower triangle. */
  public void decompose(ComplexMatrix matrix, boolean withVectors) {
    double largest = matrix.largestPart();
    if (!Double.isFinite(largest)) {
      Arrays.fill(values, Double.NaN);
      return;
    }
    double unit = Math.scalb(1.0, Math.getExponent(Math.max(largest, Double.MIN_NORMAL)));
    rows.set(matrix, 1 / unit);
    reduction.reduce(reduced);
    if (withVectors) {
      findVectors();
    } else {
      reduced.diagonalise(null);
    }
    for (int k = 0; k < order; k++) {
      values[k] *= unit;
    }
  }

  /** Returns a copy of one eigenvector, as a column. */
  public ComplexMatrix vector(int index) {
    ComplexMatrix column = new ComplexMatrix(order, 1);
    System.arraycopy(vectors.real, index * order, column.real, 0, order);
    System.arraycopy(vectors.imaginary, index * order, column.imaginary, 0, order);
    return column;
  }

  public double least() {
    double least = Double.POSITIVE_INFINITY;
    for (double value : values) {
      least = Math.min(least, value);
    }
    return least;
  }

  /** Returns the indices of the eigenvalues, from the greatest down. */
  public int[] descending() {
    return IntStream.range(0, order)
        .boxed()
        .sorted(Comparator.comparingDouble(index -> -values[index]))
        .mapToInt(index -> index)
        .toArray();
  }

  private void findVectors() {
    for (int k = 0; k < order; k++) {
      Arrays.fill(realParts[k], 0);
      realParts[k][k] = 1;
    }
    reduced.diagonalise(realParts);
    for (int k = 0; k < order; k++) {
      reduction.restore(realParts[k], imaginaryPart);
      System.arraycopy(realParts[k], 0, vectors.real, k * order, order);
      System.arraycopy(imaginaryPart, 0, vectors.imaginary, k * order, order);
    }
  }
}
