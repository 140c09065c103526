package io.swipt.internal.linalg;

import org.jspecify.annotations.Nullable;

/**
 * A real symmetric tridiagonal matrix with entries of about 1, which QR steps with Wilkinson's
 * shift make diagonal.
 */
final class Tridiagonal {
  private static final int MOST_STEPS_FOR_EACH = 40;
  private static final double ROUNDING = 0x1p-53;

  /** A square below this would overflow as a divisor. */
  private static final double TINY = 0x1p-900;

  final double[] diagonal;

  /** Entry k joins k and k + 1. */
  final double[] beside;

  Tridiagonal(double[] diagonal) {
    this.diagonal = diagonal;
    beside = new double[diagonal.length];
  }

  Tridiagonal copy() {
    Tridiagonal copy = new Tridiagonal(diagonal.clone());
    System.arraycopy(beside, 0, copy.beside, 0, beside.length);
    return copy;
  }

  /**
   * Leaves the eigenvalues on the diagonal, in no order.
   *
   * @param vectors rows of the identity, which become the eigenvectors, or null for none
   */
  void diagonalise(double @Nullable [][] vectors) {
    boolean squared = vectors == null;
    for (int k = 0; squared && k < beside.length; k++) {
      beside[k] *= beside[k];
    }
    int last = diagonal.length - 1;
    for (int steps = 0; last > 0; steps++) {
      int first = last;
      while (first > 0 && !isSettled(first - 1, squared)) {
        first--;
      }
      if (first == last) {
        last--;
      } else if (steps > MOST_STEPS_FOR_EACH * diagonal.length) {
        throw new IllegalStateException("the eigenvalues did not converge");
      } else if (vectors == null) {
        stepOnSquares(first, last);
      } else {
        step(first, last, vectors);
      }
    }
  }

  /**
   * Returns the eigenvector of an eigenvalue that stands apart, at any length. The shifted matrix
   * is factored from both ends, and the vector spreads from where the two nearly meet.
   */
  double[] vector(double eigenvalue) {
    int last = diagonal.length - 1;
    double[] fromTop = new double[last + 1];
    double[] fromBottom = new double[last + 1];
    for (int k = 0, mirrored = last; k <= last; k++, mirrored--) {
      double above = k == 0 ? 0 : beside[k - 1] * beside[k - 1] / fromTop[k - 1];
      double below = k == 0 ? 0 : beside[mirrored] * beside[mirrored] / fromBottom[mirrored + 1];
      fromTop[k] = pivot(diagonal[k] - eigenvalue - above);
      fromBottom[mirrored] = pivot(diagonal[mirrored] - eigenvalue - below);
    }
    int meeting = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k <= last; k++) {
      double mismatch = Math.abs(fromTop[k] + fromBottom[k] - (diagonal[k] - eigenvalue));
      if (mismatch < least) {
        least = mismatch;
        meeting = k;
      }
    }
    double[] vector = new double[last + 1];
    vector[meeting] = 1;
    for (int k = meeting - 1; k >= 0; k--) {
      vector[k] = -beside[k] * vector[k + 1] / fromTop[k];
    }
    for (int k = meeting + 1; k <= last; k++) {
      vector[k] = -beside[k - 1] * vector[k - 1] / fromBottom[k];
    }
    return vector;
  }

  private static double pivot(double value) {
    return Math.abs(value) < ROUNDING * ROUNDING ? ROUNDING * ROUNDING : value;
  }

  private boolean isSettled(int index, boolean squared) {
    double noise =
        ROUNDING * (Math.abs(diagonal[index]) + Math.abs(diagonal[index + 1]) + ROUNDING);
    return Math.abs(beside[index]) <= (squared ? noise * noise : noise);
  }

  private double shift(int last, double square) {
    double half = (diagonal[last - 1] - diagonal[last]) / 2;
    return diagonal[last] - square / (half + Math.copySign(Math.sqrt(half * half + square), half));
  }

  /** Chases the entry that a shifted rotation puts outside the band down to the last row. */
  private void step(int first, int last, double[][] vectors) {
    double inside = diagonal[first] - shift(last, beside[last - 1] * beside[last - 1]);
    double outside = beside[first];
    for (int k = first; k < last; k++) {
      double length = Math.sqrt(inside * inside + outside * outside);
      double cosine = length == 0 ? 1 : inside / length;
      double sine = length == 0 ? 0 : outside / length;
      if (k > first) {
        beside[k - 1] = length;
      }
      double turn = sine * (diagonal[k + 1] - diagonal[k]) + 2 * cosine * beside[k];
      diagonal[k] += sine * turn;
      diagonal[k + 1] -= sine * turn;
      beside[k] = cosine * turn - beside[k];
      inside = beside[k];
      if (k + 1 < last) {
        outside = sine * beside[k + 1];
        beside[k + 1] *= cosine;
      }
      rotate(vectors[k], vectors[k + 1], cosine, sine);
    }
  }

  /** The same step in the form of Pal, Walker and Kahan, which needs no roots. */
  private void stepOnSquares(int first, int last) {
    double shift = shift(last, beside[last - 1]);
    double cosineSquare = 1;
    double sineSquare = 0;
    double shifted = diagonal[first] - shift;
    double inside = shifted * shifted;
    for (int k = first; k < last; k++) {
      double outside = beside[k];
      double length = inside + outside;
      if (k > first) {
        beside[k - 1] = sineSquare * length;
      }
      double next = (inside * (diagonal[k + 1] - shift) - outside * shifted) / length;
      diagonal[k] = shifted + (diagonal[k + 1] - next);
      double nextInside = inside > TINY ? next * next * (length / inside) : cosineSquare * outside;
      cosineSquare = inside / length;
      sineSquare = outside / length;
      shifted = next;
      inside = nextInside;
    }
    beside[last - 1] = sineSquare * inside;
    diagonal[last] = shift + shifted;
  }

  private static void rotate(double[] upper, double[] lower, double cosine, double sine) {
    for (int j = 0; j < upper.length; j++) {
      double turned = cosine * upper[j] + sine * lower[j];
      lower[j] = cosine * lower[j] - sine * upper[j];
      upper[j] = turned;
    }
  }
}
