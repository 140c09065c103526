package io.swipt.internal.scip;

import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import io.swipt.internal.progress.Gauge;

/** Shows a gauge SCIP's two bounds, which may only be read from within its own search. */
final class ScipProgress {
  /** A better solution or a better bound, in the numbers of SCIP 10. */
  private static final long GAP_UPDATED = 0x1000_0000L | 0x100_0000L;

  private static final int SOLVING = 9;

  // SCIP holds only their addresses, so this object must outlive the session.
  private final ScipApi.Initialiser initialiser;
  private final ScipApi.Listener listener;

  ScipProgress(ScipApi api, Gauge gauge) {
    initialiser = (scip, handler) -> api.SCIPcatchEvent(scip, GAP_UPDATED, handler, null, null);
    listener =
        (scip, handler, event, data) -> {
          if (api.SCIPgetStage(scip) == SOLVING) {
            gauge.show(
                extended(api.SCIPgetPrimalbound(scip)), extended(api.SCIPgetDualbound(scip)));
          }
          return BundledSession.OKAY;
        };
  }

  void install(ScipApi api, Pointer scip) {
    PointerByReference handler = new PointerByReference();
    BundledSession.check(
        api.SCIPincludeEventhdlrBasic(scip, handler, "swipt", "shows progress", listener, null),
        "show its progress");
    BundledSession.check(
        api.SCIPsetEventhdlrInit(scip, handler.getValue(), initialiser), "show its progress");
  }

  private static double extended(double value) {
    return Math.abs(value) < ScipSession.INFINITY ? value : value * Double.POSITIVE_INFINITY;
  }
}
