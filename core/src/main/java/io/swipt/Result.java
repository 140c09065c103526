package io.swipt;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** What one strategy found for one problem. */
public interface Result {
  /** Returns the problem that was solved. */
  Problem problem();

  /** Returns what is known. */
  Status status();

  /** Returns why the last method stopped. */
  StopReason stopReason();

  /** Returns the verified solution, present when the status is optimal or feasible. */
  Optional<Solution> solution();

  /** Returns the objective at the solution: the problem's, or else a formulation's own. */
  default OptionalDouble objectiveValue() {
    return solution().stream()
        .mapToDouble(
            found ->
                switch (problem().objective()) {
                  case MINIMIZE_TOTAL_POWER -> found.totalPower();
                  case MAXIMIZE_RATE -> found.rate();
                  case MAXIMIZE_HARVEST -> found.harvest();
                })
        .findAny();
  }

  /** Returns whether the solution is for a formulation's own objective, and not the problem's. */
  default boolean hasOwnObjective() {
    return false;
  }

  /** Returns whether the objective is maximised. */
  default boolean maximized() {
    return problem().objective() != Objective.MINIMIZE_TOTAL_POWER;
  }

  /** Returns a proved bound on the objective: from above if it is maximised, else from below. */
  OptionalDouble bound();

  /**
   * Returns whether the status and bound speak only of a narrower problem, such as one assignment
   * or a formulation's own constraints.
   */
  boolean restricted();

  /** Returns the name of the back end that ran last, if any did. */
  Optional<String> backend();

  /** Returns the time of the solve alone. */
  double seconds();

  /** Returns remarks for the user, such as why an answer was rejected. */
  List<String> notes();

  /** Returns the clashes between the proofs and solutions of this strategy's own steps. */
  List<String> contradictions();
}
