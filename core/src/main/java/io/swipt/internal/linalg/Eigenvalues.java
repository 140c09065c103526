package io.swipt.internal.linalg;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The min(rx, tx) eigenvalues of H·Hᴴ.
 *
 * <p>Forming that product is fastest, but squares the condition number. So weak eigenvalues are
 * worked out again from H: a few by their eigenvectors, and otherwise all by a bidiagonal form.
 */
public final class Eigenvalues {
  /** Below this share of the greatest, an eigenvalue of the product has too few digits. */
  private static final double WEAK = 1e-7;

  /** Above this share, it has nearly all. */
  private static final double STRONG = 1e-2;

  /** The product's eigenvector is good enough if its value is this far from the others and 0. */
  private static final double APART = 1e-11;

  /** Past one weak eigenvalue in so many, the bidiagonal form is worth its cost. */
  private static final int FEW = 64;

  private Eigenvalues() {}

  /** Returns the eigenvalues, strongest first. Those that are only rounding error are 0. */
  public static double[] of(ComplexMatrix matrix) {
    int exponent = Math.getExponent(Math.max(Double.MIN_NORMAL, matrix.largestPart()));
    ComplexMatrix wide = matrix.rows <= matrix.columns ? matrix.copy() : matrix.adjoint();
    wide.scale(Math.scalb(1.0, -exponent));
    double[] values = fromProduct(wide);
    if (values == null) {
      values = fromBidiagonal(wide);
    }
    for (int i = 0; i < values.length; i++) {
      values[i] = Math.scalb(values[i], 2 * exponent);
    }
    return values;
  }

  /** Returns those of a bidiagonal matrix, with as many digits as for any other. */
  public static double[] of(Bidiagonal matrix) {
    return matrix.eigenvalues(WEAK);
  }

  /** Returns a sorted copy. */
  public static double[] strongestFirst(double[] values) {
    double[] ascending = values.clone();
    Arrays.sort(ascending);
    double[] descending = new double[values.length];
    Arrays.setAll(descending, i -> ascending[values.length - 1 - i] + 0.0);
    return descending;
  }

  /** Returns null if too many digits were lost. */
  private static double @Nullable [] fromProduct(ComplexMatrix wide) {
    int order = wide.rows;
    Tridiagonalisation reduction = new Tridiagonalisation(HermitianRows.gram(wide));
    Tridiagonal reduced = new Tridiagonal(new double[order]);
    reduction.reduce(reduced);
    Tridiagonal diagonalised = reduced.copy();
    diagonalised.diagonalise(null);
    double[] values = strongestFirst(diagonalised.diagonal);
    int strong = order;
    for (; values[strong - 1] < WEAK * values[0]; strong--) {
      double value = values[strong - 1];
      double room =
          Math.min(values[strong - 2] - value, value - (strong < order ? values[strong] : 0));
      if (room < APART * values[0] || order - strong >= order / FEW) {
        return null;
      }
    }
    for (int k = strong; k < order; k++) {
      double[] real = reduced.vector(values[k]);
      double[] imaginary = new double[order];
      reduction.restore(real, imaginary);
      values[k] = gainAlong(wide, real, imaginary);
    }
    return values;
  }

  /** Returns ‖uᴴ·H‖² / ‖u‖², whose error is the square of the error in u. */
  private static double gainAlong(ComplexMatrix wide, double[] real, double[] imaginary) {
    ComplexMatrix image = new ComplexMatrix(1, wide.columns);
    double square = 0;
    for (int i = 0, entry = 0; i < wide.rows; i++) {
      square += real[i] * real[i] + imaginary[i] * imaginary[i];
      for (int j = 0; j < wide.columns; j++, entry++) {
        image.real[j] += real[i] * wide.real[entry] + imaginary[i] * wide.imaginary[entry];
        image.imaginary[j] += real[i] * wide.imaginary[entry] - imaginary[i] * wide.real[entry];
      }
    }
    double length = image.norm();
    return length * length / square;
  }

  private static double[] fromBidiagonal(ComplexMatrix wide) {
    double[] values = Bidiagonal.of(wide).eigenvalues(STRONG);
    double noise = 4 * wide.columns * Math.ulp(Math.sqrt(values[0]));
    Arrays.setAll(values, i -> values[i] <= noise * noise ? 0 : values[i]);
    return values;
  }
}
