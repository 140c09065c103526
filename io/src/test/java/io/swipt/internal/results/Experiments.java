package io.swipt.internal.results;

import io.swipt.Channel;
import io.swipt.Objective;
import io.swipt.Problem;
import io.swipt.Solver;
import io.swipt.Strategy;
import io.swipt.Swipt;
import io.swipt.internal.language.experiment.ProblemPoint;
import io.swipt.internal.study.Experiment;
import io.swipt.internal.study.KeyRecovery;
import io.swipt.internal.study.Layout;
import io.swipt.internal.study.Outline;
import io.swipt.internal.study.Plot;
import io.swipt.internal.study.PointKeys;
import io.swipt.internal.study.Provenance;
import io.swipt.internal.study.Shard;
import io.swipt.internal.study.Sweep;
import io.swipt.internal.text.Digest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A small experiment with solved, infeasible and unknown trials, and ways to compare its files. */
final class Experiments {
  static final Provenance SOURCE = new Provenance("study.swipt", "experiment study {}", Map.of());
  static final List<Solver> SOLVERS =
      List.of(
          Swipt.create().solver(Strategy.standard()),
          Swipt.create().solver(Strategy.method("gea")));

  private Experiments() {}

  static Experiment study(int trials, Provenance source) {
    return study(trials, source, List.of("exact", "gea"), SOLVERS, List.of());
  }

  static Experiment study(
      int trials, Provenance source, List<String> labels, List<Solver> solvers, List<Plot> plots) {
    List<Integer> demands = List.of(-10, 3, 6);
    Sweep sweep =
        new Sweep(
            "energy",
            "dB",
            demands.stream().map(level -> Sweep.Value.number(level, level)).toList());
    Problem.Builder link =
        Problem.builder(Channel.rayleigh(4, 4, 1))
            .estimationError(0.1)
            .peakPower(2)
            .efficiency(0.3)
            .rateDemand(5);
    return new Experiment(
        new Outline(
            "study",
            List.of(sweep),
            trials,
            1,
            labels,
            Layout.ofProblem(Objective.MINIMIZE_TOTAL_POWER, false),
            plots,
            source),
        demands.stream()
            .map(level -> link.harvestDemand(Math.pow(10, level / 10.0)).build())
            .<Experiment.Point>map(
                problem ->
                    new ProblemPoint(
                        ProblemPoint.swapping(problem, trial -> Channel.rayleigh(4, 4, 1, trial)),
                        solvers,
                        labels,
                        Layout.ofProblem(Objective.MINIMIZE_TOTAL_POWER, false),
                        strategy -> false))
            .toList(),
        () ->
            demands.stream()
                .map(
                    level ->
                        new PointKeys(
                            new Digest().add(level).add(source.text()).finish(),
                            labels.stream()
                                .map(label -> new Digest().add(label).finish())
                                .toList()))
                .toList());
  }

  static ExperimentResult run(Experiment experiment, Path out, Shard shard) throws IOException {
    return new ExperimentRun(out, shard, 2, false)
        .run(experiment, KeyRecovery.NONE, (rows, total) -> {});
  }

  /** Returns a table's cells without the times, which differ from run to run. */
  static List<List<String>> untimed(Path out, String table) throws IOException {
    List<String> lines = Files.readAllLines(out.resolve("study").resolve(table));
    String[] header = lines.get(0).split(",", -1);
    return lines.stream()
        .map(line -> line.split(",", -1))
        .map(
            cells ->
                IntStream.range(0, cells.length)
                    .filter(i -> i >= header.length || !header[i].contains("seconds"))
                    .mapToObj(i -> cells[i])
                    .toList())
        .toList();
  }
}
