package io.swipt.internal.engine.local;

import io.swipt.internal.engine.formula.Range;
import io.swipt.internal.engine.formula.WrittenModel;
import io.swipt.internal.engine.smooth.Tape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One run of a primal-dual interior-point method with a filter line search (Wächter and Biegler,
 * 2006). It follows the minima of cost − weight·Σ ln(distance to a wall) as the weight falls. A
 * point holds the columns and then a slack for each row, which an inequality must equal.
 */
final class Descent {
  /** How a run ended. */
  enum Ending {
    STATIONARY,
    SADDLE,
    STALLED,
    DIVERGED,
    INFEASIBLE
  }

  private static final int MOST_ITERATIONS = 1000;
  private static final int MOST_RESTORATIONS = 8;

  /** The last weight, as a share of the cost's size. */
  private static final double LAST_LEVEL = 1e-10;

  /** The error up to which a point that rounding keeps from moving counts as stationary. */
  private static final double ACCEPTABLE = 1e-5;

  private static final double FEASIBLE = 0.1 * WrittenModel.TOLERANCE;
  private static final double NEARLY_FEASIBLE = 1e-7;

  /** A column this many times its size has run away. */
  private static final double FARTHEST = 1e20;

  /** A step moves no column by more than this many times its yardstick. */
  private static final double LONGEST_MOVE = 3;

  /** A stationary point that needs more damping than this is one where the model bends downhill. */
  private static final double SADDLE_DAMPING = 1e-4;

  private static final int MOST_IDLE_STEPS = 4;

  private final Workspace space;
  private final Tape tape;
  private final int columns;
  private final int rows;
  private final Walls walls;
  private final DampedSystem newton;
  private final Filter filter = new Filter();
  private final Yardsticks sticks;
  private final double[] multipliers;
  private final List<Double> history = new ArrayList<>();
  private double[] point;
  private double @Nullable [] bestFeasible;
  private double level;
  private int idleSteps;

  /**
   * Prepares a run from columns at which the tape was last evaluated, and has a value.
   *
   * @param level the first weight, as a share of the cost's size. A small one stays near the start.
   */
  Descent(Workspace space, double[] start, double level) {
    this.space = space;
    this.level = level;
    tape = space.tape;
    columns = start.length;
    rows = tape.rowCount();
    List<Range> ranges = new ArrayList<>(space.ranges);
    IntStream.range(0, rows)
        .forEach(j -> ranges.add(tape.isEquation(j) ? Range.ALL : Range.NOT_NEGATIVE));
    walls = new Walls(ranges, space.sizes);
    newton = new DampedSystem(space);
    multipliers = new double[rows];
    point = Arrays.copyOf(start, columns + rows);
    tape.differentiate();
    sticks = new Yardsticks(space, point, walls.count());
  }

  /** Returns the columns where the run ended. */
  double[] point() {
    return Arrays.copyOf(point, columns);
  }

  double costSize() {
    return sticks.cost * shares();
  }

  double[] yardsticks() {
    return sticks.columns;
  }

  /** Returns the columns of the best iterate that all but met the rows. */
  Optional<double[]> bestFeasible() {
    return Optional.ofNullable(bestFeasible);
  }

  /** Returns the cost of each such iterate that was the best so far. */
  List<Double> history() {
    return history;
  }

