package io.swipt.internal.linalg;

import java.util.Arrays;

/**
 * A real bidiagonal matrix B, given by the squares of its entries, which should not be far from 1.
 * Unlike B·Bᵀ, they hold the digits of the weak eigenvalues.
 */
public final class Bidiagonal {
  /** An eigenvalue of B·Bᵀ is known to this share of the greatest, times the root of the order. */
  private static final double PRODUCT_NOISE = 0x1p-48;

  private static final double ROUNDING = 0x1p-52;

  private final double[] diagonal;
  private final double[] beside;

  /** Takes the squares on the diagonal and, one fewer, those beside it. */
  public Bidiagonal(double[] diagonal, double[] beside) {
    this.diagonal = diagonal;
    this.beside = beside;
  }

  /** Reduces a matrix that is no taller than wide, by reflections from both sides in turn. */
  static Bidiagonal of(ComplexMatrix matrix) {
    int rows = matrix.rows;
    double[][] real = rowsOf(matrix.real, rows);
    double[][] imaginary = rowsOf(matrix.imaginary, rows);
    double[] diagonal = new double[rows];
    double[] beside = new double[rows - 1];
    for (int last = rows - 1, width = matrix.columns; last >= 0; last--, width--) {
      Reflection across = Reflection.of(real[last], imaginary[last], width).adjoint();
      diagonal[last] = across.length() * across.length();
      for (int i = 0; i < last; i++) {
        across.apply(real[last], imaginary[last], real[i], imaginary[i], width);
      }
      if (last > 0) {
        double length = clearColumn(real, imaginary, last, width - 1);
        beside[last - 1] = length * length;
      }
    }
    return new Bidiagonal(diagonal, beside);
  }

  /**
   * Returns the eigenvalues of B·Bᵀ, strongest first.
   *
   * @param weak below this share of the greatest, their roots are made as exact as its root
   */
  double[] eigenvalues(double weak) {
    int order = diagonal.length;
    Tridiagonal product = new Tridiagonal(diagonal.clone());
    for (int k = 0; k + 1 < order; k++) {
      product.diagonal[k + 1] += beside[k];
      product.beside[k] = Math.sqrt(diagonal[k] * beside[k]);
    }
    product.diagonalise(null);
    double[] values = Eigenvalues.strongestFirst(product.diagonal);
    double greatest = values[0];
    for (int k = 1; k < order; k++) {
      if (values[k] < weak * greatest) {
        values[k] = Math.min(values[k - 1], bisect(order - 1 - k, values[k], greatest));
      }
    }
    return values;
  }

  /** Narrows down the eigenvalue that has a number of others below it. */
  private double bisect(int below, double estimate, double greatest) {
    double noise = PRODUCT_NOISE * Math.sqrt(diagonal.length) * greatest;
    double low = Math.sqrt(Math.max(0, estimate - noise));
    double high = Math.sqrt(Math.max(0, estimate) + noise);
    while (high - low > ROUNDING * (high + Math.sqrt(greatest) / 16)) {
      double middle = (low + high) / 2;
      if (countBelow(middle * middle) > below) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return low * high;
  }

  /**
   * Counts the negative pivots of B·Bᵀ − shift, in the differential form that subtracts no entries.
   */
  private int countBelow(double shift) {
    int count = 0;
    double change = -shift;
    for (int k = 0; k < diagonal.length; k++) {
      double pivot = diagonal[k] + change;
      if (pivot == 0) {
        pivot = -ROUNDING * (diagonal[k] + shift);
      }
      count += pivot < 0 ? 1 : 0;
      change = k < beside.length ? beside[k] * (change / pivot) - shift : 0;
    }
    return count;
  }

  /** Reflects the first rows so that a column keeps only its last entry, which is returned. */
  private static double clearColumn(double[][] real, double[][] imaginary, int rows, int column) {
    double[] axisReal = new double[rows];
    double[] axisImaginary = new double[rows];
    for (int i = 0; i < rows; i++) {
      axisReal[i] = real[i][column];
      axisImaginary[i] = imaginary[i][column];
    }
    Reflection down = Reflection.of(axisReal, axisImaginary, rows);
    double[] sumReal = new double[column];
    double[] sumImaginary = new double[column];
    for (int i = 0; i < rows; i++) {
      RowKernels.addMultiple(
          sumReal, sumImaginary, axisReal[i], -axisImaginary[i], real[i], imaginary[i], column);
    }
    for (int i = 0; i < rows; i++) {
      double shareReal =
          -down.weightReal() * axisReal[i] - down.weightImaginary() * axisImaginary[i];
      double shareImaginary =
          down.weightImaginary() * axisReal[i] - down.weightReal() * axisImaginary[i];
      RowKernels.addMultiple(
          real[i], imaginary[i], shareReal, shareImaginary, sumReal, sumImaginary, column);
    }
    return down.length();
  }

  private static double[][] rowsOf(double[] part, int count) {
    int length = part.length / count;
    double[][] rows = new double[count][];
    Arrays.setAll(rows, i -> Arrays.copyOfRange(part, i * length, (i + 1) * length));
    return rows;
  }
}
