package io.swipt.internal.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Sparse linear equations whose matrix is symmetric, and need not be definite. Its pattern is
 * fixed, and its values are overwritten. The pivots keep one order, so whoever fills the matrix
 * keeps its diagonal off 0.
 */
public final class SymmetricSystem {
  /** Says that each of some rows may have an entry in each of some columns, and the reverse. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Block(int[] rows, int[] columns) {}

  private static final int MOST_REFINEMENTS = 3;

  /** A correction below this share of the solution is not worth another. */
  private static final double SETTLED = 1e-8;

  /** The diagonal, and then what is below it row by row. */
  public final double[] values;

  private final int size;
  private final int[] starts;
  private final int[] columnOf;
  private final int[] places;
  private final int[] targets;
  private final SparseLdl factors;
  private final Runnable checkpoint;
  private final double[] shifted;
  private final double[] work;
  private final double[] residual;

  /**
   * Analyses a pattern, or throws {@link TooDenseException}.
   *
   * @param checkpoint is run now and then, and may throw to end the work
   */
  public SymmetricSystem(int size, List<Block> blocks, Runnable checkpoint) {
    this.size = size;
    this.checkpoint = checkpoint;
    int[][] graph = graph(size, blocks);
    int[] order = MinimumDegree.order(graph, checkpoint);
    places = new int[size];
    for (int i = 0; i < size; i++) {
      places[order[i]] = i;
    }
    int[][] pattern = new int[size][];
    starts = new int[size + 1];
    Indices columns = new Indices();
    for (int row = 0; row < size; row++) {
      int[] own = new int[graph[row].length];
      for (int k = 0; k < own.length; k++) {
        own[k] = places[graph[row][k]];
        if (graph[row][k] < row) {
          columns.add(graph[row][k]);
        }
      }
      pattern[places[row]] = own;
      starts[row + 1] = columns.size();
    }
    columnOf = columns.toArray();
    factors = new SparseLdl(pattern, new double[size], checkpoint);
    targets = new int[columnOf.length];
    for (int row = 0; row < size; row++) {
      for (int k = starts[row]; k < starts[row + 1]; k++) {
        targets[k] = factors.slot(places[row], places[columnOf[k]]);
      }
    }
    values = new double[size + columnOf.length];
    shifted = new double[size];
    work = new double[size];
    residual = new double[size];
  }

  /** Returns each row's other columns, in rising order. */
  private static int[][] graph(int size, List<Block> blocks) {
    List<List<int[]>> partners = new ArrayList<>(size);
    for (int row = 0; row < size; row++) {
      partners.add(new ArrayList<>());
    }
    for (Block block : blocks) {
      for (int row : block.rows) {
        partners.get(row).add(block.columns);
      }
      for (int k = 0; k < block.columns.length && block.columns != block.rows; k++) {
        partners.get(block.columns[k]).add(block.rows);
      }
    }
    int[][] graph = new int[size][];
    int[] metBy = new int[size];
    long entries = 0;
    for (int row = 0; row < size; row++) {
      Indices own = new Indices();
      metBy[row] = row + 1;
      for (int[] columns : partners.get(row)) {
        for (int column : columns) {
          if (metBy[column] != row + 1) {
            metBy[column] = row + 1;
            own.add(column);
          }
        }
      }
      entries += own.size();
      if (entries > SparseLdl.MOST_ENTRIES) {
        throw new TooDenseException();
      }
      graph[row] = own.toArray();
      Arrays.sort(graph[row]);
    }
    return graph;
  }

  /** Returns the place in {@link #values} of an entry of the pattern. */
  public int slot(int one, int other) {
    int row = Math.max(one, other);
    return one == other
        ? row
        : size + Arrays.binarySearch(columnOf, starts[row], starts[row + 1], Math.min(one, other));
  }

  /**
   * Factors the matrix with more on its diagonal. Returns how many eigenvalues are negative, or −1
   * if rounding hides that.
   */
  public int factor(double[] shift) {
    Arrays.fill(factors.below, 0);
    for (int k = 0; k < targets.length; k++) {
      factors.below[targets[k]] = values[size + k];
    }
    for (int i = 0; i < size; i++) {
      shifted[i] = values[i] + shift[i];
      factors.diagonal[places[i]] = shifted[i];
    }
    if (!factors.factor(checkpoint)) {
      return -1;
    }
    int negative = 0;
    for (double pivot : factors.diagonal) {
      negative += pivot < 0 ? 1 : 0;
    }
    return negative;
  }

  /**
   * Returns the solution for the matrix that was last factored, refined until it settles in some
   * units.
   */
  public double[] solve(double[] right, double[] units) {
    double[] solution = new double[size];
    for (int round = 0; round <= MOST_REFINEMENTS; round++) {
      subtractProduct(right, solution, round > 0);
      for (int i = 0; i < size; i++) {
        work[places[i]] = residual[i];
      }
      factors.solve(work);
      double correction = 0;
      double length = 0;
      for (int i = 0; i < size; i++) {
        solution[i] += work[places[i]];
        correction += Math.abs(work[places[i]]) / units[i];
        length += Math.abs(solution[i]) / units[i];
      }
      if (correction <= SETTLED * length) {
        break;
      }
    }
    return solution;
  }

  private void subtractProduct(double[] right, double[] vector, boolean isNotZero) {
    System.arraycopy(right, 0, residual, 0, size);
    for (int row = 0; row < size && isNotZero; row++) {
      double own = vector[row];
      double sum = shifted[row] * own;
      for (int k = starts[row]; k < starts[row + 1]; k++) {
        sum += values[size + k] * vector[columnOf[k]];
        residual[columnOf[k]] -= values[size + k] * own;
      }
      residual[row] -= sum;
    }
  }
}
