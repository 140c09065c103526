package io.swipt;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** What one strategy found for one model. Only swipt implements this. */
public interface ModelResult {
  /** Returns what is known. */
  Status status();

  /** Returns why the last method stopped. */
  StopReason stopReason();

  /** Returns whether the objective is maximised. */
  boolean maximized();

  /** Returns the objective at the solution, present when the status is optimal or feasible. */
  OptionalDouble objectiveValue();

  /** Returns a proved bound on the objective: from above if it is maximised, else from below. */
  OptionalDouble bound();

  /**
   * Returns the variables of the solution in the order of their declarations, or none without one.
   * They keep their ranges exactly, and each requirement to 1e-9 of its largest term.
   */
  Map<String, Values> variables();

  /** Returns the reports at the solution, or none without one. */
  Map<String, Values> reports();

  /**
   * Returns a small set of requirements that make an infeasible model so, by their labels or else
   * as "line 5". The first call takes further solves.
   */
  List<String> conflict();

  /**
   * Returns, for each label, how much the objective improves for each unit by which its requirement
   * is eased: a number, or lists that follow its indices. The optimum of a continuous model has
   * them. The first call takes further solves.
   */
  Map<String, Values> prices();

  /**
   * Returns, after {@code sdr}, the rank of the matrix that stood for each vector, under a name
   * such as "w[2]". They are 1 where the relaxation is tight.
   */
  Map<String, Integer> ranks();

  /**
   * Returns the objective after each round of an iterative method, or nothing for any other. It
   * never gets worse, and ends at the solution's.
   */
  List<Double> history();

  /** Returns in one sentence what is proved. */
  String proved();

  /** Returns whether variables were held, so that the status and bound speak of what was left. */
  boolean restricted();

  /** Returns the name of the method that ran last, or the default road as in "sdr then local". */
  String method();

  /** Returns the name of the back end that ran last, if any did. */
  Optional<String> backend();

  /** Returns the time of the analysis and the solve. */
  double seconds();

  /** Returns remarks for the user, such as why an answer was rejected. */
  List<String> notes();

  /** Returns the clashes between the proofs and solutions of this strategy's own steps. */
  List<String> contradictions();
}
