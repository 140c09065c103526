package io.swipt.internal.study;

import io.swipt.InvalidInputException;
import io.swipt.Status;
import io.swipt.internal.text.Spelling;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The result files' columns, which follow the swept names. */
public final class Columns {
  private static final List<String> BEFORE_METRICS = List.of("trial", "strategy", "status");
  private static final List<String> AFTER_METRICS = List.of("stop_reason", "note");

  /** The columns of trials.csv that are no metric, and the one that joins several summaries. */
  static final List<String> BESIDE_METRICS =
      Stream.of(BEFORE_METRICS, AFTER_METRICS, List.of("experiment"))
          .flatMap(List::stream)
          .toList();

  /** Starts the column of a metric whose own name a sweep has. */
  private static final String ACHIEVED = "achieved_";

  /** The trials that a figure covers, named as the column that counts them. */
  public enum Basis {
    TRIALS,
    SOLVED,
    PAIRED
  }

  /**
   * A column of the summary.
   *
   * @param statistic how a plot names it: "Mean", or nothing if it cannot be plotted
   * @param metric what it summarises, unless it is a count, a share of the trials or a gap
   * @param interval the columns of its 95% interval, low then high, if it has one
   */
  public record Column(
      String name,
      String statistic,
      @Nullable Metric metric,
      Basis basis,
      List<String> interval,
      ToDoubleFunction<Tally> figure) {

    public boolean isPower() {
      return metric != null && metric.kind() == Metric.Kind.POWER;
    }
  }

  private final Layout layout;
  private final Map<String, Column> summary = new LinkedHashMap<>();

  /**
   * The summary's columns that came after the first release. A sweep of that name displaces one.
   */
  private final Set<String> later = new HashSet<>();

  public Columns(Layout layout) {
    this(layout, List.of());
  }

  /** Returns the columns beside some sweeps. */
  public Columns(Layout layout, List<Sweep> sweeps) {
    this.layout = layout;
    count("trials", tally -> (double) tally.trials);
    layout.statuses().forEach(status -> count(Spelling.word(status), tally -> tally.count(status)));
    count("solved", Tally::solved);
    shareWithInterval("feasible", Tally::solved);
    share("infeasible", List.of(), tally -> tally.count(Status.INFEASIBLE));
    share("unknown", List.of(), tally -> tally.count(Status.UNKNOWN));
    summarise(layout.leading());
    count("paired", tally -> (double) tally.gap.count());
    add("mean_gap", "Mean", null, Basis.PAIRED, ends("gap"), tally -> tally.gap.mean());
    interval("gap", null, side -> tally -> tally.gapIntervalEnd(side));
    add("max_gap", "Largest", null, Basis.PAIRED, List.of(), tally -> tally.gap.largest());
    count("failed", tally -> (double) tally.failed);
    count("contradicted", tally -> (double) tally.contradicted);

    Set<String> released = Set.copyOf(summary.keySet());
    shareWithInterval("outage", tally -> (double) tally.trials - tally.solved());
    summarise(layout.metrics().subList(layout.leading().size(), layout.metrics().size()));
    later.addAll(summary.keySet());
    later.removeAll(released);
    sweeps.stream().map(Sweep::name).filter(later::contains).forEach(summary::remove);
  }

  Layout layout() {
    return layout;
  }

  private void summarise(List<Metric> metrics) {
    for (Metric.Statistics statistics : List.of(Metric.Statistics.ALL, Metric.Statistics.MEAN)) {
      metrics.stream().filter(metric -> metric.statistics() == statistics).forEach(this::summarise);
    }
  }

  private void summarise(Metric metric) {
    int index = layout.metrics().indexOf(metric);
    String name = metric.name();
    boolean all = metric.statistics() == Metric.Statistics.ALL;
    List<String> ends = all ? ends(name) : List.of();
    add("mean_" + name, "Mean", metric, basis(metric), ends, tally -> tally.moments[index].mean());
    if (all) {
      add(
          "median_" + name,
          "Median",
          metric,
          basis(metric),
          List.of(),
          tally -> tally.medians[index]);
      interval(
          name,
          metric,
          side -> tally -> tally.moments[index].intervalEnd(side, metric.neverNegative()));
    }
  }

