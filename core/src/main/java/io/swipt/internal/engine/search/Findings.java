package io.swipt.internal.engine.search;

import io.swipt.Status;
import io.swipt.StopReason;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is known after a search, in terms of a cost to minimise.
 *
 * @param bound a cost that no solution is below: −infinity proves nothing, infinity infeasibility
 * @param negligible a distance to the bound that counts as none, where the optimum is near 0
 * @param unbounded whether the cost is proved to fall without end
 * @param ranks those of a relaxation's matrices, by the vectors that they stand for
 * @param history the cost after each round of an iterative method
 */
public record Findings(
    @Nullable Candidate best,
    double bound,
    double negligible,
    boolean unbounded,
    StopReason stopReason,
    List<String> notes,
    Map<String, Integer> ranks,
    List<Double> history) {
  /** Differences this small are rounding, so a gap of 0 can be met. */
  public static final double ROUNDING = 1e-9;

  /** How far a bound may pass a solution that keeps its requirements only to their tolerance. */
  public static final double BOUND_TOLERANCE = 1e-6;

  public static final Findings INFEASIBLE =
      new Findings(null, Double.POSITIVE_INFINITY, 0, false, StopReason.COMPLETED, List.of());

  public Findings(
      @Nullable Candidate best,
      double bound,
      double negligible,
      boolean unbounded,
      StopReason stopReason,
      List<String> notes) {
    this(best, bound, negligible, unbounded, stopReason, notes, Map.of(), List.of());
  }

  /** Returns that nothing is known, and why. */
  public static Findings nothing(StopReason stopReason, String note) {
    return new Findings(null, Double.NEGATIVE_INFINITY, 0, false, stopReason, List.of(note));
  }

  /** Returns what a cost and a bound prove. With no solution, the cost is infinity. */
  public static Status status(double cost, double bound, double gap, double negligible) {
    if (cost == Double.POSITIVE_INFINITY) {
      return bound == Double.POSITIVE_INFINITY ? Status.INFEASIBLE : Status.UNKNOWN;
    }
    return cost - bound <= Math.max((gap + ROUNDING) * Math.abs(cost), negligible)
        ? Status.OPTIMAL
        : Status.FEASIBLE;
  }

  public Status status(double gap) {
    return unbounded ? Status.UNBOUNDED : status(cost(), bound, gap, negligible);
  }

  /** Returns the cost of the best solution, or infinity. */
  public double cost() {
    return best == null ? Double.POSITIVE_INFINITY : best.cost();
  }

  public Findings with(@Nullable Candidate otherBest, double otherBound) {
    return new Findings(
        otherBest, otherBound, negligible, unbounded, stopReason, notes, ranks, history);
  }

  public Findings withRanks(Map<String, Integer> others) {
    return new Findings(best, bound, negligible, unbounded, stopReason, notes, others, history);
  }

  public Findings withHistory(List<Double> costs) {
    return new Findings(
        best, bound, negligible, unbounded, stopReason, notes, ranks, List.copyOf(costs));
  }

  public Findings stoppedBy(StopReason reason) {
    return new Findings(best, bound, negligible, unbounded, reason, notes, ranks, history);
  }

  /**
   * Adds an earlier search's solution if that is better, and its bound unless a solution refutes
   * it.
   */
  public Findings after(Findings earlier) {
    Findings better = earlier.cost() < cost() ? earlier : this;
    double most = better.cost() + BOUND_TOLERANCE * Math.abs(better.cost());
    double highest =
        DoubleStream.of(bound, earlier.bound)
            .filter(each -> each <= most)
            .max()
            .orElse(Double.NEGATIVE_INFINITY);
    return with(better.best, unbounded ? bound : Math.min(highest, better.cost()));
  }

  public Findings withoutNotes() {
    return new Findings(best, bound, negligible, unbounded, stopReason, List.of(), ranks, history);
  }

  public Findings withNotes(List<String> more) {
    return new Findings(
        best,
        bound,
        negligible,
        unbounded,
        stopReason,
        Stream.concat(notes.stream(), more.stream()).distinct().toList(),
        ranks,
        history);
  }
}
