package io.swipt.internal.conic.linear;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A matrix inequality whose rows leave the system, and add Aᵀ·W·A to its variables' block. */
final class FoldedBlock implements MatrixBlock {
  private final Congruence scaling;
  private final int firstSquare;
  private final Selection columns;
  private final Gram gram;
  private final double[] numbers;
  private final double[] own;

  FoldedBlock(Congruence scaling, Squares squares, SparseMatrix matrix) {
    this.scaling = scaling;
    firstSquare = squares.firstOf(scaling);
    numbers = new double[scaling.shape.size()];
    columns =
        new Selection(
            IntStream.range(matrix.starts[scaling.from], matrix.starts[scaling.to()]).toArray(),
            matrix.columnOf,
            k -> matrix.rowOf[k] - scaling.from,
            numbers.length);
    gram = new Gram(scaling.shape, columns.matrix, 1);
    own = new double[columns.lines.length];
  }

  @Override
  public Clique clique() {
    return new Clique(false, columns.lines, gram.values);
  }

  @Override
  public void renew(SparseMatrix matrix, Runnable checkpoint) {
    columns.renew(matrix);
    gram.renew(scaling.inverseAdjoint, checkpoint);
  }

  @Override
  public void reduce(NewtonSystem.Pair sides, double[] variables, double[] rows) {
    System.arraycopy(sides.squares, firstSquare, numbers, 0, numbers.length);
    scaling.toDual(numbers);
    for (int i = 0; i < own.length; i++) {
      variables[columns.lines[i]] += columns.matrix.rowTimes(i, numbers);
    }
  }

  @Override
  public void restore(NewtonSystem.Pair sides, double[] duals, NewtonSystem.Pair solution) {
    Arrays.setAll(own, i -> solution.variables[columns.lines[i]]);
    Arrays.setAll(numbers, place -> -sides.squares[firstSquare + place]);
    columns.matrix.addTransposedProduct(1, own, numbers);
    scaling.toDual(numbers);
    System.arraycopy(numbers, 0, solution.squares, firstSquare, numbers.length);
  }
}
