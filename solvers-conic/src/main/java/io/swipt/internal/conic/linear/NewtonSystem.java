package io.swipt.internal.conic.linear;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Solves for x and y in
 *
 * <pre>Gᵀy = f,   G·x − S·y = h,   with G = V·A,</pre>
 *
 * <p>where the rows of V and the diagonal S are the vectors and signs of some {@link Squares}. On
 * the rows of a {@link Congruence}, S is the inverse of its W. All that depends on the patterns
 * alone is done once, in the constructor.
 */
public final class NewtonSystem {
  /** Something with a part for each variable and one for each square. */
  public static final class Pair {
    public final double[] variables;
    public final double[] squares;

    private Pair(int variableCount, int squareCount) {
      variables = new double[variableCount];
      squares = new double[squareCount];
    }

    private void set(Pair other) {
      System.arraycopy(other.variables, 0, variables, 0, variables.length);
      System.arraycopy(other.squares, 0, squares, 0, squares.length);
    }

    public double dot(Pair other) {
      return Vectors.dot(variables, other.variables) + Vectors.dot(squares, other.squares);
    }

    public void add(double weight, Pair other) {
      Vectors.add(weight, other.variables, variables);
      Vectors.add(weight, other.squares, squares);
    }
  }

  private final SparseMatrix vectors;
  private final List<MatrixBlock> blocks;
  private final SparseSystem sparse;
  private final int variableCount;

  /** The squares that come before those of the matrix blocks. */
  private final int plainSquares;

  /** The entries of A that the sparse part lacks. */
  private final Selection leftOut;

  private final Pair reduced;
  private final double[] rows;
  private final double[] duals;

  /**
   * Analyses the patterns.
   *
   * @param checkpoint is run now and then during long work, and may throw to end it
   */
  public NewtonSystem(Squares squares, SparseMatrix matrix, Runnable checkpoint) {
    MatrixBlocks plan = new MatrixBlocks(squares, matrix);
    vectors = squares.vectors();
    blocks = plan.all;
    variableCount = matrix.columns;
    plainSquares = blocks.isEmpty() ? vectors.rows : squares.firstOf(squares.congruences().get(0));
    IntPredicate kept = k -> blocks.isEmpty() || plan.keeps(matrix.rowOf[k], matrix.columnOf[k]);
    sparse =
        new SparseSystem(
            new Squares(vectors, plan.signs, List.of()),
            matrix,
            kept,
            blocks.stream().map(MatrixBlock::clique).toList(),
            checkpoint);
    leftOut =
        new Selection(
            IntStream.range(0, blocks.isEmpty() ? 0 : matrix.values.length)
                .filter(kept.negate())
                .toArray(),
            matrix.rowOf,
            k -> matrix.columnOf[k],
            matrix.columns);
    reduced = newPair();
    rows = new double[matrix.rows];
    duals = new double[matrix.rows];
  }

  public Pair newPair() {
    return new Pair(variableCount, vectors.rows);
  }

  /** Returns how many numbers it holds, roughly. */
  public long size() {
    return sparse.size() + leftOut.matrix.values.length + 16L * (vectors.rows - plainSquares);
  }

  /** Sets the units in which each variable's part of f, and the whole of xᵀf, are about 1. */
  public void setUnits(double[] variableSizes, double costSize) {
    sparse.setUnits(variableSizes, costSize);
  }

  /** Factors the system for the present values of the squares and of A. */
  public void factor(SparseMatrix matrix, Runnable checkpoint) {
    leftOut.renew(matrix);
    for (MatrixBlock block : blocks) {
      block.renew(matrix, checkpoint);
    }
    sparse.factor(matrix, checkpoint);
  }

  /** Solves the regularised system for the right-hand sides f and h. */
  public void solve(Pair sides, Pair solution) {
    if (blocks.isEmpty()) {
      sparse.solve(sides, solution);
      return;
    }
    reduced.set(sides);
    Arrays.fill(rows, 0);
    for (MatrixBlock block : blocks) {
      block.reduce(sides, reduced.variables, rows);
    }
    subtractRows(reduced);
    sparse.solve(reduced, solution);
    findDuals(solution);
    for (MatrixBlock block : blocks) {
      block.restore(sides, duals, solution);
    }
  }

  /**
   * Writes what a solution leaves of the right-hand sides, and returns the largest part of that.
   *
   * @param measured gets each part as a multiple of what a point of the central path at μ leaves
   */
  public double error(Pair sides, Pair solution, double mu, Pair error, Pair measured) {
    error.set(sides);
    if (!blocks.isEmpty()) {
      findDuals(solution);
      Arrays.fill(rows, 0);
      SparseMatrix entries = leftOut.matrix;
      for (int k = 0; k < entries.values.length; k++) {
        int row = leftOut.lines[entries.rowOf[k]];
        error.variables[entries.columnOf[k]] -= entries.values[k] * duals[row];
        rows[row] += entries.values[k] * solution.variables[entries.columnOf[k]];
      }
      subtractRows(error);
    }
    sparse.error(solution, mu, error, measured);
    for (MatrixBlock block : blocks) {
      block.error(solution, mu, error, measured);
    }
    return Math.max(Vectors.largest(measured.variables), Vectors.largest(measured.squares));
  }

  private void findDuals(Pair solution) {
    Arrays.fill(duals, 0);
    vectors.addTransposedProduct(1, solution.squares, duals);
  }

  private void subtractRows(Pair sides) {
    for (int square = 0; square < vectors.rows; square++) {
      sides.squares[square] -= vectors.rowTimes(square, rows);
    }
  }
}
