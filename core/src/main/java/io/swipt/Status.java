package io.swipt;

/** What is known about a problem or a model after a solve. */
public enum Status {
  /** The solution is verified, and a valid bound proves it within the gap. */
  OPTIMAL,
  /** The solution is verified but not proved best. */
  FEASIBLE,
  /** A problem's demands, or a model's requirements, are proved impossible. */
  INFEASIBLE,
  /** There is no solution and no proof. */
  UNKNOWN,
  /** A model has solutions, and is proved to have ever better ones, with no limit. */
  UNBOUNDED
}
