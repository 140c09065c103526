package io.swipt.internal.engine.local;

import io.swipt.internal.engine.formula.Range;
import io.swipt.internal.engine.formula.WrittenModel;
import io.swipt.internal.engine.matrix.Projection;
import io.swipt.internal.engine.search.Candidate;
import io.swipt.internal.engine.search.Findings;
import io.swipt.internal.engine.smooth.Angles;
import io.swipt.internal.engine.smooth.Balance;
import io.swipt.internal.engine.smooth.SmoothModel;
import io.swipt.internal.engine.smooth.Smoothing;
import io.swipt.model.Variable;
import io.swipt.spi.Deadline;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A smooth model with the sizes of its variables, in which each start is led to a checked point.
 * Not thread-safe.
 */
final class SizedModel {
  /** How a start is followed. */
  enum Nearness {
    /**
     * A strong barrier first draws it toward the middle of the ranges, from where good optima are
     * often found.
     */
    FAR(10),
    /** It is first moved onto the rows, and a weak barrier keeps it nearby. */
    NEAR(1e-2),
    /** It is all but the optimum that is wanted. */
    THERE(1e-6);

    final double level;

    Nearness(double level) {
      this.level = level;
    }
  }

  private static final int MOST_SADDLES = 3;

  /** The share of its size by which a row may still fail once a start has been moved onto it. */
  private static final double NEARLY_MET = 1e-3;

  private static final double CLOSE = 0.3;

  /** A variable that ends below this share of its start has fallen to 0. */
  private static final double OFF = 1e-6;

  /** Such a variable starts again at this many times its first start. */
  private static final double HEAD_START = 3;

  /** A value this share of its size from an end, or from 0, may be meant to lie there. */
  private static final List<Double> SNAPS = List.of(1e-7, 1e-10, 0.0);

  final SmoothModel model;
  final Starts starts;
  private final Angles angles;
  private final double[] sizes;
  private final long seed;
  private final Deadline deadline;
  private @Nullable Workspace full;

  SizedModel(WrittenModel written, long seed, Deadline deadline) {
    this.seed = seed;
    this.deadline = deadline;
    model = Smoothing.forSearch(written);
    angles = new Angles(model);
    sizes = Balance.sizes(model, angles);
    starts = new Starts(model, angles, sizes, seed);
  }

  /** Returns the layout for narrower ranges, in which whole variables may take any value. */
  Workspace within(List<Variable> variables) {
    return new Workspace(model, variables, angles, sizes, deadline);
  }

  /** Returns the layout for the model's own ranges. */
  Workspace full() {
    full = full == null ? within(model.variables()) : full;
    return full;
  }

  /** Returns the allowed value of each whole variable that is nearest to a point, by its index. */
  Map<Integer, Double> wholeValues(double[] point) {
    Map<Integer, Double> values = new HashMap<>();
    for (Variable own : model.variables()) {
      if (own.integer()) {
        values.put(own.index(), Range.of(own).nearest(Math.rint(point[own.index()])) + 0.0);
      }
    }
    return values;
  }

  /**
   * Returns the model with some variables held. It is written anew, so what they switch off is
   * gone.
   */
  SizedModel holding(Map<Integer, Double> values) {
    return new SizedModel(model.written().holding(values), seed, deadline);
  }

  /** Descends from a start, and again from beside any saddle that it ends on. */
  Endpoint descend(Workspace space, double[] start, Nearness nearness) {
    Endpoint end = descendOnce(space, start, nearness);
    for (int saddle = 0; saddle < MOST_SADDLES && end.ending() == Descent.Ending.SADDLE; saddle++) {
      Endpoint beyond =
          descendOnce(
              space,
              space.replace(start, space.inside(starts.near(end.point()), 0)),
              Nearness.NEAR);
      if (!(beyond.cost() < end.cost() - Findings.ROUNDING * Math.abs(end.cost()))
          || beyond.solutionCost() > end.solutionCost()) {
        break;
      }
      double before = end.history().stream().reduce(end.cost(), Math::min);
      end =
          new Endpoint(
              beyond.point(),
              beyond.cost(),
              beyond.solution(),
              beyond.ending(),
              Stream.concat(
                      end.history().stream(),
                      beyond.history().stream().filter(cost -> cost < before))
                  .toList());
    }
    return end;
  }

  /** Returns a solution near a start, whatever it costs. */
  @Nullable Candidate anySolution(double[] start) {
    Workspace space = full();
    double[] columns = space.inside(start, Nearness.NEAR.level);
    if (!space.tape.evaluate(columns)) {
      return null;
    }
    return restore(space, columns, 0.1 * WrittenModel.TOLERANCE)
        ? solution(space, start, columns, space.sizes)
        : null;
  }

