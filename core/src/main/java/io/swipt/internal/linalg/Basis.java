package io.swipt.internal.linalg;

import java.util.ArrayList;
import java.util.List;

/** An orthonormal basis that grows by the vectors which it does not yet hold. */
public final class Basis {
  private final int length;
  private final List<ComplexMatrix> basis = new ArrayList<>();

  public Basis(int length) {
    this.length = length;
  }

  public int dimension() {
    return basis.size();
  }

  /** Returns one of its vectors, as a column. */
  public ComplexMatrix vector(int index) {
    return basis.get(index);
  }

  /** Takes in a column if more than a length of it lies outside, and returns whether it did. */
  public boolean add(ComplexMatrix column, double negligible) {
    ComplexMatrix rest = column.copy();
    double before = rest.norm();
    removeFrom(rest);
    double left = rest.norm();
    if (!(left > negligible) || dimension() == length) {
      return false;
    }
    // What has mostly cancelled is no longer orthogonal to the others.
    if (left < before / 2) {
      removeFrom(rest);
    }
    rest.scale(1 / rest.norm());
    return basis.add(rest);
  }

  /** Leaves of a column what is orthogonal to the span. */
  public void removeFrom(ComplexMatrix column) {
    for (ComplexMatrix axis : basis) {
      double real = 0;
      double imaginary = 0;
      for (int i = 0; i < length; i++) {
        real += axis.real[i] * column.real[i] + axis.imaginary[i] * column.imaginary[i];
        imaginary += axis.real[i] * column.imaginary[i] - axis.imaginary[i] * column.real[i];
      }
      for (int i = 0; i < length; i++) {
        column.real[i] -= real * axis.real[i] - imaginary * axis.imaginary[i];
        column.imaginary[i] -= real * axis.imaginary[i] + imaginary * axis.real[i];
      }
    }
  }

  /** Returns its vectors from one on, as the columns of a matrix. */
  public ComplexMatrix columns(int from) {
    return ComplexMatrix.ofColumns(length, basis.subList(from, dimension()));
  }
}
