package io.swipt.internal.study;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The figures of a finished experiment. */
public final class Summary {
  private final Outline outline;
  private final Columns columns;
  private final List<Tally> tallies;
  private final Map<Metric, List<Distribution>> distributions;

  Summary(Outline outline, List<Tally> tallies, Map<Metric, List<Distribution>> distributions) {
    this.distributions = distributions;
    this.outline = outline;
    this.tallies = tallies;
    columns = outline.columns();
  }

  public Columns columns() {
    return columns;
  }

  public Outline outline() {
    return outline;
  }

  /** Returns one of {@link Columns#figures}, or NaN where there is none. */
  public double value(int point, int strategy, String column) {
    return columns.get(column).figure().applyAsDouble(tallies.get(line(point, strategy)));
  }

  /** Returns how many trials have a value for a metric. */
  public long count(int point, int strategy, Metric metric) {
    return tallies
        .get(line(point, strategy))
        .moments[outline.layout().metrics().indexOf(metric)]
        .count();
  }

  /** Returns a distribution that one of the plots asks for. */
  public Distribution distribution(int point, int strategy, Metric metric) {
    return Objects.requireNonNull(distributions.get(metric)).get(line(point, strategy));
  }

  private int line(int point, int strategy) {
    return point * outline.strategies().size() + strategy;
  }

  /** Returns a column's sum over all points and strategies. */
  public double total(String column) {
    return tallies.stream()
        .mapToDouble(tally -> columns.get(column).figure().applyAsDouble(tally))
        .sum();
  }

  /** Returns whether any line has a figure in this column. */
  public boolean has(String column) {
    return tallies.stream()
        .anyMatch(tally -> !Double.isNaN(columns.get(column).figure().applyAsDouble(tally)));
  }

  public void write(DataOutput output) throws IOException {
    for (Tally tally : tallies) {
      tally.write(output);
    }
    for (Metric metric : outline.layout().metrics()) {
      output.writeBoolean(distributions.containsKey(metric));
      for (Distribution distribution : distributions.getOrDefault(metric, List.of())) {
        distribution.write(output);
      }
    }
  }

  /** Reads what was written for the same rows, unless it lacks a distribution that a plot needs. */
  public static Optional<Summary> read(Outline outline, DataInput input) throws IOException {
    List<Tally> tallies = new ArrayList<>();
    while (tallies.size() < outline.pointCount() * outline.strategies().size()) {
      tallies.add(Tally.read(outline.layout().metrics().size(), input));
    }
    Map<Metric, List<Distribution>> distributions = new HashMap<>();
    for (Metric metric : outline.layout().metrics()) {
      for (int left = input.readBoolean() ? tallies.size() : 0; left > 0; left--) {
        distributions
            .computeIfAbsent(metric, first -> new ArrayList<>())
            .add(Distribution.read(input));
      }
    }
    return distributions.keySet().containsAll(outline.distributed())
        ? Optional.of(new Summary(outline, tallies, distributions))
        : Optional.empty();
  }
}
