package io.swipt.internal.engine.global;

import io.swipt.Status;
import io.swipt.StopReason;
import io.swipt.internal.engine.formula.Evaluation;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.Origin;
import io.swipt.internal.engine.formula.Refusal;
import io.swipt.internal.engine.formula.WrittenModel;
import io.swipt.internal.engine.local.LocalSearch;
import io.swipt.internal.engine.search.Candidate;
import io.swipt.internal.engine.search.Findings;
import io.swipt.internal.engine.search.Goal;
import io.swipt.internal.engine.search.Setup;
import io.swipt.internal.engine.smooth.Angles;
import io.swipt.internal.engine.smooth.Balance;
import io.swipt.internal.engine.smooth.SmoothModel;
import io.swipt.internal.engine.smooth.Smoothing;
import io.swipt.internal.progress.Gauges;
import io.swipt.model.Variable;
import io.swipt.spi.BackendAnswer;
import io.swipt.spi.BackendRequest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Closes the gap between a local optimum and a solver's bound, in rounds. A round scales the model
 * around the best point and hands that over too. The solver's own point is only a start for a local
 * search, whose end is checked.
 */
public final class GlobalSearch {
  private static final int MOST_ROUNDS = 30;
  private static final double USUAL_TOLERANCE = 1e-6;
  private static final double FINE_TOLERANCE = 1e-7;

  /**
   * The share of the gap that the solver may take. The rest is for the distance from its point to a
   * solution.
   */
  private static final double SOLVER_SHARE = 0.9;

  /** The share of its size within which a formula counts as reaching 0. */
  private static final double NEAR_POLE = 1e-4;

  private static final long NODES_FOR_A_POLE = 2000;

  /** A variable this many times its size has run away. */
  private static final double FARTHEST = 1e12;

  private static final String MAY_BE_UNBOUNDED =
      "no bound was found, so the model may be unbounded; give its variables finite ranges";

  private final SmoothModel smooth;
  private final Angles angles;
  private final SolverForm model;
  private final double[] sizes;

  /** Prepares a model, or throws a {@link Refusal}. */
  public static GlobalSearch of(WrittenModel written) {
    return new GlobalSearch(written);
  }

  private GlobalSearch(WrittenModel written) {
    smooth = Smoothing.forBounds(written);
    angles = new Angles(smooth);
    model = new SolverForm(smooth, angles);
    double[] own = Balance.sizes(smooth, angles);
    smooth.variables().forEach(variable -> own[variable.index()] *= variable.upper() <= 0 ? -1 : 1);
    sizes = model.extend(own);
  }

  /** Returns how many terms and factors the solver is given, without cuts. */
  public int terms() {
    return smooth.formulas().stream()
        .flatMap(formula -> formula.parts().stream())
        .distinct()
        .mapToInt(Formula::size)
        .sum();
  }

  /** Returns the first round's model as text. */
  public String describe() {
    Rescaled scaled = new Rescaled(model, sizes, null, false);
    return "minimize cost\nsubject to\n"
        + SmoothModel.describe(
            rows(scaled, scaled.size(model.cost), new CurveCuts(model, sizes, sizes)));
  }

  private List<SmoothModel.Row> rows(Rescaled scaled, double costUnit, CurveCuts cuts) {
    return Stream.concat(
            Stream.of(scaled.costRow(costUnit)),
            Stream.concat(model.rows.stream(), cuts.rows().stream()).map(scaled::row))
        .toList();
  }

  /**
   * Searches until the goal is met or a limit is reached.
   *
   * @param start what the local search has found
   * @param mostNodes the limit for each round
   */
  public Findings run(LocalSearch local, Findings start, Setup setup, Goal goal, long mostNodes) {
    return smooth.isPlainlyEmpty()
        ? Findings.INFEASIBLE
        : new Rounds(local, start, setup, goal, mostNodes).run();
  }

