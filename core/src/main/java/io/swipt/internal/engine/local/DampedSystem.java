package io.swipt.internal.engine.local;

import io.swipt.internal.linalg.SymmetricSystem;

/**
 * Newton's equations [H + D, Jᵀ; J, −E]. Where the model bends the wrong way, D grows until the
 * matrix has one negative eigenvalue for each row and no more, so that the step goes downhill.
 */
final class DampedSystem {
  /**
   * The least that D and E hold, in the yardsticks' units, since the pivots cannot be reordered.
   */
  private static final double LEAST = 1e-9;

  private static final double FIRST_DAMPING = 1e-3;
  private static final double MOST_DAMPING = 1e20;

  /**
   * The share of a column's own second derivative that joins its damping, should its yardstick be
   * too long.
   */
  private static final double OWN_SHARE = 1e-3;

  private final SymmetricSystem system;
  private final int columns;
  private final double[] shift;
  private final double[] units;
  private double damping;
  private double lastNeeded;

  DampedSystem(Workspace space) {
    system = space.derivatives.system();
    columns = space.sizes.length;
    shift = new double[columns + space.tape.rowCount()];
    units = new double[shift.length];
  }

  /** Returns the damping that the last factorisation needed. */
  double damping() {
    return damping;
  }

  /** Returns the size of a column's second derivative. */
  double bend(int column) {
    return Math.abs(system.values[column]);
  }

  /**
   * Factors the filled matrix, and returns false if no damping helps.
   *
   * @param diagonal what D and then E hold before any damping
   * @param least the damping to start from
   */
  boolean factor(double[] diagonal, Yardsticks sticks, double costSize, double least) {
    for (damping = 0; damping < MOST_DAMPING; damping = next()) {
      if (isConvex(diagonal, sticks, costSize, least + damping)) {
        lastNeeded = damping > 0 ? damping : lastNeeded / 4;
        return true;
      }
    }
    return false;
  }

  /** Factors it with one damping, and returns whether that is enough. */
  boolean isConvex(double[] diagonal, Yardsticks sticks, double costSize, double given) {
    for (int j = 0; j < sticks.rows.length; j++) {
      units[columns + j] = costSize / sticks.rows[j];
      shift[columns + j] = -diagonal[columns + j] - LEAST * sticks.rows[j] / units[columns + j];
    }
    for (int i = 0; i < columns; i++) {
      units[i] = sticks.columns[i];
      shift[i] =
          diagonal[i] + (LEAST + given) * (costSize / units[i] / units[i] + OWN_SHARE * bend(i));
    }
    return system.factor(shift) == sticks.rows.length;
  }

  private double next() {
    if (damping == 0) {
      return lastNeeded == 0 ? FIRST_DAMPING : Math.max(LEAST, lastNeeded / 4);
    }
    return damping * (lastNeeded == 0 ? 10 : 6);
  }

  /**
   * Makes the next search for a damping start higher, after one that was barely enough gave a wild
   * step.
   */
  void stiffen() {
    lastNeeded = damping > 0 ? 8 * damping : lastNeeded;
  }

  double[] solve(double[] right) {
    return system.solve(right, units);
  }
}
