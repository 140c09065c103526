package io.swipt.internal.cli.output;

import io.swipt.ModelResult;
import io.swipt.Problem;
import io.swipt.Reach;
import io.swipt.Result;
import io.swipt.Status;
import io.swipt.StopReason;
import io.swipt.Values;
import io.swipt.internal.cli.progress.SolveProgress;
import io.swipt.internal.language.model.SolvedModel;
import io.swipt.internal.language.model.StatedModel;
import io.swipt.internal.language.solve.ModelSolve;
import io.swipt.internal.language.solve.ProblemSolve;
import io.swipt.internal.language.solve.Solve;
import io.swipt.internal.link.solve.Contradictions;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the strategies of one solve found. After an interrupt the last ones have no result. */
public record SolveResults(Solve solve, List<ShownResult> results, List<String> contradictions) {
  /** Runs the strategies. */
  public static SolveResults of(Solve solve, SolveProgress progress) {
    return solve instanceof ModelSolve model
        ? ofModel(model, progress)
        : ofProblem((ProblemSolve) solve, progress);
  }

  /** Returns the members of one result's JSON object, which may hold {@link Values}. */
  public Map<String, @Nullable Object> members(ShownResult result) {
    Map<String, @Nullable Object> members = result.fields();
    members.putAll(result.details());
    members.put("notes", result.notes());
    members.put("contradictions", contradictions);
    return members;
  }

  /** Returns a located message for each contradiction, and for each step that could not run. */
  public List<String> troubles() {
    String place = solve.span() + ": ";
    List<String> troubles = new ArrayList<>();
    contradictions.forEach(clash -> troubles.add(place + "warning: CONTRADICTION: " + clash));
    for (ShownResult result : results) {
      if (couldNotRun(result)) {
        troubles.add(
            place
                + (isLost(result) ? "error: " : "warning: ")
                + result.label()
                + ": "
                + String.join("; ", result.notes()));
      }
    }
    return troubles;
  }

  public boolean hasFailed() {
    return !contradictions.isEmpty() || results.stream().anyMatch(SolveResults::isLost);
  }

  private static boolean couldNotRun(ShownResult result) {
    return result.stopReason() == StopReason.FAILED
        || result.stopReason() == StopReason.UNAVAILABLE;
  }

  /** A step that could not run is no failure if another one found the answer. */
  private static boolean isLost(ShownResult result) {
    return couldNotRun(result) && result.status() == Status.UNKNOWN;
  }

  private static SolveResults ofModel(ModelSolve solve, SolveProgress progress) {
    StatedModel model = solve.model(1);
    List<ModelResult> results = untilInterrupted(solve, progress, solve.plans(), model::solve);
    return new SolveResults(
        solve,
        shown(
            results,
            (index, result) ->
                new ShownModel(
                    solve,
                    solve.plans().get(index).isStandard()
                        ? result.method()
                        : solve.labels().get(index),
                    result)),
        SolvedModel.contradictions(solve.labels(), results));
  }

  private static SolveResults ofProblem(ProblemSolve solve, SolveProgress progress) {
    Problem problem = progress.watch("eigenvalues of " + solve.name(), solve.link()::problem);
    List<Result> results =
        untilInterrupted(solve, progress, solve.solvers(), solver -> solver.solve(problem));
    List<String> contradictions = new ArrayList<>();
    results.forEach(result -> contradictions.addAll(result.contradictions()));
    if (results.size() > 1) {
      contradictions.addAll(Contradictions.among(solve.labels(), results));
    }
    IdentityHashMap<Problem, Reach> shortfalls = new IdentityHashMap<>();
    return new SolveResults(
        solve,
        shown(
            results,
            (index, result) -> new ShownLink(solve, solve.labels().get(index), result, shortfalls)),
        contradictions);
  }

  private static <S, R> List<R> untilInterrupted(
      Solve solve, SolveProgress progress, List<S> strategies, Function<S, R> run) {
    List<R> results = new ArrayList<>();
    for (S strategy : strategies) {
      if (results.isEmpty() || !Thread.currentThread().isInterrupted()) {
        String name = solve.name() + " using " + solve.labels().get(results.size());
        results.add(progress.watch(name, () -> run.apply(strategy)));
      }
    }
    return results;
  }

  private static <R> List<ShownResult> shown(
      List<R> results, BiFunction<Integer, R, ShownResult> show) {
    return IntStream.range(0, results.size())
        .mapToObj(index -> show.apply(index, results.get(index)))
        .toList();
  }
}
