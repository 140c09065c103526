package io.swipt.internal.conic.linear;

/**
 * How the rows of one {@link Congruence} enter the system. They state A·x − W⁻¹·y = h, and their y
 * is the dual itself.
 */
interface MatrixBlock {
  /** Returns what it leaves in the system, whose values {@link #renew} writes. */
  Clique clique();

  void renew(SparseMatrix matrix, Runnable checkpoint);

  /**
   * Takes its unknowns out of the right-hand sides.
   *
   * @param variables gains what f does
   * @param rows gains what is taken from h, before that is scaled by V
   */
  default void reduce(NewtonSystem.Pair sides, double[] variables, double[] rows) {}

  /**
   * Completes the solution of the reduced system.
   *
   * @param duals Vᵀy of that system
   */
  default void restore(NewtonSystem.Pair sides, double[] duals, NewtonSystem.Pair solution) {}

  /**
   * Completes the error of a solution in its squares, and measures it.
   *
   * @param error holds h − A·x in the squares that have stayed in the system
   */
  default void error(
      NewtonSystem.Pair solution, double mu, NewtonSystem.Pair error, NewtonSystem.Pair measured) {}
}
