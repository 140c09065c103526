package io.swipt.internal.study;

/**
 * A number that each trial gives, which is a column of trials.csv.
 *
 * @param label how a plot names it
 * @param neverNegative whether that is known without looking at the trials
 */
public record Metric(
    String name, String label, Kind kind, Statistics statistics, boolean neverNegative) {
  /** What it measures, which decides its unit. */
  public enum Kind {
    PLAIN,
    POWER,
    RATE,
    SECONDS
  }

  /** What the summary says of it. */
  public enum Statistics {
    NONE,
    MEAN,
    /** A mean, its interval and a median. */
    ALL
  }
}
