package io.swipt.internal.engine.matrix;

import io.swipt.internal.engine.formula.MatrixVariable;
import io.swipt.internal.linalg.ComplexMatrix;
import io.swipt.internal.linalg.Triangle;
import java.util.Collections;
import java.util.List;

/**
 * Complex variables that multiply each other, and the matrix z·zᴴ that stands for them. The vector
 * z holds them, or else their real and imaginary parts.
 *
 * @param complexes the index of each one's real part, in order
 * @param hasOne whether z starts with the number 1, which affine terms need
 */
record Beam(String name, List<Integer> complexes, boolean hasOne, MatrixVariable matrix) {
  Triangle shape() {
    return matrix.shape();
  }

  /** Returns where in z a complex variable is, or its real part. */
  int indexOf(int complex) {
    return (hasOne ? 1 : 0)
        + Collections.binarySearch(complexes, complex) * (shape().complex() ? 1 : 2);
  }

  /** Returns the entry of the matrix that is part 0 or 1 of the variable at an index of z. */
  int placeOfPart(int index, int part) {
    return shape().complex() ? shape().place(index, 0) + part : shape().place(index + part, 0);
  }

  ComplexMatrix read(double[] point) {
    ComplexMatrix vector = new ComplexMatrix(shape().order(), 1);
    vector.real[0] = 1;
    for (int complex : complexes) {
      int index = indexOf(complex);
      vector.set(index, 0, point[complex], shape().complex() ? point[complex + 1] : 0);
      if (!shape().complex()) {
        vector.real[index + 1] = point[complex + 1];
      }
    }
    return vector;
  }

  /** Writes a vector into a point, turned so that what stands for 1 is real and not negative. */
  void write(ComplexMatrix vector, double[] point) {
    double lead = hasOne ? vector.size(0, 0) : 0;
    double cosine = lead > 0 ? vector.real[0] / lead : 1;
    double sine = lead > 0 ? vector.imaginary[0] / lead : 0;
    for (int complex : complexes) {
      int index = indexOf(complex);
      double imaginary = shape().complex() ? vector.imaginary[index] : vector.real[index + 1];
      point[complex] = cosine * vector.real[index] + sine * imaginary;
      point[complex + 1] = cosine * imaginary - sine * vector.real[index];
    }
  }
}
