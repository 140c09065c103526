package io.swipt;

/** A {@code model} block with values for its parameters. Immutable; only swipt implements this. */
public interface ModelBlock {
  /** Returns the model's name. */
  String name();

  /**
   * Returns this with a value for a parameter.
   *
   * @param value a number in SI units, a {@link Channel}, {@link Values}, or arrays or lists of
   *     those
   * @throws InvalidInputException if the model has no such parameter
   */
  ModelBlock with(String parameter, Object value);

  /** Returns this with the draws of one trial of an experiment, counted from 1. */
  ModelBlock inTrial(long trial);

  /** Solves the model by the strongest method that suits it, as {@link #solve(Strategy)} does. */
  ModelResult solve();

  /**
   * Solves the model. Interrupting the calling thread ends the solve with what it has so far.
   *
   * @throws InvalidInputException if the model has an error, or the strategy does not suit it. The
   *     message names the place.
   */
  ModelResult solve(Strategy strategy);
}
