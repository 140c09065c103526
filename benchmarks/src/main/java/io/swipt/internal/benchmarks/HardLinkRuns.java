package io.swipt.internal.benchmarks;

import io.swipt.Channel;
import io.swipt.Objective;
import io.swipt.Problem;
import io.swipt.Receiver;
import io.swipt.Result;
import io.swipt.Solver;
import io.swipt.Status;
import io.swipt.Strategy;
import io.swipt.Swipt;
import io.swipt.internal.benchmarks.peer.Times;
import io.swipt.internal.benchmarks.table.Tables;
import io.swipt.internal.text.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The links that cost `exact` most: nearly equal eigenvalues at a low peak, and maxima. */
final class HardLinkRuns {
  private static final Solver EXACT =
      Swipt.create().solver(Strategy.standard().with("time_limit", Duration.ofSeconds(10)));
  private static final Path SLOW_PROOF = Path.of("cli/src/test/resources/faults/slow_proof.swipt");
  private static final Pattern SECONDS = Pattern.compile("\"seconds\"\\s*:\\s*([-+.\\deE]+)");
  private static final int LINKS = 10_000;
  private static final int SIZE = 64;
  private static final int PROCESSES = 5;
  private static final int SOLVES = 9;

  private HardLinkRuns() {}

  /**
   * Returns the tables.
   *
   * @param earlier the command of an earlier release to compare with, if there is one
   */
  static String tables(Path out, @Nullable String earlier)
      throws IOException, InterruptedException {
    Path file = out.resolve(SLOW_PROOF.getFileName());
    Files.writeString(file, Files.readString(SLOW_PROOF) + "solve p\n".repeat(SOLVES - 1));
    return Tables.header("`slow_proof.swipt`", "First solve", "Ninth solve")
        + slowProof("This build", "./swipt", file)
        + (earlier == null ? "" : slowProof("The earlier release", earlier, file))
        + "\n"
        + Tables.header(
            "Eigenvalues from 1 to",
            "Peak",
            "Error",
            "Median",
            "99th percentile",
            "Slowest",
            "Not proved")
        + nearlyEqual(0.1, 0.01, 0)
        + nearlyEqual(0.1, 0.01, 0.001)
        + nearlyEqual(0.01, 0.001, 0)
        + "\n"
        + Tables.header(
            "Maximising", "Budget", "Spatial", "Power splitting", "Ratio", "Time switching")
        + maxima(Objective.MAXIMIZE_RATE, 4)
        + maxima(Objective.MAXIMIZE_RATE, Double.POSITIVE_INFINITY)
        + maxima(Objective.MAXIMIZE_HARVEST, 4)
        + maxima(Objective.MAXIMIZE_HARVEST, Double.POSITIVE_INFINITY);
  }

  private static String slowProof(String name, String command, Path file)
      throws IOException, InterruptedException {
    Times first = new Times();
    Times last = new Times();
    for (int process = 0; process < PROCESSES; process++) {
      String json =
          ProcessRuns.output(
              new ProcessBuilder(command, "run", file.toString(), "--format", "json"));
      double[] seconds =
          SECONDS
              .matcher(json)
              .results()
              .mapToDouble(found -> Double.parseDouble(found.group(1)))
              .toArray();
      first.add(seconds[0]);
      last.add(seconds[SOLVES - 1]);
    }
    return Tables.row(name, first.cell(), last.cell());
  }

  /** The demands need 10% to all of the channels at the peak, and share them in any proportion. */
  private static String nearlyEqual(double spread, double peak, double error) {
    double[] seconds = new double[LINKS];
    int open = 0;
    for (int seed = -LINKS / 10; seed < LINKS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      double[] gains = random.doubles(SIZE, 1, 1 + spread).toArray();
      double used = random.nextDouble(0.1, 1) * Arrays.stream(gains).sum();
      double decoded = random.nextDouble(0.05, 0.95);
      Result result =
          EXACT.solve(
              Problem.builder(Channel.ofEigenvalues(gains))
                  .peakPower(peak)
                  .estimationError(error)
                  .rateDemand(used * decoded * Math.log1p(peak) / Math.log(2))
                  .harvestDemand(used * (1 - decoded) * peak)
                  .build());
      // Negative seeds only warm the code.
      if (seed >= 0) {
        seconds[seed] = result.seconds();
        open += result.status() == Status.OPTIMAL || result.status() == Status.INFEASIBLE ? 0 : 1;
      }
    }
    Arrays.sort(seconds);
    return Tables.row(
        Numbers.exact(1 + spread),
        Numbers.exact(peak),
        Numbers.exact(error),
        Tables.time(seconds[LINKS / 2]),
        Tables.time(seconds[LINKS * 99 / 100]),
        Tables.time(seconds[LINKS - 1]),
        "" + open);
  }

  private static String maxima(Objective objective, double budget) {
    boolean forRate = objective == Objective.MAXIMIZE_RATE;
    Map<Receiver, Times> times = new EnumMap<>(Receiver.class);
    Runnable pass =
        () -> {
          times.clear();
          for (Problem drawn : Regime.PAPER.problems(8, 200)) {
            for (Receiver receiver : Receiver.values()) {
              Problem problem =
                  drawn.toBuilder()
                      .receiver(receiver)
                      .objective(objective)
                      .powerBudget(budget)
                      .rateDemand(forRate ? 0 : 5)
                      .harvestDemand(forRate ? 5 : 0)
                      .build();
              times
                  .computeIfAbsent(receiver, unused -> new Times())
                  .add(Times.median(1, () -> EXACT.solve(problem)));
            }
          }
        };
    Times.repeatUntilWarm(pass);
    List<Times> each = List.copyOf(times.values());
    return Tables.row(
        forRate ? "The rate, at a harvest of 5" : "The harvest, at a rate of 5",
        Double.isFinite(budget) ? Numbers.exact(budget) : "none",
        each.get(0).cell(),
        each.get(1).cell(),
        Times.ratio(each.get(1).median(), each.get(0).median()),
        each.get(2).cell());
  }
}
