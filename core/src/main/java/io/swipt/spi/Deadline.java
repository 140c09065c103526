package io.swipt.spi;

import io.swipt.StopReason;
import java.time.Duration;
import java.util.Optional;

/** When a search must stop: at its time limit, or once the solving thread is interrupted. */
public final class Deadline {
  private static final Duration LONGEST = Duration.ofDays(36_500);
  private static final long UNLIMITED = Long.MAX_VALUE;

  private final Thread owner = Thread.currentThread();
  private final long start;
  private final long nanos;

  private Deadline(long nanos) {
    this.start = nanos == UNLIMITED ? 0 : System.nanoTime();
    this.nanos = nanos;
  }

  /** Returns a deadline that only an interrupt of the calling thread ends. */
  public static Deadline none() {
    return new Deadline(UNLIMITED);
  }

  /** Returns a deadline this long from now, which an interrupt of the calling thread ends too. */
  public static Deadline after(Duration limit) {
    return new Deadline(limit.compareTo(LONGEST) > 0 ? UNLIMITED : limit.toNanos());
  }

  /** Returns the seconds left: never negative, and infinity without a limit. */
  public double secondsLeft() {
    return nanos == UNLIMITED
        ? Double.POSITIVE_INFINITY
        : Math.max(0, nanos - (System.nanoTime() - start)) * 1e-9;
  }

  /** Returns why to stop now, or nothing to go on. Any thread may ask. */
  public Optional<StopReason> reached() {
    if (owner.isInterrupted()) {
      return Optional.of(StopReason.INTERRUPTED);
    }
    return secondsLeft() == 0 ? Optional.of(StopReason.TIME_LIMIT) : Optional.empty();
  }
}
