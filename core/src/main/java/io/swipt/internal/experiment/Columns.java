package io.swipt.internal.experiment;

import java.util.List;

/** The names of the result files' columns, which follow the swept names. */
public final class Columns {
  public static final List<String> TRIALS =
      List.of(
          "trial",
          "strategy",
          "status",
          "total_power",
          "bound",
          "rate",
          "harvest",
          "share",
          "seconds",
          "stop_reason",
          "note");

  private Columns() {}

  /** Returns the summary columns that a plot can draw. */
  public static List<String> plottable() {
    return List.of(
        "feasible_share",
        "infeasible_share",
        "unknown_share",
        "mean_total_power",
        "median_total_power",
        "mean_rate",
        "median_rate",
        "mean_harvest",
        "median_harvest",
        "mean_share",
        "mean_seconds",
        "median_seconds",
        "mean_gap",
        "max_gap");
  }

  static boolean isReserved(String name) {
    return TRIALS.contains(name) || plottable().contains(name);
  }
}