  private final class Rounds {
    private final LocalSearch local;
    private final Setup setup;
    private final Goal goal;
    private final long mostNodes;
    private final CurveCuts cuts;
    private final List<Double> history;
    private @Nullable Candidate best;
    private double bound = model.ranges.of(model.cost).lower();
    private double negligible;
    private double tolerance = USUAL_TOLERANCE;

    Rounds(LocalSearch local, Findings start, Setup setup, Goal goal, long mostNodes) {
      this.local = local;
      this.setup = setup;
      this.goal = goal;
      this.mostNodes = mostNodes;
      best = start.best();
      history = new ArrayList<>(start.history());
      cuts = new CurveCuts(model, best == null ? sizes : point(best), sizes);
    }

    private double[] point(Candidate solution) {
      double[] point = smooth.extend(solution.point());
      for (Variable own : smooth.variables()) {
        double value = Double.isNaN(point[own.index()]) ? 0 : point[own.index()];
        point[own.index()] = angles.wrap(own, value);
      }
      smooth.complete(point);
      Arrays.setAll(point, i -> Double.isFinite(point[i]) ? point[i] : 0);
      return model.extend(point);
    }

    Findings run() {
      try {
        return rounds();
      } catch (Refusal beyondDoubles) {
        return open("no bound was found, as " + beyondDoubles.getMessage());
      }
    }

    private Findings rounds() {
      Findings ended =
          isDone()
              ? null
              : model.poles.stream()
                  .filter(this::mayVanish)
                  .findFirst()
                  .map(this::givenUpAt)
                  .orElse(null);
      for (int round = 0; round < MOST_ROUNDS && ended == null; round++) {
        ended =
            isDone()
                ? findings(StopReason.COMPLETED)
                : setup.deadline().reached().map(this::findings).orElseGet(this::round);
      }
      return ended != null
          ? ended
          : open("the gap was still open after " + MOST_ROUNDS + " solves");
    }

    /**
     * A solver stays a little way off a pole, and so would prove a bound that points nearer to it
     * break.
     */
    private boolean mayVanish(SmoothModel.Pole pole) {
      Rescaled scaled = new Rescaled(model, sizes, null, false);
      List<SmoothModel.Row> rows =
          Stream.concat(
                  scaled.nearZero(pole.vanishing(), NEAR_POLE).stream(),
                  Stream.concat(model.rowsWithoutPoles(), cuts.rows().stream()).map(scaled::row))
              .toList();
      ExpressionModel near =
          new ExpressionModel(
              scaled.variables(), rows, Math.min(mostNodes, NODES_FOR_A_POLE), 1, USUAL_TOLERANCE);
      return solve(near, new BackendRequest(setup.backendOptions(), 0, setup.deadline())).bound()
          < Double.POSITIVE_INFINITY;
    }

    private Findings givenUpAt(SmoothModel.Pole pole) {
      Origin place = pole.place().get();
      return setup
          .deadline()
          .reached()
          .map(this::findings)
          .orElseGet(
              () ->
                  open(
                      "no bound was sought, as "
                          + (place == null ? "a part of the model" : place.text())
                          + " may grow beyond what a solver can hold; give its variables ranges that keep it finite"));
    }

    private BackendAnswer solve(ExpressionModel given, BackendRequest request) {
      return ((ExpressionBackend) setup.backend()).solve(given, request);
    }

    private double cost() {
      return best == null ? Double.POSITIVE_INFINITY : best.cost();
    }

    private boolean isDone() {
      Findings now = findings(StopReason.COMPLETED);
      return goal.isMetBy(now) || now.status(goal.gap()) == Status.OPTIMAL;
    }

