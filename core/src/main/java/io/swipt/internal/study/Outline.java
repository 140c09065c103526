package io.swipt.internal.study;

import io.swipt.InvalidInputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * All that describes an experiment's results, which is enough to merge and report them.
 *
 * @param strategies the strategies' labels; gaps are measured to the first
 */
public record Outline(
    String name,
    List<Sweep> sweeps,
    long trials,
    long seed,
    List<String> strategies,
    Layout layout,
    List<Plot> plots,
    Provenance source) {

  /** The most lines in a summary: sweep points times strategies. */
  public static final int MAX_SUMMARY_LINES = 100_000;

  public static final long MAX_TRIALS = 1_000_000_000;

  public Outline {
    sweeps = List.copyOf(sweeps);
    strategies = List.copyOf(strategies);
    plots = List.copyOf(plots);
    if (trials < 1 || trials > MAX_TRIALS) {
      throw new InvalidInputException(
          "trials must be from 1 to " + MAX_TRIALS + ", but is " + trials);
    }
    if (strategies.isEmpty() || new HashSet<>(strategies).size() < strategies.size()) {
      throw new InvalidInputException("an experiment needs strategies that differ from each other");
    }
    double lines = strategies.size();
    for (Sweep sweep : sweeps) {
      lines *= sweep.values().size();
    }
    if (lines > MAX_SUMMARY_LINES) {
      throw new InvalidInputException(
          "sweep points times strategies must be at most " + MAX_SUMMARY_LINES,
          "sweep in larger steps, or split the experiment");
    }
    Columns columns = new Columns(layout, sweeps);
    sweeps.forEach(sweep -> columns.checkSwept(sweep.name()));
    for (Plot plot : plots) {
      plot.check(sweeps, columns);
    }
  }

  /**
   * Returns whether another has the same text, data and command line, and got the same from them.
   */
  public boolean isFromSameInput(Outline other) {
    return source.text().equals(other.source.text())
        && source.inputs().equals(other.source.inputs())
        && name.equals(other.name)
        && sweeps.equals(other.sweeps)
        && strategies.equals(other.strategies)
        && trials == other.trials
        && seed == other.seed;
  }

  /** Returns the metrics whose distributions a plot can draw. */
  Set<Metric> distributed() {
    Map<String, Metric> byColumn = columns().perTrial(sweeps);
    return plots.stream()
        .filter(plot -> plot.x() == null && pointCount() * strategies.size() <= Plot.MOST_CURVES)
        .flatMap(plot -> plot.quantities().stream().map(byColumn::get))
        .collect(Collectors.toSet());
  }

  public Columns columns() {
    return new Columns(layout, sweeps);
  }

  /** Returns the number of combinations of swept values, which is 1 with no sweep. */
  public int pointCount() {
    return sweeps.stream().mapToInt(sweep -> sweep.values().size()).reduce(1, (a, b) -> a * b);
  }

  /** Returns each sweep's index at a point. The last sweep changes fastest. */
  public List<Integer> indices(int point) {
    List<Integer> indices = new ArrayList<>();
    int rest = point;
    for (int sweep = sweeps.size() - 1; sweep >= 0; sweep--) {
      int size = sweeps.get(sweep).values().size();
      indices.add(rest % size);
      rest /= size;
    }
    Collections.reverse(indices);
    return indices;
  }

  /** Returns each sweep's value at a point. */
  public List<Sweep.Value> values(int point) {
    List<Sweep.Value> values = new ArrayList<>();
    for (int index : indices(point)) {
      values.add(sweeps.get(values.size()).values().get(index));
    }
    return values;
  }
}
