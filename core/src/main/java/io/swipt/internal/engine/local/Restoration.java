package io.swipt.internal.engine.local;

import io.swipt.internal.engine.smooth.Tape;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Seeks a point that meets the rows, whatever it costs: Newton's method on half the sum of their
 * squared misses, damped as by Levenberg and Marquardt, with a barrier at the ends of the ranges.
 */
final class Restoration {
  private static final int MOST_ITERATIONS = 200;

  /** It gives up once this many steps have not brought a hundredth less. */
  private static final int PATIENCE = 12;

  /** What E holds for a row that is met, in the row's own units. It then plays no part. */
  private static final double IDLE = 1e12;

  private final Workspace space;
  private final Tape tape;
  private final Yardsticks sticks;
  private final Walls walls;
  private final DampedSystem newton;

  /** How far beyond its limit an inequality is aimed, as a share of its size. */
  private double margin;

  Restoration(Workspace space, Yardsticks sticks) {
    this.space = space;
    this.sticks = sticks;
    tape = space.tape;
    walls = new Walls(space.ranges, space.sizes);
    newton = new DampedSystem(space);
  }

  /**
   * Moves a point until no row fails by more than a share of its size, and returns whether it got
   * there.
   */
  boolean run(double[] point, double tolerance) {
    double least = Double.POSITIVE_INFINITY;
    int idle = 0;
    for (int iteration = 0;
        iteration < MOST_ITERATIONS && idle < PATIENCE && tape.evaluate(point);
        iteration++) {
      space.checkpoint();
      tape.differentiate();
      if (sticks.areStale(point, new double[tape.rowCount()])) {
        sticks.measure(point, new double[tape.rowCount()]);
        least = Double.POSITIVE_INFINITY;
      }
      double violation = space.violation(sticks.rows);
      if (violation <= tolerance) {
        return true;
      }
      margin = 0;
      double missed = squares();
      idle = missed < 0.99 * least ? 0 : idle + 1;
      least = idle == 0 ? missed : least;
      margin = 0.1 * Math.min(0.1, violation);
      double weight = 0.01 * squares() / Math.max(1, walls.count());
      if (iteration == 0) {
        walls.centre(point, weight);
      }
      if (!step(point, weight)) {
        return false;
      }
    }
    return false;
  }

  private double miss(int row) {
    double share = tape.value(row) / sticks.rows[row];
    return tape.isEquation(row) ? share : Math.min(0, share - margin);
  }

  private double squares() {
    double sum = 0;
    for (int j = 0; j < tape.rowCount(); j++) {
      sum += miss(j) * miss(j) / 2;
    }
    return sum;
  }

  private boolean step(double[] point, double weight) {
    int columns = point.length;
    double[] multipliers = new double[tape.rowCount()];
    double[] slopes = new double[columns + multipliers.length];
    double[] diagonal = new double[slopes.length];
    for (int j = 0; j < multipliers.length; j++) {
      multipliers[j] = -miss(j) / sticks.rows[j];
      tape.addSlopes(j, -multipliers[j], slopes);
      diagonal[columns + j] =
          sticks.rows[j] * sticks.rows[j] * (tape.isEquation(j) || miss(j) < 0 ? 1 : IDLE);
    }
    walls.addSlopes(point, weight, slopes);
    walls.addStiffness(point, diagonal);
    space.derivatives.fill(0, multipliers);
    double before = squares();
    if (!newton.factor(diagonal, sticks, 1, 0.01 * Math.sqrt(before))) {
      return false;
    }
    double[] move = newton.solve(Arrays.stream(slopes).map(own -> -own).toArray());
    double slope = IntStream.range(0, columns).mapToDouble(i -> slopes[i] * move[i]).sum();
    double[] trial = new double[columns];
    double longest = walls.longestStep(point, move, 0.99);
    for (double length = longest; length > 1e-12 * longest; length /= 2) {
      for (int i = 0; i < columns; i++) {
        trial[i] = point[i] + length * move[i];
      }
      if (tape.evaluate(trial)
          && squares() - before + weight * walls.rise(point, trial) <= 1e-4 * length * slope) {
        walls.follow(point, move, trial, weight, 0.99, 1);
        System.arraycopy(trial, 0, point, 0, columns);
        return true;
      }
    }
    return false;
  }
}
