package io.swipt.internal.engine.convexity.rule;

import io.swipt.internal.engine.formula.Formula;
import java.util.List;

/** Restates one printed form of requirement, whose surplus is not concave as it stands. */
public interface Restatement {
  /** Returns what is done to such a requirement, to follow "is". */
  String finding();

  /**
   * Returns ways to say that a surplus is not negative. Each is a list of surpluses that say it
   * together.
   */
  List<List<Formula>> apply(Formula surplus, Analysis analysis);

  /** Returns whether its results are 0 just where the surplus is, so that it serves equations. */
  default boolean keepsZeros() {
    return true;
  }

  /** Returns the restatements, in the order in which they are tried. */
  static List<Restatement> all() {
    return List.of(
        new Inversion(),
        new Splitting(),
        new SharedNoise(),
        new Clearing(),
        new Collecting(),
        new Powering(),
        new Rooting(),
        new TakingLogarithms());
  }
}
