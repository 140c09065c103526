package io.swipt.internal.study;

import io.swipt.Objective;
import io.swipt.Status;
import io.swipt.internal.text.Spelling;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The numbers that an experiment's trials give.
 *
 * @param goal what is optimised, in one word such as {@code minimize_total_power}
 * @param objective the metric that gaps are measured in
 * @param watts whether its powers are in watts
 * @param reports those of a model, and null for a problem
 */
public record Layout(
    List<Metric> metrics,
    String goal,
    String objective,
    boolean maximizes,
    boolean watts,
    TrialFigure.@Nullable Reports reports) {

  public static Layout ofProblem(Objective objective, boolean watts) {
    String optimised =
        switch (objective) {
          case MINIMIZE_TOTAL_POWER -> "total_power";
          case MAXIMIZE_RATE -> "rate";
          case MAXIMIZE_HARVEST -> "harvest";
        };
    return new Layout(
        TrialFigure.OF_PROBLEM.stream().map(TrialFigure::metric).toList(),
        Spelling.word(objective),
        optimised,
        objective != Objective.MINIMIZE_TOTAL_POWER,
        watts,
        null);
  }

  public static Layout ofModel(boolean maximizes, TrialFigure.Reports reports) {
    return new Layout(
        TrialFigure.ofModel(reports).stream().map(TrialFigure::metric).toList(),
        maximizes ? "maximize" : "minimize",
        TrialFigure.OBJECTIVE_VALUE,
        maximizes,
        false,
        reports);
  }

  /** Returns it with other metrics, such as the fewer of an earlier release. */
  public Layout with(List<Metric> others) {
    return new Layout(others, goal, objective, maximizes, watts, reports);
  }

  public boolean ofModel() {
    return reports != null;
  }

  /** Returns the columns of a model's reports. */
  public List<String> reportColumns() {
    int first = metrics.indexOf(TrialFigure.BOUND) + 1;
    return reports == null ? List.of() : names().subList(first, first + reports.names().size());
  }

  /** Returns the metrics up to the time. Any others follow every released column of a table. */
  public List<Metric> leading() {
    return metrics.subList(0, metrics.indexOf(TrialFigure.SECONDS) + 1);
  }

  /** Returns the statuses that its trials can have. */
  public List<Status> statuses() {
    return Stream.of(Status.values())
        .filter(status -> ofModel() || status != Status.UNBOUNDED)
        .toList();
  }

  public List<String> names() {
    return metrics.stream().map(Metric::name).toList();
  }

  public int indexOf(String metric) {
    return names().indexOf(metric);
  }
}
