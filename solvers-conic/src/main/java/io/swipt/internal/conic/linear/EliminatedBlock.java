package io.swipt.internal.conic.linear;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A matrix of variables that few other rows touch. Its variables leave the system, and those rows
 * get their Schur complement C·W⁻¹·Cᵀ, where C has their coefficients on the matrix's entries.
 */
final class EliminatedBlock implements MatrixBlock {
  private final Congruence scaling;
  private final int firstSquare;
  private final int[] variables;

  /** One over the coefficient of each variable in its own row. */
  private final double[] units;

  private final Selection touching;
  private final Gram gram;
  private final SparseMatrix vectors;

  /** The entries of V on the touching rows. */
  private final Selection mixing;

  private final Clique clique;
  private final double[] numbers;
  private final double[] mixed;

  /** Takes the entries of A that the block's variables have in other rows. */
  EliminatedBlock(Congruence scaling, Squares squares, SparseMatrix matrix, int[] entries) {
    this.scaling = scaling;
    firstSquare = squares.firstOf(scaling);
    vectors = squares.vectors();
    variables =
        Arrays.copyOfRange(
            matrix.columnOf, matrix.starts[scaling.from], matrix.starts[scaling.to()]);
    int least = Arrays.stream(variables).min().orElseThrow();
    int[] places = new int[Arrays.stream(variables).max().orElseThrow() + 1 - least];
    for (int place = 0; place < variables.length; place++) {
      places[variables[place] - least] = place;
    }
    touching =
        new Selection(
            entries, matrix.rowOf, k -> places[matrix.columnOf[k] - least], variables.length);
    gram = new Gram(scaling.shape, touching.matrix, 2);
    IntUnaryOperator position = k -> Arrays.binarySearch(touching.lines, vectors.columnOf[k]);
    mixing =
        new Selection(
            IntStream.range(0, vectors.values.length)
                .filter(k -> position.applyAsInt(k) >= 0)
                .toArray(),
            vectors.rowOf,
            position,
            touching.lines.length);
    clique = new Clique(true, mixing.lines, new double[Clique.entries(mixing.lines.length)]);
    units = new double[variables.length];
    numbers = new double[variables.length];
    mixed = new double[touching.lines.length];
  }

  @Override
  public Clique clique() {
    return clique;
  }

  @Override
  public void renew(SparseMatrix matrix, Runnable checkpoint) {
    for (int place = 0; place < units.length; place++) {
      units[place] = 1 / matrix.values[matrix.starts[scaling.from] + place];
    }
    touching.renew(matrix);
    SparseMatrix data = touching.matrix;
    for (int k = 0; k < data.values.length; k++) {
      data.values[k] *= units[data.columnOf[k]];
    }
    gram.renew(scaling.root, checkpoint);
    mixing.renew(vectors);
    SparseMatrix weights = mixing.matrix;
    for (int square = 0; square < weights.rows; square++) {
      Arrays.fill(mixed, 0);
      for (int k = weights.starts[square]; k < weights.starts[square + 1]; k++) {
        for (int row = 0; row < mixed.length; row++) {
          mixed[row] += weights.values[k] * gram.at(weights.columnOf[k], row);
        }
      }
      for (int other = 0; other <= square; other++) {
        clique.values()[Clique.place(square, other)] = weights.rowTimes(other, mixed);
      }
    }
  }

  @Override
  public void reduce(NewtonSystem.Pair sides, double[] others, double[] rows) {
    readCosts(sides);
    toSlack(sides);
    for (int row = 0; row < touching.lines.length; row++) {
      rows[touching.lines[row]] += touching.matrix.rowTimes(row, numbers);
    }
  }

  @Override
  public void restore(NewtonSystem.Pair sides, double[] duals, NewtonSystem.Pair solution) {
    readCosts(sides);
    for (int row = 0; row < mixed.length; row++) {
      mixed[row] = duals[touching.lines[row]];
    }
    touching.matrix.addTransposedProduct(-1, mixed, numbers);
    System.arraycopy(numbers, 0, solution.squares, firstSquare, numbers.length);
    toSlack(sides);
    for (int place = 0; place < numbers.length; place++) {
      solution.variables[variables[place]] = units[place] * numbers[place];
    }
  }

  private void readCosts(NewtonSystem.Pair sides) {
    for (int place = 0; place < numbers.length; place++) {
      numbers[place] = units[place] * sides.variables[variables[place]];
    }
  }

  /** Turns the numbers from y into h + W⁻¹·y. */
  private void toSlack(NewtonSystem.Pair sides) {
    scaling.toSlack(numbers);
    for (int place = 0; place < numbers.length; place++) {
      numbers[place] += sides.squares[firstSquare + place];
    }
  }
}
