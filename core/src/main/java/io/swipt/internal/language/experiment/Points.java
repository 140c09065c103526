package io.swipt.internal.language.experiment;

import io.swipt.ModelResult;
import io.swipt.Problem;
import io.swipt.internal.language.channel.ChannelFiles;
import io.swipt.internal.language.identity.RowKeys;
import io.swipt.internal.language.model.ModelTemplate;
import io.swipt.internal.language.problem.DrawnLinks;
import io.swipt.internal.language.problem.Link;
import io.swipt.internal.language.solve.ModelSolve;
import io.swipt.internal.language.solve.ProblemSolve;
import io.swipt.internal.language.solve.Solve;
import io.swipt.internal.language.solve.SolveBinder;
import io.swipt.internal.language.strategy.BoundStrategy;
import io.swipt.internal.plugins.Registry;
import io.swipt.internal.study.Experiment;
import io.swipt.internal.study.Layout;
import io.swipt.internal.study.Outline;
import io.swipt.internal.study.PointKeys;
import io.swipt.internal.study.SharedTrial;
import io.swipt.internal.study.TrialFigure;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The points of one experiment, which are added as they are bound. */
public final class Points {
  /** A point, with its model if it has one. */
  private record Bound(
      Solve solve,
      SolveBinder.Use use,
      @Nullable ModelTemplate model,
      List<BoundStrategy> strategies) {}

  private final Registry registry;
  private final ChannelFiles files;
  private final List<Bound> bound = new ArrayList<>();
  private @Nullable Layout layout;

  public Points(Registry registry, ChannelFiles files) {
    this.registry = registry;
    this.files = files;
  }

  void add(
      Solve solve,
      SolveBinder.Use use,
      @Nullable ModelTemplate model,
      List<BoundStrategy> strategies) {
    bound.add(new Bound(solve, use, model, strategies));
  }

  int size() {
    return bound.size();
  }

  List<Solve> solves() {
    return bound.stream().map(Bound::solve).toList();
  }

  /** Returns the layout of the first point, which serves all. */
  Layout layout() {
    if (layout == null && bound.get(0).solve instanceof ModelSolve model) {
      layout = Layout.ofModel(model.maximizes(), model.model(1).figures());
    } else if (layout == null) {
      Link link = ((ProblemSolve) bound.get(0).solve).link();
      layout = Layout.ofProblem(link.sketch().objective(), link.inWatts());
    }
    return layout;
  }

  Experiment experiment(Outline outline, Trials trials) {
    TrialFigure.Reports reports = layout().reports();
    List<TrialFigure<ModelResult>> figures =
        reports == null ? List.of() : TrialFigure.ofModel(reports);
    List<Experiment.Point> points = new ArrayList<>();
    for (Bound point : bound) {
      IntPredicate restricted =
          strategy ->
              !point.strategies.isEmpty() && point.strategies.get(strategy).isRestricted(registry);
      if (point.solve instanceof ProblemSolve problem) {
        points.add(
            new ProblemPoint(
                problems(problem, trials),
                problem.solvers(),
                outline.strategies(),
                layout(),
                restricted));
      } else {
        points.add(new ModelPoint((ModelSolve) point.solve, figures, layout(), restricted));
      }
    }
    return new Experiment(outline, points, () -> keys(trials));
  }

  /** Returns the problem of each trial. Mostly only its channel has to be swapped. */
  private static Function<SharedTrial, Problem> problems(ProblemSolve solve, Trials trials) {
    Function<Link, Function<SharedTrial, Problem>> swapped =
        link -> ProblemPoint.swapping(link.sketch(), trials.draws(link.channel()));
    DrawnLinks drawn = solve.drawn();
    return drawn == null
        ? swapped.apply(solve.link())
        : trial -> swapped.apply(drawn.link(trial.number())).apply(trial);
  }

  private List<PointKeys> keys(Trials trials) {
    RowKeys keys = new RowKeys(registry, files);
    List<PointKeys> all = new ArrayList<>();
    for (Bound point : bound) {
      if (point.solve instanceof ProblemSolve problem && problem.drawn() != null) {
        all.add(keys.of(problem.drawn(), problem.inputs(), point.strategies));
      } else if (point.solve instanceof ProblemSolve problem) {
        all.add(
            keys.of(
                problem.link().sketch(),
                trials.firstOf(problem.link().channel()),
                point.strategies));
      } else {
        all.add(
            keys.of(
                Objects.requireNonNull(point.model),
                point.use,
                (ModelSolve) point.solve,
                point.strategies));
      }
    }
    return all;
  }
}
