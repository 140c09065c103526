package io.swipt.internal.progress;

import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Carries a gauge on the calling thread, across the public interfaces that have no place for it.
 */
public final class Gauges {
  private static final ThreadLocal<Gauge> CURRENT = ThreadLocal.withInitial(() -> Gauge.NONE);

  private Gauges() {}

  public static Gauge current() {
    return CURRENT.get();
  }

  public static <T> T during(Gauge gauge, Supplier<T> work) {
    Gauge outer = current();
    CURRENT.set(gauge);
    try {
      return work.get();
    } finally {
      CURRENT.set(outer);
    }
  }

  /** Gives the current gauge to some work alone, since the searches within it have other costs. */
  public static <T> T claim(Function<Gauge, T> work) {
    Gauge gauge = current();
    return gauge.isWatched() ? during(Gauge.NONE, () -> work.apply(gauge)) : work.apply(gauge);
  }
}
