package io.swipt.internal.engine.search;

import io.swipt.model.Model;
import io.swipt.model.Variable;
import java.util.List;
import java.util.Optional;

/** The owner of a model, who hands a {@link Search} a start, bounds and a way to polish a point. */
public interface Client {
  /** Returns a solution to start from. */
  default Optional<Candidate> start() {
    return Optional.empty();
  }

  /** Returns the model with bounds that hold a solution well inside them. */
  Model around(Candidate solution);

  /** Returns a cost that no solution is below. */
  default double floor() {
    return Double.NEGATIVE_INFINITY;
  }

  /** Returns a bound that the engine has derived from duals before, which no rejection touches. */
  default double provedBound() {
    return Double.NEGATIVE_INFINITY;
  }

  /** Returns what to search next, given the bound and the best cost so far, if anything is left. */
  Optional<Region> region(double bound, double bestCost);

  /**
   * Turns a point of the last region into a solution.
   *
   * @param cutoff the cost from which a solution is of no use
   */
  Polished polish(double[] point, Repair repair, double cutoff);

  /** Returns a point with the variables that depend on others set to their exact values. */
  default double[] completed(double[] point) {
    return point;
  }

  /** Returns the whole variables whose values {@link #polish} can settle. */
  List<Variable> assignment();

  /** Returns whether to stop after a round, though the gap is still open. */
  default boolean isCloseEnough(double bound, double bestCost) {
    return false;
  }

  /** Returns the size that the cost at a solution would have if nothing in it cancelled. */
  default double magnitude(Candidate solution) {
    return Math.abs(solution.cost());
  }
}
