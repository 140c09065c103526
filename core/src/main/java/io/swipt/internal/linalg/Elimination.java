package io.swipt.internal.linalg;

/**
 * The determinant and the inverse of a square complex matrix, by Gaussian elimination with partial
 * pivoting.
 */
public final class Elimination {
  /** A determinant in polar form, which does not overflow. */
  public record Determinant(double logarithm, double cosine, double sine) {}

  private Elimination() {}

  public static Determinant determinant(ComplexMatrix matrix) {
    ComplexMatrix rows = matrix.copy();
    return eliminate(rows, rows.rows);
  }

  /** Returns the inverse, whose entries are not finite if there is none. */
  public static ComplexMatrix inverse(ComplexMatrix matrix) {
    int order = matrix.rows;
    ComplexMatrix both = new ComplexMatrix(order, 2 * order);
    for (int i = 0; i < order; i++) {
      System.arraycopy(matrix.real, i * order, both.real, 2 * i * order, order);
      System.arraycopy(matrix.imaginary, i * order, both.imaginary, 2 * i * order, order);
      both.set(i, order + i, 1, 0);
    }
    boolean singular = eliminate(both, 0).logarithm() == Double.NEGATIVE_INFINITY;
    ComplexMatrix inverse = new ComplexMatrix(order, order);
    for (int i = 0; i < order; i++) {
      System.arraycopy(both.real, (2 * i + 1) * order, inverse.real, i * order, order);
      System.arraycopy(both.imaginary, (2 * i + 1) * order, inverse.imaginary, i * order, order);
    }
    inverse.scale(singular ? Double.NaN : 1);
    return inverse;
  }

  /** Makes each pivot 1, and clears its column below it and in the rows from one on. */
  private static Determinant eliminate(ComplexMatrix rows, int firstCleared) {
    double logarithm = 0;
    double cosine = 1;
    double sine = 0;
    for (int k = 0; k < rows.rows; k++) {
      int best = k;
      for (int i = k + 1; i < rows.rows; i++) {
        best = rows.size(i, k) > rows.size(best, k) ? i : best;
      }
      double size = rows.size(best, k);
      if (size == 0) {
        return new Determinant(Double.NEGATIVE_INFINITY, 1, 0);
      }
      double real = rows.real[best * rows.columns + k] / size;
      double imaginary = rows.imaginary[best * rows.columns + k] / size;
      double sign = best == k ? 1 : -1;
      double turned = sign * (cosine * real - sine * imaginary);
      sine = sign * (cosine * imaginary + sine * real);
      cosine = turned;
      logarithm += Math.log(size);
      for (int j = k; j < rows.columns; j++) {
        double ownReal = rows.real[best * rows.columns + j] / size;
        double ownImaginary = rows.imaginary[best * rows.columns + j] / size;
        rows.set(best, j, rows.real[k * rows.columns + j], rows.imaginary[k * rows.columns + j]);
        rows.set(
            k,
            j,
            ownReal * real + ownImaginary * imaginary,
            ownImaginary * real - ownReal * imaginary);
      }
      for (int i = Math.min(firstCleared, k + 1); i < rows.rows; i++) {
        if (i != k) {
          clear(rows, i, k);
        }
      }
    }
    return new Determinant(logarithm, cosine, sine);
  }

  private static void clear(ComplexMatrix rows, int row, int pivot) {
    int own = row * rows.columns;
    int other = pivot * rows.columns;
    double real = rows.real[own + pivot];
    double imaginary = rows.imaginary[own + pivot];
    for (int j = pivot; j < rows.columns; j++) {
      rows.real[own + j] -= real * rows.real[other + j] - imaginary * rows.imaginary[other + j];
      rows.imaginary[own + j] -=
          real * rows.imaginary[other + j] + imaginary * rows.real[other + j];
    }
  }
}
