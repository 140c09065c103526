package io.swipt.internal.link.algorithm;

import io.swipt.internal.progress.Gauge;
import io.swipt.spi.SolveContext;

/** What swipt tells its own searches beyond the plugin interface. */
public interface NativeContext extends SolveContext {
  /** Returns whether any solution within the budget will do, as when a maximum is probed. */
  boolean asksOnlyFeasibility();

  /**
   * Returns the most total power worth finding. That is the budget, and the verifier's tolerance on
   * it wherever a solution that needs the tolerance would be reported.
   */
  double usefulPower();

  /** Returns where to show the least power so far, and its bound. */
  Gauge gauge();

  static Gauge gaugeOf(SolveContext context) {
    return context instanceof NativeContext own ? own.gauge() : Gauge.NONE;
  }
}
