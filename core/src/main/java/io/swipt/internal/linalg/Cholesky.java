package io.swipt.internal.linalg;

/** The factor L of a positive definite Hermitian matrix L·Lᴴ. */
public final class Cholesky {
  private Cholesky() {}

  /**
   * Replaces a matrix by its factor, of which only the lower triangle is read. Returns false, and
   * leaves it spoilt, if it is not positive definite.
   */
  public static boolean factor(ComplexMatrix matrix) {
    int order = matrix.rows;
    double[] real = matrix.real;
    double[] imaginary = matrix.imaginary;
    for (int i = 0; i < order; i++) {
      int own = i * order;
      double pivot = real[own + i];
      for (int j = 0; j < i; j++) {
        int other = j * order;
        double leftReal = real[own + j];
        double leftImaginary = imaginary[own + j];
        for (int k = 0; k < j; k++) {
          leftReal -= real[own + k] * real[other + k] + imaginary[own + k] * imaginary[other + k];
          leftImaginary -=
              imaginary[own + k] * real[other + k] - real[own + k] * imaginary[other + k];
        }
        double inverse = 1 / real[other + j];
        matrix.set(i, j, leftReal * inverse, leftImaginary * inverse);
        matrix.set(j, i, 0, 0);
        pivot -= real[own + j] * real[own + j] + imaginary[own + j] * imaginary[own + j];
      }
      if (!(pivot > 0)) {
        return false;
      }
      matrix.set(i, i, Math.sqrt(pivot), 0);
    }
    return true;
  }

  /** Replaces each row b of a matrix by the x with x·L = b. */
  public static void divide(ComplexMatrix rows, ComplexMatrix factor) {
    int order = factor.rows;
    double[] real = rows.real;
    double[] imaginary = rows.imaginary;
    for (int j = order - 1; j >= 0; j--) {
      int other = j * order;
      double inverse = 1 / factor.real[other + j];
      for (int own = 0; own < real.length; own += order) {
        double foundReal = real[own + j] *= inverse;
        double foundImaginary = imaginary[own + j] *= inverse;
        for (int k = 0; k < j; k++) {
          real[own + k] -=
              foundReal * factor.real[other + k] - foundImaginary * factor.imaginary[other + k];
          imaginary[own + k] -=
              foundReal * factor.imaginary[other + k] + foundImaginary * factor.real[other + k];
        }
      }
    }
  }
}
