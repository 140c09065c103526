package io.swipt.internal.engine.formula;

import io.swipt.internal.linalg.Triangle;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Takes the variables and requirements that stand for one call of an {@link Atom} in a smooth
 * model.
 */
public interface SmoothWriter {
  Algebra algebra();

  /**
   * Returns whether the model is for proving bounds, so that it must keep every point but may keep
   * kinks.
   */
  boolean isForBounds();

  /** Returns 1 if more of the call is never worse, −1 if less is never worse, and otherwise 0. */
  int wanted();

  Range argumentRange(int index);

  /** Returns a new variable within the call's range, given the value that it stands for. */
  Formula level(ToDoubleFunction<Evaluation> value);

  /**
   * Returns an equal formula that stays within a range, even at a point that breaks requirements.
   */
  Formula within(Formula formula, Range range);

  void notNegative(Formula surplus);

  /** Requires the matrix of some entries to be positive semidefinite. */
  void semidefinite(Triangle shape, List<Formula> entries);

  /**
   * Returns a new variable that the tangents of a convex or concave call of two arguments will
   * limit.
   */
  Formula tangents(Atom atom, List<Formula> arguments);

  /** Says that the call grows without limit where a formula comes to 0, and that this may pay. */
  void pole(Formula vanishing);

  /** Returns a refusal at the place of the call. */
  Refusal refusal(String message, String hint);
}
