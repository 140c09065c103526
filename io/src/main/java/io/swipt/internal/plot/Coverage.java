package io.swipt.internal.plot;

import io.swipt.internal.study.Columns;
import io.swipt.internal.study.Metric;
import io.swipt.internal.study.Outline;
import io.swipt.internal.study.Plot;
import io.swipt.internal.study.Summary;
import io.swipt.internal.text.Spelling;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;

/** How many of the trials stand behind the points of a plot, or behind its distributions. */
final class Coverage {
  private final long trials;
  private final String noun;
  private final LongSummaryStatistics drawn = new LongSummaryStatistics();
  private long empty;
  private boolean paired;

  Coverage(Summary summary, Plot plot, List<Plot.Curve> curves) {
    Outline outline = summary.outline();
    trials = outline.trials();
    noun = plot.x() == null ? "curve" : "point";
    String x = plot.x();
    boolean againstColumn = x != null && summary.columns().find(x).isPresent();
    for (Plot.Curve curve : curves) {
      for (int point : curve.points()) {
        long count = count(summary, plot, curve.quantity(), point, curve.strategy());
        if (x != null && againstColumn) {
          count = Math.min(count, count(summary, plot, x, point, curve.strategy()));
        }
        if (count == 0) {
          empty++;
        } else {
          drawn.accept(count);
        }
      }
    }
  }

  private long count(Summary summary, Plot plot, String column, int point, int strategy) {
    Metric metric = plot.metric(column, summary.outline().sweeps(), summary.columns());
    if (metric != null) {
      return summary.count(point, strategy, metric);
    }
    Columns.Basis basis = summary.columns().get(column).basis();
    paired |= basis == Columns.Basis.PAIRED;
    return (long) summary.value(point, strategy, Spelling.word(basis));
  }

  private boolean isWhole() {
    return drawn.getMin() >= trials;
  }

  /** A plot travels without its caption, so its axis says when trials are left out. */
  String qualifier() {
    return isWhole() ? "" : paired ? ", paired trials" : ", solved trials";
  }

  String description() {
    if (isWhole()) {
      return "each " + noun + (trials == 1 ? " is one trial" : " covers all " + trials + " trials");
    }
    return "each "
        + noun
        + " covers only the trials that "
        + (paired ? "both strategies solved" : "were solved")
        + ": as few as "
        + drawn.getMin()
        + " of "
        + trials;
  }

  /** With one trial, a point is simply there or not. */
  Optional<String> warning() {
    long fewest = empty > 0 ? 0 : drawn.getMin();
    return trials > 1 && fewest < drawn.getMax()
        ? Optional.of(
            "its "
                + noun
                + "s cover different shares of the trials, from "
                + fewest
                + " to "
                + drawn.getMax()
                + " of "
                + trials
                + ", so they are not comparable; plot outage_share beside it")
        : Optional.empty();
  }
}
