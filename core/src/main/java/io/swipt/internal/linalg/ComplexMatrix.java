package io.swipt.internal.linalg;

import io.swipt.InvalidInputException;
import java.util.Arrays;
import java.util.List;

/** A complex matrix, stored row by row. */
public final class ComplexMatrix {
  public final int rows;
  public final int columns;
  public final double[] real;
  public final double[] imaginary;

  public ComplexMatrix(int rows, int columns) {
    this.rows = rows;
    this.columns = columns;
    this.real = new double[rows * columns];
    this.imaginary = new double[rows * columns];
  }

  /** Copies the two parts, which must be finite and have one rectangular shape. */
  public static ComplexMatrix ofRows(double[][] real, double[][] imaginary) {
    if (imaginary.length != real.length) {
      throw new InvalidInputException("the real and imaginary parts differ in their row count");
    }
    ComplexMatrix matrix = new ComplexMatrix(real.length, real[0].length);
    for (int row = 0; row < matrix.rows; row++) {
      matrix.copyRow(real[row], row, matrix.real);
      matrix.copyRow(imaginary[row], row, matrix.imaginary);
    }
    return matrix;
  }

  /** Returns a matrix of some columns, which all have one length. */
  public static ComplexMatrix ofColumns(int length, List<ComplexMatrix> columns) {
    ComplexMatrix matrix = new ComplexMatrix(length, columns.size());
    for (int k = 0; k < columns.size(); k++) {
      for (int i = 0; i < length; i++) {
        matrix.set(i, k, columns.get(k).real[i], columns.get(k).imaginary[i]);
      }
    }
    return matrix;
  }

  public static ComplexMatrix identity(int order) {
    ComplexMatrix identity = new ComplexMatrix(order, order);
    for (int i = 0; i < order; i++) {
      identity.set(i, i, 1, 0);
    }
    return identity;
  }

  public ComplexMatrix copy() {
    ComplexMatrix copy = new ComplexMatrix(rows, columns);
    System.arraycopy(real, 0, copy.real, 0, real.length);
    System.arraycopy(imaginary, 0, copy.imaginary, 0, real.length);
    return copy;
  }

  public ComplexMatrix column(int index) {
    ComplexMatrix column = new ComplexMatrix(rows, 1);
    for (int i = 0; i < rows; i++) {
      column.set(i, 0, real[i * columns + index], imaginary[i * columns + index]);
    }
    return column;
  }

  public void set(int row, int column, double realPart, double imaginaryPart) {
    real[row * columns + column] = realPart;
    imaginary[row * columns + column] = imaginaryPart;
  }

  public void clear() {
    Arrays.fill(real, 0);
    Arrays.fill(imaginary, 0);
  }

  public void scale(double factor) {
    for (int entry = 0; entry < real.length; entry++) {
      real[entry] *= factor;
      imaginary[entry] *= factor;
    }
  }

  public void add(double weight, ComplexMatrix other) {
    for (int entry = 0; entry < real.length; entry++) {
      real[entry] += weight * other.real[entry];
      imaginary[entry] += weight * other.imaginary[entry];
    }
  }

  /** Returns the sum of the real parts on its diagonal. */
  public double trace() {
    double trace = 0;
    for (int i = 0; i < rows; i++) {
      trace += real[i * columns + i];
    }
    return trace;
  }

  /** Returns the real matrix of about its entries' magnitudes, whose products show what cancels. */
  public ComplexMatrix magnitudes() {
    ComplexMatrix magnitudes = new ComplexMatrix(rows, columns);
    Arrays.setAll(magnitudes.real, entry -> Math.abs(real[entry]) + Math.abs(imaginary[entry]));
    return magnitudes;
  }

  public ComplexMatrix adjoint() {
    ComplexMatrix adjoint = new ComplexMatrix(/* rows= */ columns, /* columns= */ rows);
    adjointInto(adjoint);
    return adjoint;
  }

  public void adjointInto(ComplexMatrix target) {
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        target.set(j, i, real[i * columns + j], -imaginary[i * columns + j]);
      }
    }
  }

  public ComplexMatrix times(ComplexMatrix other) {
    ComplexMatrix product = new ComplexMatrix(rows, other.columns);
    MatrixProducts.withAdjoint(this, other.adjoint(), true, product);
    return product;
  }

  /** Returns Fᴴ·M·F for this Hermitian M. */
  public ComplexMatrix within(ComplexMatrix basis) {
    ComplexMatrix adjoint = basis.adjoint();
    ComplexMatrix half = new ComplexMatrix(adjoint.rows, columns);
    MatrixProducts.withAdjoint(adjoint, this, true, half);
    ComplexMatrix product = new ComplexMatrix(adjoint.rows, adjoint.rows);
    MatrixProducts.hermitian(half, adjoint, true, product);
    return product;
  }

  /** Returns the magnitude of an entry. */
  public double size(int row, int column) {
    return Math.hypot(real[row * columns + column], imaginary[row * columns + column]);
  }

  /** Returns the Euclidean norm of all its entries. */
  public double norm() {
    double sum = 0;
    for (int entry = 0; entry < real.length; entry++) {
      sum += real[entry] * real[entry] + imaginary[entry] * imaginary[entry];
    }
    return Math.sqrt(sum);
  }

  /** Returns the size of the largest real or imaginary part. */
  public double largestPart() {
    double largest = 0;
    for (int entry = 0; entry < real.length; entry++) {
      largest = Math.max(largest, Math.max(Math.abs(real[entry]), Math.abs(imaginary[entry])));
    }
    return largest;
  }

  private void copyRow(double[] entries, int row, double[] part) {
    if (entries.length != columns) {
      throw new InvalidInputException(
          "row " + (row + 1) + " has " + entries.length + " entries, but row 1 has " + columns);
    }
    for (int column = 0; column < columns; column++) {
      if (!Double.isFinite(entries[column])) {
        throw new InvalidInputException(
            "the entry in row "
                + (row + 1)
                + ", column "
                + (column + 1)
                + " is "
                + entries[column]);
      }
      part[row * columns + column] = entries[column];
    }
  }
}
