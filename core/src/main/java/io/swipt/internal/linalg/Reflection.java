package io.swipt.internal.linalg;

/**
 * The Householder reflection I − τ·v·vᴴ whose adjoint leaves a vector one real entry, its last.
 *
 * @param length the entry that is left, which may be negative
 */
record Reflection(double length, double weightReal, double weightImaginary) {
  /** Beside entries of about 1, a sum of squares below this changes nothing. */
  private static final double NEGLIGIBLE = 0x1p-159;

  /** Returns the reflection for a vector's first entries, and replaces them by v. */
  static Reflection of(double[] real, double[] imaginary, int size) {
    int last = size - 1;
    double headReal = real[last];
    double headImaginary = imaginary[last];
    double rest = headImaginary * headImaginary;
    for (int j = 0; j < last; j++) {
      rest += real[j] * real[j] + imaginary[j] * imaginary[j];
    }
    if (rest < NEGLIGIBLE) {
      return new Reflection(headReal, 0, 0);
    }
    double length = -Math.copySign(Math.sqrt(headReal * headReal + rest), headReal);
    double shifted = headReal - length;
    double inverse = 1 / (shifted * shifted + headImaginary * headImaginary);
    for (int j = 0; j < last; j++) {
      double entryReal = real[j] * inverse;
      double entryImaginary = imaginary[j] * inverse;
      real[j] = entryReal * shifted + entryImaginary * headImaginary;
      imaginary[j] = entryImaginary * shifted - entryReal * headImaginary;
    }
    real[last] = 1;
    imaginary[last] = 0;
    return new Reflection(length, 1 - headReal / length, -headImaginary / length);
  }

  Reflection adjoint() {
    return new Reflection(length, weightReal, -weightImaginary);
  }

  /** Reflects the first entries of a vector, given v. */
  void apply(
      double[] axisReal, double[] axisImaginary, double[] real, double[] imaginary, int size) {
    double dotReal = 0;
    double dotImaginary = 0;
    for (int j = 0; j < size; j++) {
      dotReal += axisReal[j] * real[j] + axisImaginary[j] * imaginary[j];
      dotImaginary += axisReal[j] * imaginary[j] - axisImaginary[j] * real[j];
    }
    double shareReal = weightImaginary * dotImaginary - weightReal * dotReal;
    double shareImaginary = -weightReal * dotImaginary - weightImaginary * dotReal;
    RowKernels.addMultiple(
        real, imaginary, shareReal, shareImaginary, axisReal, axisImaginary, size);
  }
}
