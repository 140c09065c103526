package io.swipt.internal.linalg;

import java.util.Arrays;

/**
 * Factors a symmetric matrix as L·D·Lᵀ in place, with its pivots in an order that is fixed
 * beforehand. The pattern is analysed once, by the elimination tree (Liu, 1990). Indices are in
 * pivot order.
 */
public final class SparseLdl {
  /** A pivot below this share of what was added up for it is rounding. */
  private static final double NOISE = 1e-15;

  /** The share that takes its place. */
  private static final double REPLACEMENT = 1e-14;

  /** A larger factor would crowd the heap and make every iteration slow. */
  public static final int MOST_ENTRIES = 30_000_000;

  private static final int WORK_BETWEEN_CHECKPOINTS = 1 << 22;

  /** The entries below the diagonal, by columns. */
  public final double[] below;

  public final double[] diagonal;

  private final double[] signs;
  private final double[] inverses;
  private final int[] starts;
  private final int[] rowOf;
  private final int[] columnOf;

  /** The same entries by rows, as their places in {@link #below}. */
  private final int[] rowStarts;

  private final int[] byRow;
  private final double[] column;

  /** For each column, how many of those after it have the same rows further down. */
  private final int[] twins;

  /**
   * Analyses a pattern, given for each row its columns, of which the earlier ones are read.
   *
   * @param signs the sign that each pivot must have, or 0 for either
   */
  public SparseLdl(int[][] pattern, double[] signs, Runnable checkpoint) {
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
      }
    }
    System.arraycopy(rowStarts, 0, free, 0, size);
    for (int slot = 0; slot < below.length; slot++) {
      byRow[free[rowOf[slot]]++] = slot;
    }
    twins = new int[size];
    for (int k = size - 2; k >= 0; k--) {
      int from = starts[k] < starts[k + 1] && rowOf[starts[k]] == k + 1 ? starts[k] + 1 : starts[k];
      twins[k] =
          Arrays.equals(rowOf, from, starts[k + 1], rowOf, starts[k + 1], starts[k + 2])
              ? twins[k + 1] + 1
              : 0;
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
  public int slot(int one, int other) {
    int k = Math.min(one, other);
    return Arrays.binarySearch(rowOf, starts[k], starts[k + 1], Math.max(one, other));
  }

  /** Returns whether every pivot stood clear of rounding. */
  public boolean factor(Runnable checkpoint) {
    boolean isClear = true;
    long work = 0;
    for (int j = 0; j < diagonal.length; j++) {
      double pivot = diagonal[j];
      double size = Math.abs(pivot);
      int next = rowStarts[j];
      while (next < rowStarts[j + 1]) {
        int k = columnOf[byRow[next]];
        int count = twins[k] >= 3 && k + 3 < j ? 4 : 1;
        work += (long) count * (starts[k + 1] - byRow[next]);
        if (count == 4) {
          addFour(byRow[next], byRow[next + 1], byRow[next + 2], byRow[next + 3]);
        } else {
          addOne(byRow[next]);
        }
        for (int end = k + count; k < end; k++) {
          double entry = below[byRow[next++]];
          double part = entry * diagonal[k] * entry;
          pivot -= part;
          size += Math.abs(part);
        }
      }
      double sign = signs[j] == 0 ? Math.copySign(1, pivot) : signs[j];
      if (!(sign * pivot > NOISE * size)) {
        isClear = false;
        pivot = sign * Math.max(Math.abs(pivot), REPLACEMENT * size);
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

  /** Adds what is below an entry, in its column, to the column at hand. */
  private void addOne(int slot) {
    int k = columnOf[slot];
    double weight = below[slot] * diagonal[k];
    for (int p = slot + 1; p < starts[k + 1]; p++) {
      column[rowOf[p]] += weight * below[p];
    }
  }

  /** Adds four columns of one pattern likewise, with a quarter of the scattered stores. */
  private void addFour(int first, int second, int third, int fourth) {
    int k = columnOf[first];
    double firstWeight = below[first] * diagonal[k];
    double secondWeight = below[second] * diagonal[k + 1];
    double thirdWeight = below[third] * diagonal[k + 2];
    double fourthWeight = below[fourth] * diagonal[k + 3];
    int length = starts[k + 1] - first;
    for (int p = 1; p < length; p++) {
      column[rowOf[first + p]] +=
          firstWeight * below[first + p]
              + secondWeight * below[second + p]
              + (thirdWeight * below[third + p] + fourthWeight * below[fourth + p]);
    }
  }

  /** Replaces a right-hand side by the solution. */
  public void solve(double[] vector) {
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
