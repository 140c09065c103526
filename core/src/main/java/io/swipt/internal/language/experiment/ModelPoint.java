package io.swipt.internal.language.experiment;

import io.swipt.ModelResult;
import io.swipt.internal.engine.method.Series;
import io.swipt.internal.engine.method.Subject;
import io.swipt.internal.language.channel.TrialInput;
import io.swipt.internal.language.model.SolvedModel;
import io.swipt.internal.language.solve.ModelSolve;
import io.swipt.internal.study.Experiment;
import io.swipt.internal.study.Layout;
import io.swipt.internal.study.Measured;
import io.swipt.internal.study.SharedTrial;
import io.swipt.internal.study.TrialFigure;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/** A model at one point of a sweep. Each trial evaluates it with its own draws. */
record ModelPoint(
    ModelSolve solve,
    List<TrialFigure<ModelResult>> figures,
    Layout layout,
    IntPredicate restricted,
    Series series)
    implements Experiment.Point {
  /** The first trials show which numbers vary, and which of those keep their sign. */
  private static final int SAMPLES = 8;

  ModelPoint(
      ModelSolve solve,
      List<TrialFigure<ModelResult>> figures,
      Layout layout,
      IntPredicate restricted) {
    this(solve, figures, layout, restricted, seriesOf(solve));
  }

  private static Series seriesOf(ModelSolve solve) {
    return solve.inputs().stream().noneMatch(TrialInput::followsTrials)
        ? Series.NONE
        : new Series(
            LongStream.rangeClosed(1, SAMPLES)
                .<Supplier<Subject>>mapToObj(trial -> () -> solve.model(trial))
                .toList());
  }

  @Override
  public List<Measured> solve(SharedTrial trial, int[] strategies) {
    return Attempts.measure(
        layout,
        solve.labels(),
        strategies,
        () -> solve.model(trial.number()),
        (model, strategy) -> model.solve(solve.plans().get(strategy), series),
        SolvedModel::contradictions,
        this::measured);
  }

  @Override
  public boolean isRestricted(int strategy) {
    return restricted.test(strategy);
  }

  private Measured measured(ModelResult result, List<String> clashes) {
    return Measured.of(
        result.status(),
        TrialFigure.values(figures, result),
        result.stopReason(),
        result.notes(),
        clashes.isEmpty() ? result.contradictions() : clashes);
  }
}
