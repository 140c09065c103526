package io.swipt.internal.engine.formula;

import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * What has been worked out about one model, which checking, solving and pricing all need. A result
 * keeps its model, so each analysis is held only while memory lasts. Not thread-safe.
 */
public final class Analyses {
  private final Map<Class<?>, SoftReference<Object>> known = new HashMap<>(0);

  /** Returns the analysis of a kind, which is worked out unless it is at hand. */
  public <T> T get(Class<T> kind, Supplier<T> work) {
    SoftReference<Object> kept = known.get(kind);
    T analysis = kept == null ? null : kind.cast(kept.get());
    if (analysis == null) {
      analysis = work.get();
      known.put(kind, new SoftReference<>(analysis));
    }
    return analysis;
  }
}
