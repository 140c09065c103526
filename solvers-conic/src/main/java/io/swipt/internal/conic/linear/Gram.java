package io.swipt.internal.conic.linear;

import io.swipt.internal.linalg.ComplexMatrix;
import io.swipt.internal.linalg.MatrixProducts;
import io.swipt.internal.linalg.Triangle;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The numbers trace(Aᵢ·P·Aⱼ·P) for some sparse Hermitian matrices A, where P = F·Fᴴ. Each A is
 * multiplied out on the indices that it touches alone, and only as far as the sparser ones need.
 */
final class Gram {
  /** The lower triangle, row by row. */
  final double[] values;

  private final Triangle shape;

  /** Has a row of packed numbers for each A. */
  private final SparseMatrix data;

  private final double weight;
  private final int[] densestFirst;
  private final int[][] touched;

  /** The row and the column of each packed number, and which of them are imaginary parts. */
  private final int[] rowOf;

  private final int[] columnOf;
  private final boolean[] imaginary;
  private final int[] positions;
  private final @Nullable Slices[] slices;
  private final ComplexMatrix square;
  private final ComplexMatrix image;
  private final double[] packed;

  /** An A on its own indices, the columns of P there, and the product of the two. */
  private record Slices(ComplexMatrix own, ComplexMatrix columns, ComplexMatrix product) {}

  /** Takes the matrices, which are packed with a weight and whose values may change. */
  Gram(Triangle shape, SparseMatrix data, double weight) {
    this.shape = shape;
    this.data = data;
    this.weight = weight;
    values = new double[Clique.entries(data.rows)];
    rowOf = IntStream.range(0, shape.size()).map(shape::row).toArray();
    columnOf = IntStream.range(0, shape.size()).map(shape::column).toArray();
    imaginary = new boolean[shape.size()];
    for (int place = 0; place < imaginary.length; place++) {
      imaginary[place] = shape.isImaginary(place);
    }
    densestFirst =
        IntStream.range(0, data.rows)
            .boxed()
            .sorted(Comparator.comparingInt(row -> -data.length(row)))
            .mapToInt(row -> row)
            .toArray();
    touched = new int[data.rows][];
    Arrays.setAll(touched, this::indicesOf);
    positions = new int[shape.order()];
    slices = new Slices[shape.order() + 1];
    square = new ComplexMatrix(shape.order(), shape.order());
    image = new ComplexMatrix(shape.order(), shape.order());
    packed = new double[shape.size()];
  }

  private int[] indicesOf(int matrix) {
    BitSet indices = new BitSet();
    for (int k = data.starts[matrix]; k < data.starts[matrix + 1]; k++) {
      indices.set(rowOf[data.columnOf[k]]);
      indices.set(columnOf[data.columnOf[k]]);
    }
    return indices.stream().toArray();
  }

  double at(int one, int other) {
    return values[Clique.place(one, other)];
  }

  void renew(ComplexMatrix factor, Runnable checkpoint) {
    MatrixProducts.hermitian(factor, factor, shape.complex(), square);
    int entriesLeft = data.values.length;
    for (int turn = 0; turn < densestFirst.length; turn++) {
      if (turn % 16 == 15) {
        checkpoint.run();
      }
      int own = densestFirst[turn];
      Slices parts = slice(own);
      boolean whole = entriesLeft > packed.length / 2;
      if (whole) {
        MatrixProducts.hermitian(parts.product, parts.columns, shape.complex(), image);
        shape.pack(image, 2 / weight, packed, 0);
      }
      for (int later = turn; later < densestFirst.length; later++) {
        int other = densestFirst[later];
        for (int k = data.starts[other]; !whole && k < data.starts[other + 1]; k++) {
          packed[data.columnOf[k]] = entry(parts, data.columnOf[k]);
        }
        values[Clique.place(own, other)] = data.rowTimes(other, packed);
      }
      entriesLeft -= data.length(own);
    }
  }

  private Slices slice(int matrix) {
    int[] indices = touched[matrix];
    int order = shape.order();
    int width = indices.length;
    Slices parts = slices[width];
    if (parts == null) {
      parts =
          new Slices(
              new ComplexMatrix(width, width),
              width == order ? square : new ComplexMatrix(order, width),
              new ComplexMatrix(order, width));
      slices[width] = parts;
    }
    for (int k = 0; k < width; k++) {
      positions[indices[k]] = k;
      for (int i = 0; i < order && width < order; i++) {
        int entry = i * order + indices[k];
        parts.columns.set(i, k, square.real[entry], square.imaginary[entry]);
      }
    }
    parts.own.clear();
    double share = 1 / weight;
    for (int k = data.starts[matrix]; k < data.starts[matrix + 1]; k++) {
      int place = data.columnOf[k];
      int i = positions[rowOf[place]];
      int j = positions[columnOf[place]];
      double value = i == j ? data.values[k] : data.values[k] * share;
      double[] part = imaginary[place] ? parts.own.imaginary : parts.own.real;
      part[i * width + j] = value;
      part[j * width + i] = imaginary[place] ? -value : value;
    }
    MatrixProducts.withAdjoint(parts.columns, parts.own, shape.complex(), parts.product);
    return parts;
  }

  /** Returns one packed number of P·A·P. */
  private double entry(Slices parts, int place) {
    int width = parts.own.rows;
    int left = rowOf[place] * width;
    int right = columnOf[place] * width;
    double[] first = imaginary[place] ? parts.product.imaginary : parts.product.real;
    double[] second = imaginary[place] ? parts.product.real : parts.product.imaginary;
    double sign = imaginary[place] ? -1 : 1;
    double sum = 0;
    for (int k = 0; k < width; k++) {
      sum +=
          first[left + k] * parts.columns.real[right + k]
              + sign * second[left + k] * parts.columns.imaginary[right + k];
    }
    return left == right ? sum : 2 / weight * sum;
  }
}
