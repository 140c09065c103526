package io.swipt.internal.conic.linear;

import java.util.Arrays;

/**
 * Factors a symmetric matrix as L·D·Lᵀ in place, where the sign of each pivot is known beforehand.
 * The pattern is analysed once, by the elimination tree (Liu, 1990). Indices are in pivot order.
 */
final class SparseLdl {
  /** A pivot below this share of what was added up for it is rounding. */
  private static final double NOISE = 1e-15;

  /** The share that takes its place. */
  private static final double REPLACEMENT = 1e-14;

  /** A larger factor would crowd the heap and make every iteration slow. */
  static final int MOST_ENTRIES = 30_000_000;

  private static final int WORK_BETWEEN_CHECKPOINTS = 1 << 22;

  /** The entries below the diagonal, by columns. */
  final double[] below;

  final double[] diagonal;

  private final double[] signs;
  private final double[] inverses;
  private final int[] starts;
  private final int[] rowOf;
  private final int[] columnOf;

  /** The same entries by rows, as their places in {@link #below}. */
  private final int[] rowStarts;

  private final int[] byRow;
  private final double[] column;

  /** Analyses a pattern, given for each row its columns, of which the earlier ones are read. */
  SparseLdl(int[][] pattern, double[] signs, Runnable checkpoint) {
    int size = pattern.length;
    this.signs = signs;
    diagonal = new double[size];
    inverses = new double[size];
    column = new double[size];
    starts = new int[size + 1];
    rowStarts = new int[size + 1];
    byRow = rowsOfFactor(pattern, checkpoint);
    for (int k : byRow) {
      starts[k + 1]++;
    }
    for (int k = 0; k < size; k++) {
      starts[k + 1] += starts[k];
    }
    below = new double[byRow.length];
    rowOf = new int[byRow.length];
    columnOf = new int[byRow.length];
    int[] free = starts.clone();
    for (int row = 0; row < size; row++) {
      for (int q = rowStarts[row]; q < rowStarts[row + 1]; q++) {
        int slot = free[byRow[q]]++;
        rowOf[slot] = row;
        columnOf[slot] = byRow[q];
        byRow[q] = slot;
      }
    }
  }

  /** A row of L holds the paths up the tree from the matrix's own entries in that row. */
  private int[] rowsOfFactor(int[][] pattern, Runnable checkpoint) {
    int[] parents = new int[pattern.length];
    int[] reachedFrom = new int[pattern.length];
    Indices columns = new Indices();
    for (int row = 0; row < pattern.length; row++) {
      if (row % 64 == 63) {
        checkpoint.run();
      }
      parents[row] = -1;
      reachedFrom[row] = row;
      for (int entry : pattern[row]) {
        for (int k = entry; k < row && reachedFrom[k] != row; k = parents[k]) {
          reachedFrom[k] = row;
          parents[k] = parents[k] < 0 ? row : parents[k];
          columns.add(k);
        }
      }
      if (columns.size() > MOST_ENTRIES) {
        throw new TooDenseException();
      }
      rowStarts[row + 1] = columns.size();
    }
    return columns.toArray();
  }

  /** Returns the place in {@link #below} of an entry off the diagonal. */
  int slot(int one, int other) {
    int k = Math.min(one, other);
    return Arrays.binarySearch(rowOf, starts[k], starts[k + 1], Math.max(one, other));
  }

  /** Returns whether every pivot stood clear of rounding. */
  boolean factor(Runnable checkpoint) {
    boolean isClear = true;
    long work = 0;
    for (int j = 0; j < diagonal.length; j++) {
      double pivot = diagonal[j];
      double size = Math.abs(pivot);
      for (int q = rowStarts[j]; q < rowStarts[j + 1]; q++) {
        int slot = byRow[q];
        int k = columnOf[slot];
        double weight = below[slot] * diagonal[k];
        double part = weight * below[slot];
        pivot -= part;
        size += Math.abs(part);
        int end = starts[k + 1];
        work += end - slot;
        for (int p = slot + 1; p < end; p++) {
          column[rowOf[p]] += weight * below[p];
        }
      }
      if (!(signs[j] * pivot > NOISE * size)) {
        isClear = false;
        pivot = signs[j] * Math.max(Math.abs(pivot), REPLACEMENT * size);
      }
      double inverse = 1 / pivot;
      diagonal[j] = pivot;
      inverses[j] = inverse;
      for (int p = starts[j]; p < starts[j + 1]; p++) {
        below[p] = (below[p] - column[rowOf[p]]) * inverse;
        column[rowOf[p]] = 0;
      }
      if (work > WORK_BETWEEN_CHECKPOINTS) {
        work = 0;
        checkpoint.run();
      }
    }
    return isClear;
  }

  /** Replaces a right-hand side by the solution. */
  void solve(double[] vector) {
    for (int p = 0; p < below.length; p++) {
      vector[rowOf[p]] -= below[p] * vector[columnOf[p]];
    }

    for (int j = vector.length - 1; j >= 0; j--) {
      double value = vector[j] * inverses[j];
      for (int p = starts[j]; p < starts[j + 1]; p++) {
        value -= below[p] * vector[rowOf[p]];
      }
      vector[j] = value;
    }
  }
}
