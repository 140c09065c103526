package io.swipt.internal.language.experiment;

import io.swipt.Channel;
import io.swipt.Problem;
import io.swipt.Result;
import io.swipt.Solver;
import io.swipt.internal.language.channel.Draws;
import io.swipt.internal.link.solve.Contradictions;
import io.swipt.internal.study.Experiment;
import io.swipt.internal.study.Layout;
import io.swipt.internal.study.Measured;
import io.swipt.internal.study.SharedTrial;
import io.swipt.internal.study.TrialFigure;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;

/** A problem at one point of a sweep. */
public record ProblemPoint(
    Function<SharedTrial, Problem> problems,
    List<Solver> solvers,
    List<String> labels,
    Layout layout,
    IntPredicate restricted)
    implements Experiment.Point {
  /** Returns a problem with each trial's channel. */
  public static Function<SharedTrial, Problem> swapping(Problem problem, Draws draws) {
    return trial ->
        problem.toBuilder()
            .channel(trial.once(draws, Channel.class, () -> draws.channel(trial.number())))
            .build();
  }

  @Override
  public List<Measured> solve(SharedTrial trial, int[] strategies) {
    return Attempts.measure(
        layout,
        labels,
        strategies,
        () -> problems.apply(trial),
        (problem, strategy) -> solvers.get(strategy).solve(problem),
        Contradictions::among,
        ProblemPoint::measured);
  }

  @Override
  public boolean isRestricted(int strategy) {
    return restricted.test(strategy);
  }

  private static Measured measured(Result result, List<String> clashes) {
    return Measured.of(
        result.status(),
        TrialFigure.values(TrialFigure.OF_PROBLEM, result),
        result.stopReason(),
        result.notes(),
        clashes.isEmpty() ? result.contradictions() : clashes);
  }
}
