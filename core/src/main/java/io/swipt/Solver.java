package io.swipt;

/** A strategy whose names and options are checked, ready for many problems and many threads. */
public interface Solver {
  /**
   * Solves a problem. Interrupting the calling thread ends the solve with what it has so far, and
   * leaves the thread's flag set.
   */
  Result solve(Problem problem);
}