  /** Moves columns, at which the tape was last evaluated, onto the rows. The tape follows them. */
  private static boolean restore(Workspace space, double[] columns, double tolerance) {
    space.tape.differentiate();
    boolean found =
        new Restoration(space, new Yardsticks(space, columns, 1)).run(columns, tolerance);
    return space.tape.evaluate(columns) && found;
  }

  /**
   * Returns a point with each variable that has fallen to 0 well above its start, or null if none
   * has.
   */
  double @Nullable [] revived(double[] point, double[] start) {
    double[] revived = point.clone();
    Arrays.setAll(
        revived,
        i -> Math.abs(point[i]) <= OFF * Math.abs(start[i]) ? HEAD_START * start[i] : point[i]);
    model.complete(revived);
    return IntStream.range(0, model.written().variables().size())
            .allMatch(i -> revived[i] == point[i])
        ? null
        : revived;
  }

  /** Returns whether no variable differs between two points by more than a share of its size. */
  boolean areClose(double[] one, double[] other) {
    return model.written().variables().stream()
        .allMatch(
            own ->
                Math.abs(angles.wrap(own, one[own.index()]) - angles.wrap(own, other[own.index()]))
                    <= CLOSE
                        * Math.max(
                            sizes[own.index()],
                            Math.min(angles.width(own), Math.abs(other[own.index()]))));
  }

  private Endpoint descendOnce(Workspace space, double[] start, Nearness nearness) {
    double[] columns = space.inside(start, Math.min(0.1, nearness.level));
    if (!space.tape.evaluate(columns)) {
      return new Endpoint(
          start, Double.POSITIVE_INFINITY, null, Descent.Ending.INFEASIBLE, List.of());
    }
    if (nearness == Nearness.NEAR) {
      restore(space, columns, NEARLY_MET);
    }
    Descent descent = new Descent(space, columns, nearness.level);
    Descent.Ending ending;
    try {
      ending = descent.run();
    } catch (Workspace.Stopped atTheDeadline) {
      ending = Descent.Ending.STALLED;
    }
    boolean settled = ending == Descent.Ending.STATIONARY || ending == Descent.Ending.SADDLE;
    double[] last = settled ? descent.point() : descent.bestFeasible().orElse(descent.point());
    boolean meets = (settled || descent.bestFeasible().isPresent()) && space.tape.evaluate(last);
    double cost = meets ? space.tape.cost() : Double.POSITIVE_INFINITY;
    double terms = space.tape.costTerms();
    Candidate solution = meets ? solution(space, start, last, descent.yardsticks()) : null;
    // At a pole, a helper that all but equals its formula can give quite another cost.
    boolean agrees =
        solution == null
            || solution.cost() - cost
                <= Findings.BOUND_TOLERANCE * Math.max(terms, descent.costSize());
    return new Endpoint(
        space.replace(start, last),
        cost,
        solution,
        agrees || !settled ? ending : Descent.Ending.STALLED,
        descent.history());
  }

  /**
   * An interior point never reaches an end, but a channel that is off should read 0, and a row of
   * vanishing terms needs it.
   */
  private @Nullable Candidate solution(
      Workspace space, double[] start, double[] columns, double[] yardsticks) {
    double cost =
        space.tape.evaluate(columns)
            ? space.tape.cost() + Findings.ROUNDING * space.tape.costTerms()
            : Double.NaN;
    Candidate best = null;
    for (double share : SNAPS) {
      double[] snapped = columns.clone();
      for (int i = 0; i < snapped.length; i++) {
        Range range = space.ranges.get(i);
        for (double mark : new double[] {range.nearest(0), range.lower(), range.upper()}) {
          snapped[i] =
              Math.abs(columns[i] - mark)
                      <= share * Math.max(yardsticks[i], share < 1e-8 ? space.sizes[i] : 0)
                  ? mark
                  : snapped[i];
        }
      }
      Candidate own = checked(model.restore(space.replace(start, snapped)));
      best = own != null && (best == null || own.cost() < best.cost()) ? own : best;
      if (own != null && own.cost() <= cost) {
        return own;
      }
    }
    WrittenModel written = model.written();
    return best != null
        ? best
        : new Projection(written, model.restore(space.replace(start, columns)))
            .onto(written.requirements())
            .map(this::checked)
            .orElse(null);
  }

  @Nullable Candidate checked(double[] point) {
    return model.normal().allows(point) ? Candidate.at(model.written(), point) : null;
  }
}
