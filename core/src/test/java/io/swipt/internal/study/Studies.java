package io.swipt.internal.study;

import io.swipt.Channel;
import io.swipt.Objective;
import io.swipt.Problem;
import io.swipt.Solver;
import io.swipt.Strategy;
import io.swipt.Swipt;
import io.swipt.internal.language.channel.Draws;
import io.swipt.internal.language.experiment.ProblemPoint;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Builds and runs experiments on the paper's link. */
final class Studies {
  static final Solver EXACT = Swipt.create().solver(Strategy.standard());

  private Studies() {}

  static Problem.Builder paperLink(double rate, double harvest) {
    return Problem.builder(Channel.rayleigh(8, 8, 1))
        .estimationError(0.1)
        .peakPower(2)
        .efficiency(0.3)
        .rateDemand(rate)
        .harvestDemand(harvest);
  }

  static Sweep sweep(String name, int size) {
    return new Sweep(
        name, "", IntStream.range(0, size).mapToObj(i -> Sweep.Value.number(i, i)).toList());
  }

  static Outline outline(int points, long trials, int strategies, Objective objective) {
    List<String> labels = IntStream.range(0, strategies).mapToObj(i -> "strategy" + i).toList();
    return new Outline(
        "study",
        List.of(sweep("point", points)),
        trials,
        1,
        labels,
        Layout.ofProblem(objective, false),
        List.of(),
        new Provenance("", "", Map.of()));
  }

  static Experiment experiment(
      List<Problem> problems, Draws draws, long trials, Solver... solvers) {
    Outline outline =
        outline(problems.size(), trials, solvers.length, Objective.MINIMIZE_TOTAL_POWER);
    return new Experiment(
        outline,
        problems.stream()
            .<Experiment.Point>map(
                problem ->
                    new ProblemPoint(
                        ProblemPoint.swapping(problem, draws),
                        List.of(solvers),
                        outline.strategies(),
                        outline.layout(),
                        strategy -> false))
            .toList(),
        List::of);
  }

  static List<Row> rows(Experiment experiment, int threads) throws IOException {
    List<Row> rows = new ArrayList<>();
    new Scheduler(experiment, threads, batch -> new byte[0])
        .run(
            0,
            Shard.WHOLE.endJob(experiment.outline()),
            (trial, point) -> null,
            (batch, encoded, solved) -> rows.addAll(batch));
    return rows;
  }
}
