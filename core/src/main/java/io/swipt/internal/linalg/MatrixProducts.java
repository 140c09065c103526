package io.swipt.internal.linalg;

/** Products of complex matrices into storage of the caller's. They run along rows on both sides. */
public final class MatrixProducts {
  private MatrixProducts() {}

  /** Sets the result to left·rightᴴ. Unless they are complex, imaginary parts are left alone. */
  public static void withAdjoint(
      ComplexMatrix left, ComplexMatrix right, boolean complex, ComplexMatrix result) {
    for (int i = 0; i < left.rows; i++) {
      row(left, i, right, right.rows, complex, result);
    }
  }

  /** Does the same where the result is known to be Hermitian. */
  public static void hermitian(
      ComplexMatrix left, ComplexMatrix right, boolean complex, ComplexMatrix result) {
    int order = left.rows;
    for (int i = 0; i < order; i++) {
      row(left, i, right, i + 1, complex, result);
      result.imaginary[i * order + i] = 0;
      for (int j = 0; j < i; j++) {
        result.set(j, i, result.real[i * order + j], -result.imaginary[i * order + j]);
      }
    }
  }

  /** Replaces a Hermitian M by F·M·Fᴴ, for a square F. */
  public static void congruence(
      ComplexMatrix factor, ComplexMatrix matrix, boolean complex, ComplexMatrix scratch) {
    withAdjoint(factor, matrix, complex, scratch);
    hermitian(scratch, factor, complex, matrix);
  }

  private static void row(
      ComplexMatrix left,
      int row,
      ComplexMatrix right,
      int columns,
      boolean complex,
      ComplexMatrix result) {
    if (complex) {
      complexRow(left, row, right, columns, result);
    } else {
      realRow(left, row, right, columns, result);
    }
  }

  /** Works out two entries at a time, which share their loads. An odd last one is done twice. */
  private static void complexRow(
      ComplexMatrix left, int row, ComplexMatrix right, int columns, ComplexMatrix result) {
    int length = left.columns;
    int start = row * length;
    double[] leftReal = left.real;
    double[] leftImaginary = left.imaginary;
    double[] rightReal = right.real;
    double[] rightImaginary = right.imaginary;
    for (int j = 0; j < columns; j += 2) {
      int other = Math.min(j + 1, columns - 1);
      int first = j * length;
      int second = other * length;
      double firstReal = 0;
      double firstImaginary = 0;
      double secondReal = 0;
      double secondImaginary = 0;
      for (int k = 0; k < length; k++) {
        double real = leftReal[start + k];
        double imaginary = leftImaginary[start + k];
        firstReal += real * rightReal[first + k] + imaginary * rightImaginary[first + k];
        firstImaginary += imaginary * rightReal[first + k] - real * rightImaginary[first + k];
        secondReal += real * rightReal[second + k] + imaginary * rightImaginary[second + k];
        secondImaginary += imaginary * rightReal[second + k] - real * rightImaginary[second + k];
      }
      result.set(row, j, firstReal, firstImaginary);
      result.set(row, other, secondReal, secondImaginary);
    }
  }

  private static void realRow(
      ComplexMatrix left, int row, ComplexMatrix right, int columns, ComplexMatrix result) {
    int length = left.columns;
    int start = row * length;
    double[] own = left.real;
    double[] others = right.real;
    for (int j = 0; j < columns; j += 4) {
      int second = Math.min(j + 1, columns - 1);
      int third = Math.min(j + 2, columns - 1);
      int fourth = Math.min(j + 3, columns - 1);
      double firstSum = 0;
      double secondSum = 0;
      double thirdSum = 0;
      double fourthSum = 0;
      for (int k = 0; k < length; k++) {
        double entry = own[start + k];
        firstSum += entry * others[j * length + k];
        secondSum += entry * others[second * length + k];
        thirdSum += entry * others[third * length + k];
        fourthSum += entry * others[fourth * length + k];
      }
      result.real[row * result.columns + j] = firstSum;
      result.real[row * result.columns + second] = secondSum;
      result.real[row * result.columns + third] = thirdSum;
      result.real[row * result.columns + fourth] = fourthSum;
    }
  }
}
