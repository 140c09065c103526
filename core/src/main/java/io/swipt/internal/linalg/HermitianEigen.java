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
  private static final int MOST_STEPS_FOR_EACH = 40;
  private static final double ROUNDING = 0x1p-53;

  /** The eigenvalues, in no order. They are NaN if an entry was not finite. */
  public final double[] values;

  /** Has an eigenvector of length 1 in each row. */
  public final ComplexMatrix vectors;

  private final int order;
  private final double[] beside;

  /** Each reflection I − τ·v·vᴴ has its v in a row, and its τ on the diagonal. */
  private final ComplexMatrix reflections;

  private final ComplexMatrix image;

  public HermitianEigen(int order) {
    this.order = order;
    values = new double[order];
    beside = new double[order];
    vectors = new ComplexMatrix(order, order);
    reflections = new ComplexMatrix(order, order);
    image = new ComplexMatrix(1, order);
  }

  /** Returns the decomposition of a matrix, which stays as it is. */
  public static HermitianEigen of(ComplexMatrix matrix) {
    HermitianEigen eigen = new HermitianEigen(matrix.rows);
    eigen.decompose(matrix.copy(), true);
    return eigen;
  }

  /** Finds the values, and the vectors if asked, from a lower triangle, which is spoilt. */
  public void decompose(ComplexMatrix matrix, boolean withVectors) {
    double largest = matrix.largestPart();
    if (!Double.isFinite(largest)) {
      Arrays.fill(values, Double.NaN);
      return;
    }
    double unit = Math.scalb(1.0, Math.getExponent(Math.max(largest, Double.MIN_NORMAL)));
    matrix.scale(1 / unit);
    for (int k = 0; k < order; k++) {
      values[k] = matrix.real[k * order + k];
      if (k + 1 < order && findReflection(matrix, k)) {
        reflect(matrix, k);
      }
    }
    if (withVectors) {
      multiplyReflections();
    }
    diagonalise(withVectors);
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

  /** Finds what leaves one real entry below the diagonal in a column, if any is needed. */
  private boolean findReflection(ComplexMatrix matrix, int column) {
    int head = (column + 1) * order + column;
    double headReal = matrix.real[head];
    double headImaginary = matrix.imaginary[head];
    double rest = headImaginary * headImaginary;
    for (int entry = head + order; entry < order * order; entry += order) {
      rest +=
          matrix.real[entry] * matrix.real[entry]
              + matrix.imaginary[entry] * matrix.imaginary[entry];
    }
    if (rest < ROUNDING * ROUNDING * ROUNDING) {
      beside[column] = headReal;
      reflections.set(column, column, 0, 0);
      return false;
    }
    double length = -Math.copySign(Math.sqrt(headReal * headReal + rest), headReal);
    beside[column] = length;
    reflections.set(column, column, 1 - headReal / length, -headImaginary / length);
    double shifted = headReal - length;
    double inverse = 1 / (shifted * shifted + headImaginary * headImaginary);
    reflections.set(column, column + 1, 1, 0);
    for (int i = column + 2; i < order; i++) {
      double real = matrix.real[i * order + column] * inverse;
      double imaginary = matrix.imaginary[i * order + column] * inverse;
      reflections.set(
          column,
          i,
          real * shifted + imaginary * headImaginary,
          imaginary * shifted - real * headImaginary);
    }
    return true;
  }

  /** Takes v·wᴴ + w·vᴴ from the rest of the matrix, with w = τ·A·v − ½·|τ|²·(vᴴAv)·v. */
  private void reflect(ComplexMatrix matrix, int column) {
    int own = column * order;
    double[] real = reflections.real;
    double[] imaginary = reflections.imaginary;
    double weightReal = real[own + column];
    double weightImaginary = imaginary[own + column];
    multiply(matrix, column);
    double along = 0;
    for (int i = column + 1; i < order; i++) {
      along += real[own + i] * image.real[i] + imaginary[own + i] * image.imaginary[i];
    }
    along *= (weightReal * weightReal + weightImaginary * weightImaginary) / 2;
    for (int i = column + 1; i < order; i++) {
      image.set(
          0,
          i,
          weightReal * image.real[i] - weightImaginary * image.imaginary[i] - along * real[own + i],
          weightReal * image.imaginary[i]
              + weightImaginary * image.real[i]
              - along * imaginary[own + i]);
      double axisReal = real[own + i];
      double axisImaginary = imaginary[own + i];
      double imageReal = image.real[i];
      double imageImaginary = image.imaginary[i];
      for (int j = column + 1; j <= i; j++) {
        matrix.real[i * order + j] -=
            axisReal * image.real[j]
                + axisImaginary * image.imaginary[j]
                + (imageReal * real[own + j] + imageImaginary * imaginary[own + j]);
        matrix.imaginary[i * order + j] -=
            axisImaginary * image.real[j]
                - axisReal * image.imaginary[j]
                + (imageImaginary * real[own + j] - imageReal * imaginary[own + j]);
      }
    }
  }

  /** Sets the image to A·v, on the indices after a column. */
  private void multiply(ComplexMatrix matrix, int column) {
    int own = column * order;
    double[] real = reflections.real;
    double[] imaginary = reflections.imaginary;
    for (int i = column + 1; i < order; i++) {
      double axisReal = real[own + i];
      double axisImaginary = imaginary[own + i];
      double sumReal = matrix.real[i * order + i] * axisReal;
      double sumImaginary = matrix.real[i * order + i] * axisImaginary;
      for (int j = column + 1; j < i; j++) {
        double entryReal = matrix.real[i * order + j];
        double entryImaginary = matrix.imaginary[i * order + j];
        sumReal += entryReal * real[own + j] - entryImaginary * imaginary[own + j];
        sumImaginary += entryReal * imaginary[own + j] + entryImaginary * real[own + j];
        image.real[j] += entryReal * axisReal + entryImaginary * axisImaginary;
        image.imaginary[j] += entryReal * axisImaginary - entryImaginary * axisReal;
      }
      image.set(0, i, sumReal, sumImaginary);
    }
  }

  private void multiplyReflections() {
    vectors.setIdentity();
    double[] real = reflections.real;
    double[] imaginary = reflections.imaginary;
    for (int column = order - 2; column >= 0; column--) {
      int own = column * order;
      if (real[own + column] == 0 && imaginary[own + column] == 0) {
        continue;
      }
      for (int row = own + order; row < order * order; row += order) {
        double dotReal = 0;
        double dotImaginary = 0;
        for (int i = column + 1; i < order; i++) {
          dotReal +=
              real[own + i] * vectors.real[row + i]
                  + imaginary[own + i] * vectors.imaginary[row + i];
          dotImaginary +=
              real[own + i] * vectors.imaginary[row + i]
                  - imaginary[own + i] * vectors.real[row + i];
        }
        double shareReal = real[own + column] * dotReal - imaginary[own + column] * dotImaginary;
        double shareImaginary =
            real[own + column] * dotImaginary + imaginary[own + column] * dotReal;
        for (int i = column + 1; i < order; i++) {
          vectors.real[row + i] -= shareReal * real[own + i] - shareImaginary * imaginary[own + i];
          vectors.imaginary[row + i] -=
              shareReal * imaginary[own + i] + shareImaginary * real[own + i];
        }
      }
    }
  }

  private void diagonalise(boolean withVectors) {
    int last = order - 1;
    for (int steps = 0; last > 0; steps++) {
      int first = last;
      while (first > 0 && !isSettled(first - 1)) {
        first--;
      }
      if (first == last) {
        last--;
      } else if (steps > MOST_STEPS_FOR_EACH * order) {
        throw new IllegalStateException("the eigenvalues did not converge");
      } else {
        step(first, last, withVectors);
      }
    }
  }

  private boolean isSettled(int index) {
    return Math.abs(beside[index])
        <= ROUNDING * (Math.abs(values[index]) + Math.abs(values[index + 1]) + ROUNDING);
  }

  /** Chases the entry that a shifted rotation puts outside the band down to the last row. */
  private void step(int first, int last, boolean withVectors) {
    double half = (values[last - 1] - values[last]) / 2;
    double square = beside[last - 1] * beside[last - 1];
    double shift =
        values[last] - square / (half + Math.copySign(Math.sqrt(half * half + square), half));
    double inside = values[first] - shift;
    double outside = beside[first];
    for (int k = first; k < last; k++) {
      double length = Math.sqrt(inside * inside + outside * outside);
      double cosine = length == 0 ? 1 : inside / length;
      double sine = length == 0 ? 0 : outside / length;
      if (k > first) {
        beside[k - 1] = length;
      }
      double turn = sine * (values[k + 1] - values[k]) + 2 * cosine * beside[k];
      values[k] += sine * turn;
      values[k + 1] -= sine * turn;
      beside[k] = cosine * turn - beside[k];
      inside = beside[k];
      if (k + 1 < last) {
        outside = sine * beside[k + 1];
        beside[k + 1] *= cosine;
      }
      if (withVectors) {
        rotate(k * order, cosine, sine);
      }
    }
  }

  private void rotate(int row, double cosine, double sine) {
    double[] real = vectors.real;
    double[] imaginary = vectors.imaginary;
    for (int upper = row; upper < row + order; upper++) {
      double upperReal = real[upper];
      double upperImaginary = imaginary[upper];
      double lowerReal = real[upper + order];
      double lowerImaginary = imaginary[upper + order];
      real[upper] = cosine * upperReal + sine * lowerReal;
      imaginary[upper] = cosine * upperImaginary + sine * lowerImaginary;
      real[upper + order] = cosine * lowerReal - sine * upperReal;
      imaginary[upper + order] = cosine * lowerImaginary - sine * upperImaginary;
    }
  }
}