  private static Basis basis(Metric metric) {
    return metric.kind() == Metric.Kind.SECONDS ? Basis.TRIALS : Basis.SOLVED;
  }

  private void shareWithInterval(String word, ToDoubleFunction<Tally> count) {
    share(word, ends(word + "_share"), count);
    interval(
        word + "_share",
        null,
        side -> tally -> tally.shareIntervalEnd(count.applyAsDouble(tally), side));
  }

  private void share(String word, List<String> interval, ToDoubleFunction<Tally> count) {
    add(
        word + "_share",
        word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1),
        null,
        Basis.TRIALS,
        interval,
        tally -> tally.shareOf(count.applyAsDouble(tally)));
  }

  private static List<String> ends(String stem) {
    return List.of(stem + "_ci_low", stem + "_ci_high");
  }

  private void interval(
      String stem, @Nullable Metric metric, IntFunction<ToDoubleFunction<Tally>> end) {
    add(ends(stem).get(0), "", metric, Basis.SOLVED, List.of(), end.apply(-1));
    add(ends(stem).get(1), "", metric, Basis.SOLVED, List.of(), end.apply(1));
  }

  private void count(String name, ToDoubleFunction<Tally> figure) {
    add(name, "", null, Basis.TRIALS, List.of(), figure);
  }

  private void add(
      String name,
      String statistic,
      @Nullable Metric metric,
      Basis basis,
      List<String> interval,
      ToDoubleFunction<Tally> figure) {
    summary.put(name, new Column(name, statistic, metric, basis, interval, figure));
  }

  /** Returns the columns of the trials' table. */
  public List<String> trials(List<Sweep> sweeps) {
    List<String> names = new ArrayList<>(BEFORE_METRICS);
    names.addAll(perTrial(sweeps).keySet());
    names.addAll(BEFORE_METRICS.size() + layout.leading().size(), AFTER_METRICS);
    return names;
  }

  /** Returns the metrics by their columns. A metric gives way to a sweep of its name. */
  Map<String, Metric> perTrial(List<Sweep> sweeps) {
    List<String> swept = sweeps.stream().map(Sweep::name).toList();
    Map<String, Metric> metrics = new LinkedHashMap<>();
    for (Metric metric : layout.metrics()) {
      metrics.put((swept.contains(metric.name()) ? ACHIEVED : "") + metric.name(), metric);
    }
    return metrics;
  }

  /** Returns the summary's columns after {@code strategy}, which are all numbers. */
  public List<String> figures() {
    return List.copyOf(summary.keySet());
  }

  /** Returns the summary columns that a plot can draw. */
  public List<String> plottable() {
    return summary.values().stream()
        .filter(column -> !column.statistic.isEmpty())
        .map(Column::name)
        .toList();
  }

  public Optional<Column> find(String name) {
    return Optional.ofNullable(summary.get(name));
  }

  public Column get(String name) {
    return find(name)
        .orElseThrow(() -> new IllegalArgumentException("no summary column is named " + name));
  }

  /** Refuses a swept name that the results need. A demand or a report is a natural name for one. */
  public void checkSwept(String name) {
    List<String> yielding = layout.ofModel() ? layout.reportColumns() : List.of("rate", "harvest");
    boolean taken =
        yielding.contains(name)
            ? yielding.contains(ACHIEVED + name)
            : BESIDE_METRICS.contains(name)
                || layout.leading().stream().anyMatch(metric -> metric.name().equals(name))
                || (summary.containsKey(name) && !later.contains(name))
                || yielding.stream().anyMatch(metric -> name.equals(ACHIEVED + metric));
    if (taken) {
      throw new InvalidInputException(
          "'" + name + "' cannot be swept, because the results have a column of that name",
          "choose another name, such as '" + name + "_value'");
    }
  }
}
