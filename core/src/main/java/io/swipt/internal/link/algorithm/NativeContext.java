package io.swipt.internal.link.algorithm;

import io.swipt.internal.progress.Gauge;
import io.swipt.spi.SolveContext;

/** What swipt tells its own searches beyond the plugin interface. */
public interface NativeContext extends SolveContext {
  /** Returns whether any solution within the budget will do, as when a maximum is probed. */
  boolean asksOnlyFeasibility();

  static Gauge gaugeOf(SolveContext context) {
    return context instanceof NativeContext own ? own.gauge() : Gauge.NONE;
  }

  /** Returns where to show the least power so far, and its bound. */
  Gauge gauge();
}
