package io.swipt.internal.linalg;

/**
 * The inner loop of large decompositions, on rows that are arrays of their own.
 *
 * <p>Java 17 turns a loop into vector instructions only if all its arrays share one index, it adds
 * up no total, and its body is about this small; even the order of the terms matters, so measure
 * any change. It also fits a loop for good to the lengths that it sees first, which is why short,
 * middling and long rows have one each. No fused multiply-add is used, so every machine gives the
 * same digits.
 */
final class RowKernels {
  /** From this length on, vector instructions repay their start. */
  static final int MIDDLING = 24;

  private static final int LONG = 128;

  private RowKernels() {}

  /** Adds a complex multiple of one row to another. */
  static void addMultiple(
      double[] real,
      double[] imaginary,
      double weightReal,
      double weightImaginary,
      double[] addedReal,
      double[] addedImaginary,
      int length) {
    mix(
        real,
        imaginary,
        weightReal,
        weightImaginary,
        weightImaginary,
        weightReal,
        addedReal,
        addedImaginary,
        length);
  }

  /** Adds a·x − b·y to the upper row, and c·x + d·y to the lower. */
  static void mix(
      double[] upper,
      double[] lower,
      double a,
      double b,
      double c,
      double d,
      double[] x,
      double[] y,
      int length) {
    if (length >= LONG) {
      mixLong(upper, lower, a, b, c, d, x, y, length);
    } else if (length >= MIDDLING) {
      mixMiddling(upper, lower, a, b, c, d, x, y, length);
    } else {
      for (int j = 0; j < length; j++) {
        upper[j] += a * x[j] - b * y[j];
        lower[j] += d * y[j] + c * x[j];
      }
    }
  }

  private static void mixMiddling(
      double[] upper,
      double[] lower,
      double a,
      double b,
      double c,
      double d,
      double[] x,
      double[] y,
      int length) {
    for (int j = 0; j < length; j++) {
      double first = x[j];
      double second = y[j];
      upper[j] += a * first - b * second;
      lower[j] += d * second + c * first;
    }
  }

  /** A copy of {@link #mixMiddling} on purpose, so that the compiler fits it to long rows. */
  private static void mixLong(
      double[] upper,
      double[] lower,
      double a,
      double b,
      double c,
      double d,
      double[] x,
      double[] y,
      int length) {
    for (int j = 0; j < length; j++) {
      double first = x[j];
      double second = y[j];
      upper[j] += a * first - b * second;
      lower[j] += d * second + c * first;
    }
  }
}
