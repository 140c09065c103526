package io.swipt.internal.link.solve;

import io.swipt.Objective;
import io.swipt.Problem;
import io.swipt.Status;
import io.swipt.StopReason;
import io.swipt.internal.engine.search.Findings;
import io.swipt.spi.Outcome;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is known while a strategy runs. It speaks of a cost to minimise: the total power, or minus
 * the maximised quantity.
 */
final class Knowledge {
  /** Differences this small are rounding, so a gap of 0 can be met. */
  static final double ROUNDING = Findings.ROUNDING;

  final Problem problem;
  final Objective objective;
  String label;
  @Nullable VerifiedSolution solution;

  /** A proved lower bound on the cost: −infinity proves nothing, infinity infeasibility. */
  double bound = Double.NEGATIVE_INFINITY;

  double gap;

  /**
   * What the method optimised in place of the problem's objective, which the status then speaks of.
   */
  Outcome.@Nullable OwnObjective ownObjective;

  /** A bound this close to a cost of zero proves it, where no relative gap could. */
  double negligible;

  /** Whether a method aimed at {@link #gap}, rather than only being judged by the default one. */
  boolean searched;

  boolean restricted;
  StopReason stopReason = StopReason.COMPLETED;
  @Nullable String backend;
  long nanos;
  List<String> notes = List.of();
  List<String> contradictions = List.of();

  Knowledge(PlannedStep step, Problem problem, Objective objective) {
    this.problem = problem;
    this.objective = objective;
    label = step.label;
    gap = step.gap;
    searched = step.searches;
    restricted = step.method().restricts();
  }

  double cost() {
    return solution == null ? Double.POSITIVE_INFINITY : Costs.of(solution, objective);
  }

  Status status() {
    Outcome.OwnObjective own = ownObjective();
    if (own == null) {
      return Findings.status(cost(), bound, gap, negligible);
    }
    double sign = own.maximized() ? -1 : 1;
    return Findings.status(sign * own.value(), sign * own.bound(), gap, own.negligible());
  }

  Outcome.@Nullable OwnObjective ownObjective() {
    return solution == null ? null : ownObjective;
  }

  Knowledge stop(StopReason reason, String note) {
    stopReason = reason;
    note(List.of(note));
    return this;
  }

  void note(List<String> more) {
    notes = union(notes, more);
  }

  /** Drops a bound that a verified solution refutes, and trims one that is off by tolerances. */
  void reconcile(String prover, String finder) {
    double cost = cost();
    if (solution != null
        && Contradictions.refutes(solution, problem, objective, bound, backend != null)) {
      contradictions =
          union(
              contradictions,
              List.of(Contradictions.describe(objective, prover, bound, finder, cost)));
      bound = Double.NEGATIVE_INFINITY;
    }
    bound = Math.min(bound, cost);
  }

  /** Adds what an earlier step found. Neither is to be used on its own afterwards. */
  Knowledge after(Knowledge earlier) {
    nanos += earlier.nanos;
    negligible = Math.max(negligible, earlier.negligible);
    notes = union(earlier.notes, notes);
    contradictions = union(earlier.contradictions, contradictions);
    if (earlier.restricted) {
      earlier.bound = Double.NEGATIVE_INFINITY;
    }
    String finder = label;
    // An earlier solution may break a restricted method's own constraints.
    if (!restricted && earlier.cost() < cost()) {
      solution = earlier.solution;
      finder = earlier.label;
    }
    reconcile(label, finder);
    earlier.solution = solution;
    earlier.contradictions = contradictions;
    earlier.reconcile(earlier.label, finder);
    contradictions = earlier.contradictions;
    bound = Math.max(bound, earlier.bound);
    if (earlier.searched && (!searched || earlier.bound == bound)) {
      gap = searched ? Math.max(gap, earlier.gap) : earlier.gap;
      searched = true;
    }
    backend = backend != null ? backend : earlier.backend;
    label = earlier.label + " then " + label;
    return this;
  }

  private static List<String> union(List<String> first, List<String> second) {
    if (second.isEmpty()) {
      return first;
    }
    List<String> both = new ArrayList<>(first);
    both.addAll(second);
    return both.stream().distinct().toList();
  }
}
