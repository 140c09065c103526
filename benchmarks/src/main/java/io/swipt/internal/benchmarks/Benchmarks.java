package io.swipt.internal.benchmarks;

import io.swipt.internal.benchmarks.conic.BeamRuns;
import io.swipt.internal.benchmarks.conic.ConicRuns;
import io.swipt.internal.benchmarks.conic.PythonRuns;
import io.swipt.internal.benchmarks.nonconvex.NonconvexRuns;
import io.swipt.internal.benchmarks.table.Tables;
import io.swipt.internal.plot.ImageFormat;
import io.swipt.internal.plot.LineChart;
import io.swipt.internal.plot.LineChart.Axis;
import io.swipt.internal.plot.LineChart.Curve;
import io.swipt.internal.plot.LineChart.Point;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the benchmarks, and writes their tables and plot. */
@Command(name = "benchmarks/run", mixinStandardHelpOptions = true, showDefaultValues = true)
public final class Benchmarks implements Callable<Integer> {
  private static final List<String> PLOTTED =
      List.of(
          "misocp on scip",
          "milp on scip",
          "direct_milp on scip",
          "gea",
          "exact",
          NativeRuns.EIGENVALUES);

  enum Part {
    NATIVE,
    BACKENDS,
    PROCESSES,
    CHANNELS,
    HARD,
    SWEEP,
    COMPILE,
    CONIC,
    BEAMS,
    NONCONVEX,
    PYTHON
  }

  @Parameters(description = "The parts to run: ${COMPLETION-CANDIDATES}.")
  private List<Part> parts = List.of(Part.values());

  @Option(names = "--out", description = "Where the tables and the plot go.")
  private Path out = Path.of("benchmarks", "target", "results");

  @Option(names = "--time-limit", description = "The seconds that a back end gets for a solve.")
  private int timeLimit = 20;

  @Option(
      names = "--patience",
      description =
          "Outside the paper's regime, a median above this many seconds ends the climb to larger N.")
  private double patience = 0.1;

  @Option(
      names = "--earlier",
      description = "The swipt command of an earlier release, to compare with.")
  private @Nullable String earlier;

  private final List<Measurement> measurements = new ArrayList<>();

  public static void main(String[] arguments) {
    System.exit(
        new CommandLine(new Benchmarks())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .execute(arguments));
  }

  @Override
  public Integer call() throws Exception {
    Files.createDirectories(out);
    if (parts.contains(Part.NATIVE)) {
      NativeRuns.run(this::report);
    }
    if (parts.contains(Part.BACKENDS)) {
      new BackendRuns(Duration.ofSeconds(timeLimit), patience, this::report).run();
    }
    String summary =
        parts.contains(Part.PROCESSES) || !measurements.isEmpty()
            ? Tables.header("Ratio", "Target", "Measured") + new Targets(measurements).rows()
            : "";
    if (!measurements.isEmpty()) {
      Files.writeString(out.resolve("measurements.md"), Measurement.table(measurements));
      Files.write(out.resolve("solve-time.png"), ImageFormat.PNG.draw(chart()));
    }
    if (parts.contains(Part.PROCESSES)) {
      summary += ProcessRuns.smallHeap(out) + ProcessRuns.startUp();
    }
    if (parts.contains(Part.CHANNELS)) {
      summary += "\n" + ChannelRuns.table();
    }
    if (parts.contains(Part.HARD)) {
      summary += "\n" + HardLinkRuns.tables(out, earlier);
    }
    if (parts.contains(Part.SWEEP)) {
      summary += "\n" + ProcessRuns.sweep();
    }
    if (parts.contains(Part.COMPILE)) {
      summary += "\n" + CompileRuns.table();
    }
    if (parts.contains(Part.CONIC)) {
      summary += "\n" + ConicRuns.tables(out);
    }
    if (parts.contains(Part.BEAMS)) {
      summary += "\n" + BeamRuns.tables(out);
    }
    if (parts.contains(Part.NONCONVEX)) {
      summary += "\n" + NonconvexRuns.tables();
    }
    if (parts.contains(Part.PYTHON)) {
      summary += "\n" + PythonRuns.table();
    }
    Files.writeString(out.resolve("targets.md"), summary);
    System.out.print(summary);
    return 0;
  }

  private void report(Measurement measurement) {
    measurements.add(measurement);
    System.err.print(measurement.row());
  }

  private LineChart chart() {
    List<Curve> curves = new ArrayList<>();
    for (String strategy : PLOTTED) {
      List<Point> points =
          measurements.stream()
              .filter(each -> each.strategy().equals(strategy) && each.regime() == Regime.PAPER)
              .map(each -> Point.at(each.size(), each.median()))
              .toList();
      if (!points.isEmpty()) {
        curves.add(new Curve(strategy, points));
      }
    }
    return new LineChart(
        "", Axis.logarithmic("Eigenchannels", ""), Axis.logarithmic("Median time", "s"), curves);
  }
}
