package io.swipt.internal.engine.matrix;

import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.Scaled;
import io.swipt.internal.linalg.Triangle;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A sum of products of two affine formulas in the parts of complex variables. It is compared by
 * identity.
 */
final class Quadratic {
  /** The share of its terms below which a coefficient is rounding. */
  private static final double ROUNDING = 1e-13;

  /** One product, of normal forms. */
  record Term(double weight, Formula first, Formula second) {
    IntStream variables() {
      return Stream.of(first, second)
          .flatMap(factor -> Scaled.termsOf(factor).stream())
          .mapToInt(part -> part.formula().variable().index());
    }

    boolean hasConstant() {
      return first.constant() != 0 || second.constant() != 0;
    }
  }

  /** The index of each complex variable's real part, in order. */
  private final int[] complexes;

  /** The symmetric matrix over 1, and then the real and the imaginary part of each variable. */
  private final double[][] matrix;

  /** The sizes that were added up for each entry. */
  private final double[][] sizes;

  Quadratic(List<Term> terms, IntUnaryOperator realPartOf) {
    complexes =
        terms.stream().flatMapToInt(Term::variables).map(realPartOf).distinct().sorted().toArray();
    matrix = new double[2 * complexes.length + 1][2 * complexes.length + 1];
    sizes = new double[matrix.length][matrix.length];
    for (Term term : terms) {
      double[] first = dense(term.first, realPartOf);
      double[] second = dense(term.second, realPartOf);
      int[] used = IntStream.range(0, second.length).filter(j -> second[j] != 0).toArray();
      for (int i = 0; i < first.length; i++) {
        for (int k = 0; k < used.length && first[i] != 0; k++) {
          int j = used[k];
          double half = term.weight * first[i] * second[j] / 2;
          matrix[i][j] += half;
          matrix[j][i] += half;
          sizes[i][j] += Math.abs(half);
          sizes[j][i] += Math.abs(half);
        }
      }
    }
  }

  private double[] dense(Formula affine, IntUnaryOperator realPartOf) {
    double[] dense = new double[matrix.length];
    dense[0] = affine.constant();
    for (Scaled term : Scaled.termsOf(affine)) {
      int index = term.formula().variable().index();
      int real = realPartOf.applyAsInt(index);
      dense[2 * Arrays.binarySearch(complexes, real) + 1 + index - real] = term.weight();
    }
    return dense;
  }

  /** Returns whether its part of degree 2 is wᴴ·A·w, which no common phase changes. */
  boolean isHermitian() {
    for (int i = 1; i < matrix.length; i += 2) {
      for (int j = 1; j <= i; j += 2) {
        double noise = ROUNDING * (size(i, j) + Math.sqrt(size(i, i)) * Math.sqrt(size(j, j)));
        if (Math.abs(matrix[i][j] - matrix[i + 1][j + 1]) > noise
            || Math.abs(matrix[i + 1][j] + matrix[i][j + 1]) > noise) {
          return false;
        }
      }
    }
    return true;
  }

  private double size(int row, int column) {
    return sizes[row][column]
        + sizes[row + 1][column]
        + sizes[row][column + 1]
        + sizes[row + 1][column + 1];
  }

  /** Returns the weights that give it from the entries of its variables' lifted matrix. */
  double[] weightsIn(Beam beam) {
    Triangle shape = beam.shape();
    double[] weights = new double[shape.size()];
    if (beam.hasOne()) {
      weights[0] = matrix[0][0];
    }
    int[] indices = Arrays.stream(complexes).map(beam::indexOf).toArray();
    for (int i = 1; i < matrix.length; i++) {
      int row = indices[(i - 1) / 2];
      int part = (i - 1) % 2;
      if (beam.hasOne()) {
        weights[beam.placeOfPart(row, part)] = 2 * matrix[i][0];
      }
      for (int j = 1; j <= i; j++) {
        int column = indices[(j - 1) / 2];
        int other = (j - 1) % 2;
        double weight = i == j ? matrix[i][j] : 2 * matrix[i][j];
        if (!shape.complex()) {
          weights[shape.place(row + part, column + other)] = weight;
        } else if (part == other) {
          weights[shape.place(row, column)] += weight / 2;
        } else if (row != column) {
          weights[shape.place(row, column) + 1] += (part - other) * weight / 2;
        }
      }
    }
    return weights;
  }
}
