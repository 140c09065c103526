package io.swipt.internal.formulation;

import io.swipt.StopReason;
import io.swipt.internal.formulation.Candidates.Solution;
import io.swipt.internal.formulation.Candidates.Verdict;
import io.swipt.internal.reformulation.Segments;
import io.swipt.internal.text.Numbers;
import io.swipt.model.Affine;
import io.swipt.model.Model;
import io.swipt.spi.Allocation;
import io.swipt.spi.Instance;
import io.swipt.spi.Outcome;
import io.swipt.spi.SolveContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Solves a stated model on a back end, in rounds.
 *
 * <p>A round covers one window of total power, narrow enough for the model to be well scaled. An
 * empty window moves the search up to the next. Otherwise the round's bound raises the floor, and
 * its point gives an exact solution. While the two are apart, the next round leaves out the roles
 * that are settled and sharpens each approximation around the points so far.
 */
final class Search {
  /** The greatest ratio between the ends of a window. */
  static final double WINDOW = 1e3;

  /** Room above a known solution, so that it lies clearly inside the model. */
  static final double HEADROOM = 1.001;

  /** How far a bound may pass a solution before it counts as wrong rather than as rounding. */
  private static final double ROUNDING = 1e-5;

  private static final int MOST_ROUNDS = 500;
  private static final int MOST_IDLE_ROUNDS = 12;

  private final Frame frame;
  private final Instance instance;
  private final SolveContext context;
  private final Route route;
  private final Pipeline pipeline;
  private final Candidates candidates;
  private final double perPower;
  private final List<boolean[]> settled = new ArrayList<>();
  private final List<ToDoubleFunction<Affine>> points = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  private @Nullable Solution best;

  /** The least cost of a solution whose roles are still in the model. No true bound is above it. */
  private double openCost = Double.POSITIVE_INFINITY;

  /** No solution with unsettled roles and a lower cost than the best has less total power. */
  private double floor;

  private boolean provesBounds = true;
  private int idleRounds;

  Search(Frame frame, Instance instance, SolveContext context, Route route, boolean restricts) {
    this.frame = frame;
    this.instance = instance;
    this.context = context;
    this.route = route;
    pipeline = new Pipeline(route, context);
    candidates = new Candidates(frame, instance, context, restricts);
    perPower = restricts ? frame.objectivePerPower() : 1;
    floor = frame.floor();
  }

  /** Starts from an allocation that the model allows. */
  void startFrom(Allocation incumbent) {
    best = new Solution(incumbent, incumbent.totalPower());
    openCost = incumbent.totalPower();
  }

