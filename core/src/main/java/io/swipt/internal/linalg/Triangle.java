package io.swipt.internal.linalg;

/**
 * The real numbers that make up a Hermitian or a real symmetric matrix: its lower triangle row by
 * row, with each imaginary part after its real part.
 *
 * <p>A matrix that multiplies another, as in trace(A·X), is packed with the weight 2 on what is off
 * its diagonal. The trace is then the dot product of the two lists.
 */
public record Triangle(int order, boolean complex) {
  public int size() {
    return complex ? order * order : order * (order + 1) / 2;
  }

  /** Returns the place of an entry's real part, for a column up to the row. */
  public int place(int row, int column) {
    return complex ? row * row + 2 * column : row * (row + 1) / 2 + column;
  }

  public int diagonal(int index) {
    return place(index, index);
  }

  public int row(int place) {
    return (int) (complex ? Math.sqrt(place) : (Math.sqrt(8.0 * place + 1) - 1) / 2);
  }

  public int column(int place) {
    return (place - place(row(place), 0)) / (complex ? 2 : 1);
  }

  public boolean isDiagonal(int place) {
    return place == diagonal(row(place));
  }

  public boolean isImaginary(int place) {
    return complex && (place - place(row(place), 0)) % 2 == 1;
  }

  public ComplexMatrix unpack(double[] numbers, double weight) {
    ComplexMatrix matrix = new ComplexMatrix(order, order);
    unpack(numbers, 0, weight, matrix);
    return matrix;
  }

  /** Fills a matrix from numbers that were packed with a weight. */
  public void unpack(double[] numbers, int from, double weight, ComplexMatrix matrix) {
    double factor = 1 / weight;
    int next = from;
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < i; j++) {
        double real = factor * numbers[next++];
        double imaginary = complex ? factor * numbers[next++] : 0;
        matrix.set(i, j, real, imaginary);
        matrix.set(j, i, real, -imaginary);
      }
      matrix.set(i, i, numbers[next++], 0);
    }
  }

  public double[] pack(ComplexMatrix matrix, double weight) {
    double[] numbers = new double[size()];
    pack(matrix, weight, numbers, 0);
    return numbers;
  }

  /** Writes a matrix's lower triangle, with what is off the diagonal times a weight. */
  public void pack(ComplexMatrix matrix, double weight, double[] numbers, int from) {
    int next = from;
    for (int i = 0; i < order; i++) {
      for (int entry = i * order; entry < i * order + i; entry++) {
        numbers[next++] = weight * matrix.real[entry];
        if (complex) {
          numbers[next++] = weight * matrix.imaginary[entry];
        }
      }
      numbers[next++] = matrix.real[i * order + i];
    }
  }
}
