package io.swipt.internal.benchmarks.sweep;

import io.swipt.Channel;
import io.swipt.Problem;
import io.swipt.Solver;
import io.swipt.Strategy;
import io.swipt.Swipt;
import io.swipt.internal.benchmarks.peer.Times;
import io.swipt.internal.benchmarks.table.Tables;
import io.swipt.internal.language.Binder;
import io.swipt.internal.language.binding.Overrides;
import io.swipt.internal.plugins.Registry;
import io.swipt.internal.results.ExperimentRun;
import io.swipt.internal.study.Experiment;
import io.swipt.internal.study.KeyRecovery;
import io.swipt.internal.study.Shard;
import io.swipt.internal.syntax.Source;
import io.swipt.internal.text.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Times a sweep of ten harvest demands on the paper's 8×8 link with {@code exact}, from its text to
 * its plot, and prints a Markdown table. Run it with {@code -Xmx256m}; an argument replaces the ten
 * million rows.
 */
public final class SweepBenchmark {
  private static final int POINTS = 10;
  private static final int ROUNDS = 7;

  private static final String STUDY =
      """
      problem link(energy) {
        channel = rayleigh(rx = 8, tx = 8, seed = 1)
        estimation_error = 0.1; peak_power = 2; efficiency = 0.3
        require rate >= 10; require harvest >= energy
      }
      let label = "Power"
      let most = 20
      experiment sweep {
        sweep energy in 2..most step 2
        solve link
        plot mean_total_power against energy with y_label = label
      }
      """;

  private final Solver solver = Swipt.create().solver(Strategy.standard());
  private final List<Problem> problems =
      IntStream.rangeClosed(1, POINTS).mapToObj(point -> link(2 * point)).toList();
  private final Path out;

  private SweepBenchmark(Path out) {
    this.out = out;
  }

  public static void main(String[] arguments) throws IOException {
    long mostRows = arguments.length > 0 ? Long.parseLong(arguments[0]) : 10_000_000;
    Path out = Files.createTempDirectory("swipt-sweep");
    try {
      new SweepBenchmark(out).print(mostRows);
    } finally {
      try (Stream<Path> files = Files.walk(out)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  private void print(long mostRows) throws IOException {
    long rows = Math.min(mostRows, 300_000);
    Times bare = new Times();
    Times oneThread = new Times();
    Times twoThreads = new Times();
    // Two rounds warm up. The three take turns, so that a change in load touches them alike.
    for (int round = -2; round < ROUNDS; round++) {
      (round < 0 ? new Times() : bare).add(bareMicrosPerRow(rows));
      (round < 0 ? new Times() : oneThread).add(sweepMicrosPerRow(rows, 1, Map.of()));
      (round < 0 ? new Times() : twoThreads).add(sweepMicrosPerRow(rows, 2, Map.of()));
    }
    double tenth = sweepMicrosPerRow(mostRows / 10, 2, Map.of());
    double relabelled = sweepMicrosPerRow(mostRows / 10, 2, Map.of("label", "Least power"));
    double widened = sweepMicrosPerRow(mostRows / 10, 2, Map.of("most", "22"));
    double whole = sweepMicrosPerRow(mostRows, 2, Map.of());
    String heap = " rows, two threads, " + (Runtime.getRuntime().maxMemory() >> 20) + " MB heap";
    System.out.print(Tables.header("Work", "Microseconds a row", "Ratio"));
    line("Draws, eigenvalues and solves alone", bare.median(), "");
    line(
        "Sweep with its files, one thread",
        oneThread.median(),
        ratio(oneThread.median(), bare.median()) + " the above");
    line(
        "Sweep with its files, two threads",
        twoThreads.median(),
        ratio(oneThread.median(), twoThreads.median()) + " as fast as one");
    line(mostRows / 10 + heap, tenth, "");
    line(
        "The same again, after a label was edited",
        relabelled,
        ratio(relabelled, tenth) + " the first run");
    line(
        "The same again, with an eleventh point",
        widened,
        ratio(widened, tenth) + " the first run");
    line(mostRows + heap, whole, ratio(whole, tenth) + " the time a row of a tenth as many");
  }

  /** Like the sweep, computes each draw's eigenvalues once for all points. */
  private double bareMicrosPerRow(long rows) {
    long start = System.nanoTime();
    long solved = 0;
    for (long trial = 1; trial <= rows / POINTS; trial++) {
      Channel channel = Channel.rayleigh(8, 8, 1, trial);
      for (Problem problem : problems) {
        solved +=
            solver.solve(problem.toBuilder().channel(channel).build()).solution().isPresent()
                ? 1
                : 0;
      }
    }
    if (solved == 0) {
      throw new IllegalStateException("no trial was solved");
    }
    return microsPerRow(start, rows);
  }

  /** Runs afresh, or with some edits into the folder of the run before. */
  private double sweepMicrosPerRow(long rows, int threads, Map<String, String> edits)
      throws IOException {
    long start = System.nanoTime();
    Map<String, String> lets = new HashMap<>(edits);
    lets.put("trials", Long.toString(rows / POINTS));
    Experiment experiment =
        new Binder(Registry.standard())
            .bind(Source.of("sweep.swipt", STUDY), new Overrides(lets, null))
            .studies()
            .get(0)
            .experiment();
    long kept =
        new ExperimentRun(out, Shard.WHOLE, threads, edits.isEmpty())
            .run(experiment, KeyRecovery.NONE, (done, total) -> {})
            .keptRows();
    if (kept != (edits.isEmpty() ? 0 : rows)) {
      throw new IllegalStateException(kept + " of " + rows + " rows were kept");
    }
    return microsPerRow(start, rows);
  }

  private static Problem link(double harvest) {
    return Problem.builder(Channel.rayleigh(8, 8, 1))
        .estimationError(0.1)
        .peakPower(2)
        .efficiency(0.3)
        .rateDemand(10)
        .harvestDemand(harvest)
        .build();
  }

  private static double microsPerRow(long start, long rows) {
    return (System.nanoTime() - start) / 1e3 / (double) rows;
  }

  private static String ratio(double first, double second) {
    return Numbers.rounded(first / second, 3) + "x";
  }

  private static void line(String work, double micros, String ratio) {
    System.out.print(Tables.row(work, Numbers.rounded(micros, 3), ratio));
  }
}