    /** Runs the solver once, and returns the findings if the search ends with that. */
    private @Nullable Findings round() {
      double[] point = best == null ? null : point(best);
      if (point != null && hasRunAway(point)) {
        return open(MAY_BE_UNBOUNDED);
      }
      Rescaled scaled = new Rescaled(model, sizes, point, tolerance == FINE_TOLERANCE);
      CostScale scale =
          CostScale.of(
              cost(),
              point == null ? Double.NaN : new Evaluation(point).magnitude(model.cost),
              scaled.size(model.cost),
              goal.gap());
      negligible = scale.negligible();
      double unit = scale.unit();
      double gap = SOLVER_SHARE * goal.gap() / (1 + goal.gap());
      BackendRequest request = new BackendRequest(setup.backendOptions(), gap, setup.deadline());
      ExpressionModel given =
          new ExpressionModel(
              scaled.variables(),
              rows(scaled, unit, cuts),
              mostNodes,
              SOLVER_SHARE * negligible / unit,
              tolerance);
      BackendRequest started =
          point == null ? request : request.withStart(scaled.scale(point, cost() / unit));
      goal.gauge().show(cost(), bound);
      BackendAnswer answer =
          Gauges.during(
              goal.gauge().boundsOnly().through(own -> own, own -> own * unit),
              () -> solve(given, started));
      double[] values = answer.values().orElse(null);
      double[] found = values == null ? null : scaled.restore(values);
      double before = cost();
      if (found != null) {
        keep(local.polish(smooth.restore(found)));
      }
      double proved = answer.bound() * unit - scale.blur();
      // A far better point shows that the model was scaled for the wrong place.
      boolean hasMoved =
          point == null
              ? best != null
              : Math.abs(cost() - before) > 10 * Math.min(Math.abs(cost()), Math.abs(before));
      if (hasMoved && answer.stopReason() == StopReason.COMPLETED && !answer.isUnbounded()) {
        return null;
      } else if (proved
          > cost()
              + Math.max(negligible, Findings.BOUND_TOLERANCE * Math.max(Math.abs(cost()), unit))) {
        return rejected("ruled out a verified solution", StopReason.REJECTED);
      } else if (answer.stopReason() == StopReason.FAILED) {
        return rejected("broke down", StopReason.FAILED);
      }
      bound = hasMoved ? bound : Math.max(bound, proved);
      if (isDone() || answer.stopReason() != StopReason.COMPLETED) {
        return findings(isDone() ? StopReason.COMPLETED : answer.stopReason());
      } else if (answer.isUnbounded()) {
        return open(MAY_BE_UNBOUNDED);
      } else if (values == null
          || values[0] - answer.bound()
              > 1.01 * Math.max(given.absoluteGap(), gap * Math.abs(values[0]))) {
        return open(
            "the search for a bound stopped after "
                + mostNodes
                + (mostNodes == 1 ? " node" : " nodes"));
      }
      return found != null && cuts.cutOff(found) ? null : sharpen();
    }

    private boolean hasRunAway(double[] point) {
      return smooth.written().variables().stream()
          .anyMatch(
              own ->
                  Math.abs(point[own.index()]) > FARTHEST * Math.abs(sizes[own.index()])
                      && Double.isInfinite(own.upper() - own.lower()));
    }

    private void keep(@Nullable Candidate found) {
      if (found != null && found.cost() < cost()) {
        best = found;
        history.add(found.cost());
      }
    }

    /** The solver has closed its gap, but on a point that is no solution, or only nearly one. */
    private @Nullable Findings sharpen() {
      if (tolerance == FINE_TOLERANCE) {
        return open("the back end's precision does not reach the gap");
      }
      tolerance = FINE_TOLERANCE;
      return null;
    }

    private Findings rejected(String fault, StopReason reason) {
      bound = Double.NEGATIVE_INFINITY;
      return findings(reason)
          .withNotes(List.of("rejected: " + setup.backend().name() + " " + fault));
    }

    private Findings open(String why) {
      return findings(StopReason.COMPLETED).withNotes(List.of(why));
    }

    private Findings findings(StopReason reason) {
      return new Findings(best, Math.min(bound, cost()), negligible, false, reason, List.of())
          .withHistory(history);
    }
  }
}
