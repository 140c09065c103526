package io.swipt.internal.study;

import io.swipt.Status;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns all of an experiment's rows, given in order, into its summary, in bounded memory. */
public final class Summarizer implements Closeable {
  private final Outline outline;
  private final int objective;

  private final Set<Metric> distributed;

  /** The indices of the metrics with a distribution or a median. */
  private final int[] sampled;

  private final List<Tally> tallies;
  private final ColumnStore samples;
  private double firstObjective;
  private boolean firstIsOptimal;

  /** Values that do not fit in memory go to the scratch file, which is deleted on closing. */
  public Summarizer(Outline outline, Path scratch) {
    this.outline = outline;
    List<Metric> metrics = outline.layout().metrics();
    objective = outline.layout().indexOf(outline.layout().objective());
    int lines = outline.pointCount() * outline.strategies().size();
    distributed = outline.distributed();
    sampled =
        IntStream.range(0, metrics.size())
            .filter(
                i ->
                    metrics.get(i).statistics() == Metric.Statistics.ALL
                        || distributed.contains(metrics.get(i)))
            .toArray();
    tallies = Stream.generate(() -> new Tally(metrics.size())).limit(lines).toList();
    samples =
        new ColumnStore(lines * sampled.length, outline.trials(), scratch, ColumnStore.CAPACITY);
  }

  public void add(Row row) throws IOException {
    Tally tally = tallies.get(row.point() * outline.strategies().size() + row.strategy());
    double[] figures = row.measured().figures();
    tally.add(row.measured());
    for (int metric : sampled) {
      samples.add(figures[metric]);
    }
    if (row.strategy() == 0) {
      firstObjective = figures[objective];
      firstIsOptimal = row.measured().status() == Status.OPTIMAL;
    }
    tally.addGap(gapToFirst(figures[objective]), firstIsOptimal);
  }

  /** Returns how much worse a value is than the first strategy's, or NaN if that has no meaning. */
  private double gapToFirst(double value) {
    if (value == firstObjective) {
      return 0;
    }
    double excess =
        firstObjective == 0
            ? Double.NaN
            : Math.signum(firstObjective) * (value / firstObjective - 1);
    return outline.layout().maximizes() ? -excess : excess;
  }

  public Summary finish() throws IOException {
    double[] medians = samples.medians();
    Map<Metric, List<Distribution>> distributions = new HashMap<>();
    for (int column = 0; column < medians.length; column++) {
      int index = sampled[column % sampled.length];
      tallies.get(column / sampled.length).medians[index] = medians[column];
      Metric metric = outline.layout().metrics().get(index);
      if (distributed.contains(metric)) {
        distributions
            .computeIfAbsent(metric, first -> new ArrayList<>())
            .add(samples.distribution(column));
      }
    }
    return new Summary(outline, tallies, distributions);
  }

  @Override
  public void close() throws IOException {
    samples.close();
  }
}
