package io.swipt.internal.conic.linear;

import java.util.stream.IntStream;

/**
 * A matrix inequality in eliminated variables. Its rows stay in the system, with W⁻¹ among them.
 */
final class KeptBlock implements MatrixBlock {
  private final Congruence scaling;
  private final int firstSquare;
  private final Gram gram;
  private final double[] numbers;

  KeptBlock(Congruence scaling, Squares squares) {
    this.scaling = scaling;
    firstSquare = squares.firstOf(scaling);
    numbers = new double[scaling.shape.size()];
    SparseMatrix.Builder identity = new SparseMatrix.Builder();
    for (int place = 0; place < numbers.length; place++) {
      identity.add(place, 1);
      identity.endRow();
    }
    gram = new Gram(scaling.shape, identity.build(numbers.length), 2);
  }

  @Override
  public Clique clique() {
    return new Clique(
        true, IntStream.range(firstSquare, firstSquare + numbers.length).toArray(), gram.values);
  }

  @Override
  public void renew(SparseMatrix matrix, Runnable checkpoint) {
    gram.renew(scaling.root, checkpoint);
  }

  @Override
  public void error(
      NewtonSystem.Pair solution, double mu, NewtonSystem.Pair error, NewtonSystem.Pair measured) {
    System.arraycopy(solution.squares, firstSquare, numbers, 0, numbers.length);
    scaling.toSlack(numbers);
    for (int place = 0; place < numbers.length; place++) {
      numbers[place] = error.squares[firstSquare + place] += numbers[place];
    }
    scaling.toScaled(numbers);
    for (int place = 0; place < numbers.length; place++) {
      measured.squares[firstSquare + place] = numbers[place] / Math.sqrt(mu);
    }
  }
}
