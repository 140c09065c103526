package io.swipt.internal.cli.progress;

import io.swipt.internal.progress.Gauge;
import io.swipt.internal.progress.Gauges;
import io.swipt.internal.text.Numbers;
import java.io.PrintWriter;
import java.io.Writer;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Shows the best value, the bound and the time of a solve that keeps a person waiting. */
public final class SolveProgress implements AutoCloseable {
  private static final long PATIENCE_NANOS = Duration.ofSeconds(1).toNanos();
  private static final long REDRAW_MILLIS = 200;

  /** Keeps the line within 80 columns. */
  private static final int MOST_NAME_LENGTH = 26;

  /** One piece of work. A back end that was left behind may still write to an old one. */
  private static final class Watched implements Gauge {
    final String name;
    final long start;
    volatile double best = Double.NaN;
    volatile double bound = Double.NaN;

    Watched(String name, long start) {
      this.name = name;
      this.start = start;
    }

    @Override
    public void show(double value, double newBound) {
      best = Double.isFinite(value) ? value : best;
      bound = Double.isFinite(newBound) ? newBound : bound;
    }
  }

  private final StatusLine line;
  private final boolean shown;
  private final LongSupplier clock;
  private @Nullable Timer timer;
  private @Nullable Watched watched;

  SolveProgress(PrintWriter err, boolean shown, LongSupplier clock) {
    line = new StatusLine(err);
    this.shown = shown;
    this.clock = clock;
  }

  public static SolveProgress hidden() {
    return new SolveProgress(new PrintWriter(Writer.nullWriter()), false, System::nanoTime);
  }

  /** Returns one that shows nothing unless standard error is a terminal. */
  public static SolveProgress onStandardError(PrintWriter err) {
    SolveProgress progress =
        new SolveProgress(err, StatusLine.standardErrorIsTerminal(), System::nanoTime);
    if (progress.shown) {
      progress.timer = new Timer("progress", true);
      progress.timer.schedule(
          new TimerTask() {
            @Override
            public void run() {
              progress.redraw();
            }
          },
          REDRAW_MILLIS,
          REDRAW_MILLIS);
    }
    return progress;
  }

  /** Does some work, and leaves the line empty. */
  public <T> T watch(String name, Supplier<T> work) {
    if (!shown) {
      return work.get();
    }
    Watched own = new Watched(name.replaceAll("\\p{Cntrl}", " "), clock.getAsLong());
    follow(own);
    try {
      return Gauges.during(own, work);
    } finally {
      follow(null);
    }
  }

  synchronized void redraw() {
    Watched now = watched;
    long elapsed = now == null ? 0 : clock.getAsLong() - now.start;
    if (now != null && elapsed >= PATIENCE_NANOS) {
      line.draw(
          (now.name.length() > MOST_NAME_LENGTH
                  ? now.name.substring(0, MOST_NAME_LENGTH - 3) + "..."
                  : now.name)
              + ": "
              + figure("best", now.best)
              + figure("bound", now.bound)
              + StatusLine.duration(Duration.ofNanos(elapsed).toSeconds()));
    }
  }

  @Override
  public void close() {
    if (timer != null) {
      timer.cancel();
    }
  }

  private synchronized void follow(@Nullable Watched next) {
    watched = next;
    line.wipe();
  }

  private static String figure(String name, double value) {
    return Double.isNaN(value) ? "" : name + " " + Numbers.rounded(value + 0.0, 7) + ", ";
  }
}
