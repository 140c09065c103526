package io.swipt.internal.cli.experiment;

import io.swipt.internal.cli.progress.StatusLine;
import io.swipt.internal.results.ExperimentRun;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.function.LongSupplier;

/** A bar that is redrawn on a terminal, and an occasional plain line anywhere else. */
final class ProgressLine implements ExperimentRun.Progress, AutoCloseable {
  private static final int BAR_WIDTH = 20;
  private static final int MOST_NAME_LENGTH = 18;
  private static final long REDRAW_NANOS = Duration.ofMillis(200).toNanos();
  private static final long FIRST_LINE_NANOS = Duration.ofSeconds(5).toNanos();
  private static final long LONGEST_PAUSE_NANOS = Duration.ofMinutes(5).toNanos();

  private final String name;
  private final PrintWriter err;
  private final StatusLine bar;
  private final boolean terminal;
  private final LongSupplier clock;
  private long firstRows = -1;
  private long start;
  private long due;

  ProgressLine(String name, PrintWriter err, boolean terminal, LongSupplier clock) {
    this.name = name;
    this.err = err;
    bar = new StatusLine(err);
    this.terminal = terminal;
    this.clock = clock;
  }

  static ProgressLine onStandardError(String name, PrintWriter err) {
    return new ProgressLine(name, err, StatusLine.standardErrorIsTerminal(), System::nanoTime);
  }

  @Override
  public void update(long rows, long totalRows) {
    if (firstRows < 0) {
      firstRows = rows;
      start = clock.getAsLong();
      due = terminal ? REDRAW_NANOS : FIRST_LINE_NANOS;
      if (rows > 0) {
        err.println(
            name
                + ": resuming with "
                + rows
                + " of "
                + totalRows
                + " rows kept, and "
                + (totalRows - rows)
                + " to solve");
        err.flush();
      }
      return;
    }
    long elapsed = clock.getAsLong() - start;
    if (elapsed < due || rows == firstRows) {
      return;
    }
    due = elapsed + (terminal ? REDRAW_NANOS : Math.min(elapsed, LONGEST_PAUSE_NANOS));
    double share = (double) rows / (double) totalRows;
    double secondsLeft = elapsed / 1e9 * (double) (totalRows - rows) / (double) (rows - firstRows);
    String state =
        (int) (100 * share)
            + "% of "
            + totalRows
            + " rows, ETA "
            + StatusLine.duration(Math.round(secondsLeft));
    if (terminal) {
      int filled = (int) (BAR_WIDTH * share);
      String shortName = name.substring(0, Math.min(name.length(), MOST_NAME_LENGTH));
      bar.draw(
          shortName + " [" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + state);
    } else {
      err.println(name + ": " + state);
    }
    err.flush();
  }

  /** Wipes the bar. */
  @Override
  public void close() {
    bar.wipe();
  }
}
