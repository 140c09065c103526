package io.swipt.internal.engine.local;

import io.swipt.internal.engine.smooth.Tape;
import java.util.Arrays;

/**
 * The sizes by which a search measures its variables, its rows and its cost. They follow the point,
 * so that every tolerance is relative to the terms that are there. The search itself stays in the
 * user's units.
 */
final class Yardsticks {
  /** They are taken anew once a size has changed by this factor. */
  private static final double STALE = 100;

  /** The share of its first size at which something counts as gone. */
  private static final double GONE = 1e-24;

  /** The share of its terms down to which a cost that cancels is followed. */
  private static final double CANCELLED = 1e-4;

  /** The share of its size by which a row fails at a point that is far from meeting it. */
  private static final double FAR = 1e-3;

  final double[] columns;
  final double[] rows;

  /** The cost's size, shared out among the walls. */
  double cost;

  private final Workspace space;
  private final Tape tape;
  private final double shares;
  private final double[] firstRows;
  private final double firstCost;

  /** Measures at a point where the tape has been differentiated. */
  Yardsticks(Workspace space, double[] point, int walls) {
    this.space = space;
    tape = space.tape;
    shares = Math.max(1, walls);
    columns = space.sizes.clone();
    rows = new double[tape.rowCount()];
    firstRows = new double[rows.length];
    measureColumns(point);
    for (int j = 0; j < rows.length; j++) {
      rows[j] = orOne(Math.max(tape.largestTerm(j), 0.1 * reach(j)));
      firstRows[j] = rows[j];
    }
    cost = orOne(Math.max(costAt(point), 0.1 * reach(rows.length))) / shares;
    firstCost = cost;
  }

  private static double orOne(double size) {
    return size > 0 && Double.isFinite(size) ? size : 1;
  }

  /**
   * Far from meeting the rows, a point says little of the sizes at the solution, so they only grow.
   */
  void measure(double[] point, double[] multipliers) {
    int keeps = isFar() ? 1 : 0;
    double[] before = columns.clone();
    measureColumns(point);
    Arrays.setAll(columns, i -> Math.max(columns[i], keeps * before[i]));
    Arrays.setAll(rows, j -> Math.max(rowSize(j), keeps * rows[j]));
    cost = Math.max(costSize(point, multipliers), keeps * cost);
  }

  private boolean isFar() {
    return space.violation(rows) > FAR;
  }

  boolean areStale(double[] point, double[] multipliers) {
    boolean isFar = isFar();
    for (int i = 0; i < columns.length; i++) {
      if (extent(i, point) > STALE * columns[i]) {
        return true;
      }
    }
    for (int j = 0; j < rows.length; j++) {
      if (differ(rowSize(j), rows[j], isFar)) {
        return true;
      }
    }
    return differ(costSize(point, multipliers), cost, isFar);
  }

  /**
   * Returns whether the cost has all but vanished, so that rounding may hide what is left to gain.
   */
  boolean isCostNegligible() {
    return cost <= 1e-12 * firstCost;
  }

  private static boolean differ(double now, double before, boolean onlyGrows) {
    return now > STALE * before || (!onlyGrows && before > STALE * now);
  }

  private double extent(int column, double[] point) {
    return Math.min(Math.abs(point[column]), space.widths[column]);
  }

  /**
   * A column is as large as its value, and not far larger than it takes to change some row wholly.
   */
  private void measureColumns(double[] point) {
    Arrays.fill(columns, Double.POSITIVE_INFINITY);
    for (int j = 0; j <= rows.length; j++) {
      int[] own = tape.columnsOf(j);
      double terms = tape.largestTerm(j);
      for (int k = 0; k < own.length && terms > 0; k++) {
        columns[own[k]] = Math.min(columns[own[k]], terms / Math.abs(tape.slopesOf(j)[k]));
      }
    }
    for (int i = 0; i < columns.length; i++) {
      double extent = extent(i, point);
      double matters = Math.max(GONE * space.sizes[i], Math.max(extent, columns[i]));
      columns[i] = Math.max(extent, Math.min(space.sizes[i], STALE * matters));
    }
  }

  /** Returns the most that one column changes a row, or the cost, over its own size. */
  private double reach(int row) {
    int[] own = tape.columnsOf(row);
    double[] slopes = tape.slopesOf(row);
    double reach = 0;
    for (int k = 0; k < own.length; k++) {
      reach = Math.max(reach, Math.abs(slopes[k]) * columns[own[k]]);
    }
    return reach;
  }

  private double rowSize(int row) {
    return Math.max(Math.max(tape.largestTerm(row), 1e-3 * reach(row)), GONE * firstRows[row]);
  }

  private double costAt(double[] point) {
    double terms = tape.costTerms();
    double size = Math.min(terms, Math.max(Math.abs(tape.cost()), CANCELLED * terms));
    int[] own = tape.columnsOf(rows.length);
    double[] slopes = tape.slopesOf(rows.length);
    for (int k = 0; k < own.length; k++) {
      size = Math.max(size, Math.abs(slopes[k]) * extent(own[k], point));
    }
    return size;
  }

  /** A cost near 0 is known only as well as the rows that hold it there. */
  private double costSize(double[] point, double[] multipliers) {
    if (tape.columnsOf(rows.length).length == 0) {
      return firstCost;
    }
    double held = GONE * firstCost;
    for (int j = 0; j < rows.length; j++) {
      held =
          Math.max(
              held,
              CANCELLED * Math.min(firstCost, Math.abs(multipliers[j]) * tape.largestTerm(j)));
    }
    return Math.max(held, costAt(point) / shares);
  }
}