  /**
   * Searches up to a total power.
   *
   * @param complete whether finding nothing up to the ceiling proves that there is nothing
   */
  Outcome upTo(double ceiling, boolean complete) {
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double top = top(ceiling);
      if (within(context.gap()) || floor > instance.powerBudget()) {
        return outcome(StopReason.COMPLETED);
      }
      if (floor > top || (floor == top && round > 0)) {
        floor = complete ? Double.POSITIVE_INFINITY : floor;
        return outcome(StopReason.COMPLETED);
      }
      Optional<StopReason> stop = context.deadline().reached();
      if (stop.isEmpty()) {
        stop = round(Math.min(top, WINDOW * (floor > 0 ? floor : PowerRange.typical(instance))));
      }
      if (stop.isPresent()) {
        return outcome(stop.get());
      }
    }
    notes.add("the gap was still open after " + MOST_ROUNDS + " solves");
    return outcome(StopReason.COMPLETED);
  }

  private double top(double ceiling) {
    return best == null || perPower == 0
        ? ceiling
        : Math.min(frame.limit(), HEADROOM * best.cost());
  }

  /** Solves one window, and returns why to stop if the search ends with it. */
  private Optional<StopReason> round(double high) {
    // The frozen interference needs the floor itself; elsewhere slack lets the objective steer.
    double low = route == Route.FROZEN_SEGMENTS ? floor : Math.max(frame.floor(), 0.98 * floor);
    Model bounded = frame.within(low, high, settled);
    Pipeline.Lowered lowered = pipeline.lower(bounded, points);
    provesBounds &= lowered.provesBounds();
    // Part of the gap is kept for the distance between the back end's point and an exact one.
    Round round = new Round(lowered, context.gap() / 2, context);
    if (round.violation() != null) {
      return reject("the point from " + context.backend().name() + " breaks " + round.violation());
    }
    double[] point = round.point();
    Verdict verdict = point == null ? null : candidates.judge(point, frame.loosely(high));
    if (verdict != null && verdict.missed() != null) {
      return reject("the formulation allows a point that meets only " + verdict.missed());
    }
    if (verdict != null) {
      keep(verdict);
    }
    double before = floor;
    advance(round.bound(), high);
    if (provesBounds && perPower > 0 && floor > openCost * (1 + ROUNDING)) {
      return reject(
          context.backend().name()
              + " ruled out a verified solution of total power "
              + Numbers.rounded(openCost, 6));
    }
    if (round.stopReason() != StopReason.COMPLETED) {
      return Optional.of(round.stopReason());
    }
    if (point == null || verdict == null) {
      return floor >= high
          ? Optional.empty()
          : reject(context.backend().name() + " gave no answer");
    }
    points.add(round.byName(point));
    if (verdict.settled()) {
      settled.add(frame.roles(point));
      openCost = Double.POSITIVE_INFINITY;
    }
    boolean stalled = floor <= before * (1 + context.gap());
    return closeEnough(stalled) || (stalled && stuck(verdict))
        ? Optional.of(StopReason.COMPLETED)
        : Optional.empty();
  }

  private void keep(Verdict verdict) {
    Solution solution = verdict.solution();
    if (solution != null) {
      openCost = Math.min(openCost, solution.cost());
      if (best == null || solution.cost() <= best.cost()) {
        best = solution;
      }
    }
  }

  private void advance(double bound, double high) {
    if (perPower > 0) {
      floor = Math.max(floor, Math.min(high, bound / perPower));
    } else if (bound == Double.POSITIVE_INFINITY
        || (best != null && bound >= best.cost() - context.gap() * Math.abs(best.cost()))) {
      floor = high;
    }
  }

  private boolean within(double gap) {
    return best != null && perPower > 0 && floor >= best.cost() * (1 - gap);
  }

  /** Segments of a given error have done their job once the answer is within a few such errors. */
  private boolean closeEnough(boolean stalled) {
    boolean lastMilp =
        route == Route.SEGMENTS
            || (route == Route.FROZEN_SEGMENTS && (stalled || instance.interference() == 0));
    return lastMilp && within(Math.min(0.5, 4 * context.options().get(Segments.MAX_ERROR)));
  }

  /** Counts the rounds that changed nothing, after a few of which no sharpening will help. */
  private boolean stuck(Verdict verdict) {
    if (!verdict.settled() && ++idleRounds == MOST_IDLE_ROUNDS) {
      notes.add("the back end's precision does not reach the gap");
      return true;
    }
    return false;
  }

  private Optional<StopReason> reject(String why) {
    notes.add("rejected: " + why);
    floor = 0;
    return Optional.of(StopReason.REJECTED);
  }

  private Outcome outcome(StopReason stopReason) {
    double bound = provesBounds && (perPower > 0 || best == null) ? floor : 0;
    Outcome outcome =
        best == null
            ? Outcome.of(null, bound, stopReason)
            : Outcome.of(
                best.allocation(), Math.min(bound, best.allocation().totalPower()), stopReason);
    if (!provesBounds) {
      notes.add("the model was narrowed, as by chords, so it proves no bound and no infeasibility");
    }
    if (perPower == 0 && best != null) {
      notes.add(
          "the formulation's objective is "
              + Numbers.rounded(best.cost(), 6)
              + "; it is not the total power, so that has no bound");
    }
    for (String note : notes) {
      outcome = outcome.withNote(note);
    }
    return outcome;
  }
}