  Ending run() {
    begin();
    int restorations = 0;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      space.checkpoint();
      tape.differentiate();
      space.derivatives.fill(1, multipliers);
      if (sticks.areStale(point, multipliers)) {
        remeasure();
      }
      record();
      if (hasRunAway()) {
        return Ending.DIVERGED;
      }
      while (level > LAST_LEVEL && (isIdle() || error() <= level)) {
        level = Math.max(LAST_LEVEL, Math.min(0.2 * level, Math.pow(level, 1.5)));
        remeasure();
      }
      if (level == LAST_LEVEL
          && (isIdle() || (error() <= 10 * level && space.violation(sticks.rows) <= FEASIBLE))) {
        return ending();
      }
      if (!step()) {
        tape.evaluate(point);
        if (space.violation(sticks.rows) <= NEARLY_FEASIBLE
            && mismatch(point) <= NEARLY_FEASIBLE * rows) {
          idleSteps = MOST_IDLE_STEPS;
        } else if (++restorations > MOST_RESTORATIONS) {
          return Ending.STALLED;
        } else if (!restore()) {
          return Ending.INFEASIBLE;
        }
      }
    }
    return Ending.STALLED;
  }

  private Ending ending() {
    if (error() > ACCEPTABLE && !sticks.isCostNegligible()) {
      return Ending.STALLED;
    }
    return newton.damping() == 0
            || sticks.isCostNegligible()
            || newton.isConvex(diagonal(), sticks, sticks.cost, SADDLE_DAMPING)
        ? Ending.STATIONARY
        : Ending.SADDLE;
  }

  private boolean isIdle() {
    return idleSteps >= MOST_IDLE_STEPS;
  }

  private boolean hasRunAway() {
    return Math.abs(tape.cost()) > 1e200
        || IntStream.range(0, columns)
            .anyMatch(
                i ->
                    Math.abs(point[i]) > FARTHEST * space.sizes[i]
                        && space.widths[i] == Double.POSITIVE_INFINITY);
  }

  private double weight() {
    return level * sticks.cost;
  }

  private void begin() {
    double margin = Math.min(0.1, Math.sqrt(level));
    for (int j = 0; j < rows; j++) {
      point[columns + j] =
          tape.isEquation(j) ? 0 : Math.max(Math.abs(tape.value(j)), margin * sticks.rows[j]);
    }
    walls.centre(point, weight());
    estimateMultipliers();
    filter.clear(mismatch(point));
    idleSteps = 0;
  }

  /**
   * Starts from the multipliers that balance the cost's slopes best. With none, the first step
   * would not see the rows bend, and would take a power that is minimised to 0, where no row has a
   * slope.
   */
  private void estimateMultipliers() {
    Arrays.fill(multipliers, 0);
    double[] right = lagrangianSlopes();
    double[] diagonal = new double[point.length];
    for (int i = 0; i < columns; i++) {
      Range range = space.ranges.get(i);
      double room = Math.min(point[i] - range.lower(), range.upper() - point[i]);
      diagonal[i] = sticks.cost * shares() / room / room;
    }
    for (int j = 0; j < rows; j++) {
      diagonal[columns + j] =
          Math.pow(point[columns + j], 2) / sticks.cost / shares() * (tape.value(j) < 0 ? 0.01 : 1);
    }
    space.derivatives.fill(0, multipliers);
    if (rows > 0 && newton.factor(diagonal, sticks, sticks.cost * shares(), 1)) {
      double[] solution = newton.solve(right);
      for (int j = 0; j < rows; j++) {
        multipliers[j] = solution[columns + j];
      }
      walls.raise(columns, multipliers);
    }
    adoptSlackMultipliers();
  }

  private int shares() {
    return Math.max(1, walls.count());
  }

  /** An inequality's multiplier is that of its slack's wall. */
  private void adoptSlackMultipliers() {
    double[] forces = new double[point.length];
    walls.addForces(0, forces);
    for (int j = 0; j < rows; j++) {
      multipliers[j] = tape.isEquation(j) ? multipliers[j] : -forces[columns + j];
    }
  }

  private void remeasure() {
    sticks.measure(point, multipliers);
    filter.clear(mismatch(point));
    idleSteps = 0;
  }

  private void record() {
    double best = history.isEmpty() ? Double.POSITIVE_INFINITY : history.get(history.size() - 1);
    if (tape.cost() < best && space.violation(sticks.rows) <= NEARLY_FEASIBLE) {
      bestFeasible = point();
      history.add(tape.cost());
    }
  }

  private boolean restore() {
    double[] restored = point();
    boolean found =
        new Restoration(space, sticks)
            .run(restored, Math.min(1e-3, 0.01 * space.violation(sticks.rows)));
    point = Arrays.copyOf(restored, point.length);
    tape.evaluate(point);
    tape.differentiate();
    Arrays.fill(multipliers, 0);
    sticks.measure(point, multipliers);
    level = Math.max(level, 1e-4);
    begin();
    return found;
  }

  /** Returns how far the rows are from their slacks, where the tape was last evaluated. */
  private double mismatch(double[] at) {
    double sum = 0;
    for (int j = 0; j < rows; j++) {
      sum += Math.abs(tape.value(j) - at[columns + j]) / sticks.rows[j];
    }
    return sum;
  }

  /** Returns the slopes of the Lagrangian, without the walls. */
  private double[] lagrangianSlopes() {
    double[] slopes = new double[point.length];
    tape.addSlopes(rows, 1, slopes);
    for (int j = 0; j < rows; j++) {
      tape.addSlopes(j, -multipliers[j], slopes);
    }
    return slopes;
  }

  /** Returns how far the point is from the minimum for the current weight. */
  private double error() {
    double error = walls.imbalance(point, weight()) / sticks.cost;
    double[] slopes = lagrangianSlopes();
    walls.addForces(weight(), slopes);
    for (int i = 0; i < columns; i++) {
      double reach = Math.min(sticks.columns[i], Math.sqrt(sticks.cost / newton.bend(i)));
      error = Math.max(error, Math.abs(slopes[i]) * reach / sticks.cost / shares());
    }
    for (int j = 0; j < rows; j++) {
      error = Math.max(error, Math.abs(tape.value(j) - point[columns + j]) / sticks.rows[j]);
    }
    return error;
  }

  /** Takes one step, and returns false if none is found. */
  private boolean step() {
    double[] diagonal = diagonal();
    return newton.factor(diagonal, sticks, sticks.cost, 0) && new Step(diagonal).search();
  }

  private double[] diagonal() {
    double[] diagonal = new double[point.length];
    walls.addStiffness(point, diagonal);
    for (int j = 0; j < rows; j++) {
      diagonal[columns + j] = tape.isEquation(j) ? 0 : 1 / diagonal[columns + j];
    }
    return diagonal;
  }

  /** Newton's direction from the current point, and the search along it. */
  private final class Step {
    private static final double SUFFICIENT = 1e-6;
    private static final double SMALL_MISMATCH = 1e-4;
    private static final double SHORTEST = 1e-9;
    private static final int MOST_CORRECTIONS = 3;

    private final double[] diagonal;
    private final double[] right = lagrangianSlopes();
    private final double[] misses = new double[rows];
    private final double[] changes = new double[rows];
    private final double cost = tape.cost();
    private final double before = mismatch(point);
    private final double most = Math.max(0.99, 1 - level);

    /** A change in the cost below this, in its yardstick, may be rounding. */
    private final double noise = 1e-14 * (Math.abs(cost) + tape.costTerms()) / sticks.cost;

    private double slope;

    Step(double[] diagonal) {
      this.diagonal = diagonal;
      walls.addSlopes(point, weight(), right);
      Arrays.setAll(right, i -> -right[i]);
      Arrays.setAll(misses, j -> tape.value(j) - point[columns + j]);
    }

    boolean search() {
      double[] move = direction();
      double[] slopes = new double[point.length];
      tape.addSlopes(rows, 1, slopes);
      walls.addSlopes(point, weight(), slopes);
      for (int i = 0; i < move.length; i++) {
        slope += slopes[i] * move[i] / sticks.cost;
      }
      double longest = longest(move);
      for (double length = longest; length > SHORTEST * longest; length /= 2) {
        if (accepts(move, length, length) || (length == longest && corrects(move, length))) {
          if (length < longest / 4) {
            newton.stiffen();
          }
          return true;
        }
      }
      return false;
    }

    /** Returns what a slack would have to move by, were its multiplier to stay. */
    private double centring(int row) {
      return tape.isEquation(row) ? 0 : weight() / multipliers[row] - point[columns + row];
    }

    /** Returns the move that undoes the misses, and keeps the changes of the multipliers. */
    private double[] direction() {
      for (int j = 0; j < rows; j++) {
        right[columns + j] = centring(j) - misses[j];
      }
      double[] move = newton.solve(right);
      for (int j = 0; j < rows; j++) {
        changes[j] = -move[columns + j];
        move[columns + j] = centring(j) - diagonal[columns + j] * changes[j];
      }
      return move;
    }

    private double longest(double[] move) {
      double length = walls.longestStep(point, move, most);
      for (int i = 0; i < columns; i++) {
        length = Math.min(length, LONGEST_MOVE * sticks.columns[i] / Math.abs(move[i]));
      }
      return length;
    }

    /**
     * A step along a curved row leaves it, though it may be a good one. This steps back onto it.
     */
    private boolean corrects(double[] first, double judged) {
      double[] kept = changes.clone();
      double[] move = first;
      double length = judged;
      double last = Double.POSITIVE_INFINITY;
      for (int correction = 0; correction < MOST_CORRECTIONS && rows > 0; correction++) {
        double[] trial = moved(move, length);
        double now = mismatch(trial);
        if (!(now < 0.9 * last) || (correction == 0 && now < before)) {
          break;
        }
        for (int j = 0; j < rows; j++) {
          misses[j] = length * misses[j] + tape.value(j) - trial[columns + j];
        }
        last = now;
        move = direction();
        length = longest(move);
        if (accepts(move, length, judged)) {
          return true;
        }
      }
      System.arraycopy(kept, 0, changes, 0, rows);
      return false;
    }

    private double[] moved(double[] move, double length) {
      double[] trial = new double[point.length];
      for (int i = 0; i < trial.length; i++) {
        trial[i] = point[i] + length * move[i];
      }
      return trial;
    }

    /**
     * Moves to a point if it is good enough, as judged for a step of some length along the first
     * direction.
     */
    private boolean accepts(double[] move, double length, double judged) {
      double[] trial = moved(move, length);
      if (!tape.evaluate(trial)) {
        return false;
      }
      for (int j = 0; j < rows; j++) {
        // A slack that rises to its row lowers both the mismatch and the barrier.
        trial[columns + j] = tape.isEquation(j) ? 0 : Math.max(trial[columns + j], tape.value(j));
      }
      double after = mismatch(trial);
      double rise = (tape.cost() - cost) / sticks.cost + level * walls.rise(point, trial);
      boolean seeksCost =
          before <= SMALL_MISMATCH
              && slope < 0
              && judged * Math.pow(-slope, 2.3) > Math.pow(before, 1.1);
      if (!Double.isFinite(rise)
          || !filter.allows(after, rise - noise)
          || !(seeksCost
              ? rise - noise <= SUFFICIENT * judged * slope
              : Filter.improves(before, after, rise - noise))) {
        return false;
      }
      if (!seeksCost && before > FEASIBLE) {
        filter.add(before);
      }
      filter.move(rise);
      idleSteps =
          Math.abs(rise) <= noise + 1e-3 * level
                  && after <= NEARLY_FEASIBLE
                  && after >= 0.9 * before - 1e-15
              ? idleSteps + 1
              : 0;
      walls.follow(point, move, trial, weight(), most, length);
      Arrays.setAll(multipliers, j -> multipliers[j] + length * changes[j]);
      adoptSlackMultipliers();
      point = trial;
      return true;
    }
  }
}
