package io.swipt.internal.engine.search;

import io.swipt.StopReason;
import io.swipt.internal.progress.Gauge;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a search has found and proved so far. */
final class Progress {
  /** How far a bound may pass a solution before it counts as wrong rather than as rounding. */
  private static final double ROUNDING = 1e-5;

  private final Set<String> notes = new LinkedHashSet<>();
  private @Nullable Candidate best;
  private boolean provesBounds = true;

  /** No solution with an assignment that is still open costs less. */
  private double openBound;

  /** No solution with a settled assignment costs less. */
  private double settledBound = Double.POSITIVE_INFINITY;

  /** The least cost that a settled assignment has given. A cheaper solution is still open. */
  private double settledCost = Double.POSITIVE_INFINITY;

  Progress(double floor) {
    openBound = floor;
  }

  @Nullable Candidate best() {
    return best;
  }

  double bestCost() {
    return best == null ? Double.POSITIVE_INFINITY : best.cost();
  }

  double openBound() {
    return openBound;
  }

  double settledBound() {
    return settledBound;
  }

  void showOn(Gauge gauge) {
    gauge.show(bestCost(), provesBounds ? bound() : Double.NEGATIVE_INFINITY);
  }

  double bound() {
    return Math.min(openBound, settledBound);
  }

  void raiseBound(double bound) {
    openBound = bound > openBound ? bound : openBound;
  }

  /** Drops all that the back end has proved. */
  void restart(double floor) {
    openBound = floor;
  }

  void note(String note) {
    notes.add(note);
  }

  /** Records that a model left points out, after which the bound only steers the search. */
  void narrowed() {
    provesBounds = false;
    note("the model was narrowed, as by chords, so it proves no bound and no infeasibility");
  }

  void keep(@Nullable Candidate candidate) {
    if (candidate != null && candidate.cost() <= bestCost()) {
      best = candidate;
    }
  }

  void settle(Polished polished) {
    settledBound = Math.min(settledBound, polished.assignmentBound());
    Candidate candidate = polished.candidate();
    settledCost = Math.min(settledCost, candidate == null ? settledCost : candidate.cost());
  }

  /** Returns whether the bound has passed a solution that the model still holds. */
  boolean isContradicted(double costSize) {
    return provesBounds && bestCost() + ROUNDING * costSize < Math.min(openBound, settledCost);
  }

  boolean meets(Goal goal) {
    return goal.isMetBy(best, openBound);
  }

  Findings findings(StopReason stopReason, double negligible, boolean unbounded) {
    double bound =
        provesBounds && !unbounded ? Math.min(bound(), bestCost()) : Double.NEGATIVE_INFINITY;
    return new Findings(best, bound, negligible, unbounded, stopReason, List.copyOf(notes));
  }
}
