package io.swipt.spi;

/** A way to solve an {@link Instance}. One object serves every thread. */
public interface Method extends Plugin {
  /** Returns whether it runs on a back end, so that {@code on} applies to it. */
  default boolean usesBackend() {
    return false;
  }

  /** Returns whether it does best on a back end with cones, when the user chooses none. */
  default boolean prefersCones() {
    return false;
  }

  /**
   * Returns whether it adds constraints of its own. Its bounds then speak only of that narrower
   * problem, and its powers are never recomputed.
   */
  default boolean restricts() {
    return false;
  }

  /**
   * Checks that its options suit an instance. This runs before every solve and in {@code swipt
   * check}, so it must be quick.
   *
   * @throws io.swipt.InvalidInputException if they do not
   */
  default void check(Instance instance, Options options) {}

  /** Solves the instance. */
  Outcome solve(Instance instance, SolveContext context);
}
