package io.swipt.internal.backend;

import io.swipt.StopReason;
import io.swipt.internal.progress.Gauge;
import io.swipt.spi.BackendAnswer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An engine's line to the thread that waits for it. */
public class Watch {
  private final Gauge gauge;
  private volatile boolean stopRequested;
  private volatile BackendAnswer progress = BackendAnswer.nothing(StopReason.TIME_LIMIT);
  private @Nullable Runnable brake;

  Watch(Gauge gauge) {
    this.gauge = gauge;
  }

  /** Returns where the engine may show its objective and its bound. */
  public final Gauge gauge() {
    return gauge;
  }

  /** Returns whether the caller was interrupted or the engine has overrun its time limit. */
  public final boolean stopRequested() {
    return stopRequested;
  }

  /** Records the answer that holds if the engine does not return in time. */
  public final void report(BackendAnswer soFar) {
    progress = soFar;
  }

  /**
   * Runs a search. Once a stop is requested another thread calls the brake again and again, but
   * never after this returns, so the brake may touch native memory that is freed afterwards.
   */
  public final <T> T withBrake(Runnable brake, Supplier<T> search) {
    setBrake(brake);
    try {
      return search.get();
    } finally {
      setBrake(null);
    }
  }

  final synchronized void requestStop() {
    stopRequested = true;
    if (brake != null) {
      brake.run();
    }
  }

  final BackendAnswer progress() {
    return progress;
  }

  private synchronized void setBrake(@Nullable Runnable brake) {
    this.brake = brake;
  }
}
