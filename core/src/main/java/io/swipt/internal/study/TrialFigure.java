package io.swipt.internal.study;

import static io.swipt.internal.study.Metric.Kind.PLAIN;
import static io.swipt.internal.study.Metric.Kind.POWER;
import static io.swipt.internal.study.Metric.Kind.RATE;
import static io.swipt.internal.study.Metric.Statistics.ALL;
import static io.swipt.internal.study.Metric.Statistics.MEAN;
import static io.swipt.internal.study.Metric.Statistics.NONE;

import io.swipt.ModelResult;
import io.swipt.Result;
import io.swipt.Solution;
import io.swipt.Values;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A metric and how a result gives it. One more entry in a list here adds it to the tables, plots,
 * reports and shards. It goes last, since scripts count columns.
 *
 * @param value is NaN where there is none
 */
public record TrialFigure<R>(Metric metric, ToDoubleFunction<R> value) {
  static final String OBJECTIVE_VALUE = "objective_value";
  static final Metric BOUND = new Metric("bound", "bound", PLAIN, NONE, false);
  static final Metric SECONDS = new Metric("seconds", "solve time", Metric.Kind.SECONDS, ALL, true);

  public static final List<TrialFigure<Result>> OF_PROBLEM =
      List.of(
          solved(new Metric("total_power", "total power", POWER, ALL, true), Solution::totalPower),
          new TrialFigure<>(BOUND, result -> result.bound().orElse(Double.NaN)),
          solved(new Metric("rate", "rate", RATE, ALL, true), Solution::rate),
          solved(new Metric("harvest", "harvest", POWER, ALL, true), Solution::harvest),
          solved(
              new Metric("share", "decoded share", PLAIN, MEAN, true),
              solution -> solution.share().orElse(Double.NaN)),
          new TrialFigure<>(SECONDS, Result::seconds));

  /**
   * What a model reports.
   *
   * @param names those of the reports that are one real number
   * @param neverNegative those of them that cannot be negative
   */
  public record Reports(
      List<String> names, Set<String> neverNegative, boolean objectiveNeverNegative) {}

  /** Returns the objective's value and bound, the reports, and the time. */
  public static List<TrialFigure<ModelResult>> ofModel(Reports reports) {
    List<TrialFigure<ModelResult>> figures = new ArrayList<>();
    figures.add(
        new TrialFigure<>(
            plain(OBJECTIVE_VALUE, reports.objectiveNeverNegative()),
            result -> result.objectiveValue().orElse(Double.NaN)));
    figures.add(new TrialFigure<>(BOUND, result -> result.bound().orElse(Double.NaN)));
    int beforeReports = figures.size();
    figures.add(new TrialFigure<>(SECONDS, ModelResult::seconds));

    Set<String> taken = new HashSet<>(List.of("gap", "feasible_share", "outage_share"));
    taken.addAll(Columns.BESIDE_METRICS);
    figures.forEach(figure -> taken.add(figure.metric.name()));
    for (String report : reports.names()) {
      String name = report;
      while (!taken.add(name)) {
        name = "report_" + name;
      }
      figures.add(
          beforeReports++,
          new TrialFigure<>(
              plain(name, reports.neverNegative().contains(report)),
              result -> number(result.reports().get(report))));
    }
    return List.copyOf(figures);
  }

  /** Returns a result's figures. */
  public static <R> double[] values(List<TrialFigure<R>> figures, R result) {
    double[] values = new double[figures.size()];
    for (int index = 0; index < values.length; index++) {
      values[index] = figures.get(index).value.applyAsDouble(result);
    }
    return values;
  }

  private static Metric plain(String name, boolean neverNegative) {
    return new Metric(name, name.replace('_', ' '), PLAIN, ALL, neverNegative);
  }

  private static TrialFigure<Result> solved(Metric metric, ToDoubleFunction<Solution> value) {
    return new TrialFigure<>(
        metric,
        result -> {
          Solution solution = result.solution().orElse(null);
          return solution == null ? Double.NaN : value.applyAsDouble(solution);
        });
  }

  private static double number(@Nullable Values value) {
    return value != null
            && value.isNumber()
            && !value.isComplex()
            && Double.isFinite(value.number())
        ? value.number()
        : Double.NaN;
  }
}
