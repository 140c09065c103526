package io.swipt.internal.benchmarks;

import io.swipt.Problem;
import io.swipt.Result;
import io.swipt.Solver;
import io.swipt.Strategy;
import io.swipt.Swipt;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Times the back ends side by side with exact, on growing links until they get slow. */
final class BackendRuns {
  static final String EXACT = "exact, same draws";
  static final List<String> BACKENDS = List.of("scip", "ortools", "ojalgo");
  private static final List<String> METHODS = List.of("misocp", "milp", "direct_milp");
  private static final List<String> OTHER_ENGINES = List.of("scip", "cbc");
  private static final List<Integer> SIZES = List.of(4, 8, 16, 32, 64);
  private static final int EXACT_REPEATS = 2001;

  private final Swipt swipt = Swipt.create();
  private final Duration timeLimit;
  private final double patience;
  private final Consumer<Measurement> report;

  /**
   * Prepares the runs.
   *
   * @param patience the median in seconds above which the next size is skipped
   */
  BackendRuns(Duration timeLimit, double patience, Consumer<Measurement> report) {
    this.timeLimit = timeLimit;
    this.patience = patience;
    this.report = report;
  }

  void run() {
    for (int size : SIZES) {
      measureExact(size);
    }
    for (String method : METHODS) {
      Strategy.Step step = Strategy.method(method).with("time_limit", timeLimit);
      for (String backend : BACKENDS) {
        for (Regime regime : Regime.values()) {
          climb(method + " on " + backend, step.on(backend), regime);
        }
      }
      for (String engine : OTHER_ENGINES) {
        String label = method + " on ortools(engine = " + engine + ")";
        measure(label, swipt.solver(step.on("ortools", Map.of("engine", engine))), Regime.PAPER, 8);
      }
    }
  }

  private void climb(String label, Strategy strategy, Regime regime) {
    Solver solver = swipt.solver(strategy);
    // The targets are stated for the paper's settings, so those go further.
    double slow = regime == Regime.PAPER ? timeLimit.toSeconds() / 4.0 : patience;
    if (regime == Regime.PAPER) {
      regime.problems(4, 10).forEach(solver::solve);
    }
    for (int size : SIZES) {
      boolean wanted = regime == Regime.PAPER ? size <= 32 : size >= 8 && regime.suits(size);
      if (wanted && measure(label, solver, regime, size) > slow) {
        return;
      }
    }
  }

  private double measure(String label, Solver solver, Regime regime, int size) {
    return report(label, regime, size, problems(regime, size).stream().map(solver::solve).toList());
  }

  private void measureExact(int size) {
    Solver exact = swipt.solver(Strategy.standard());
    List<Problem> problems = problems(Regime.PAPER, size);
    for (int pass = 0; pass < 5 * EXACT_REPEATS; pass++) {
      problems.forEach(exact::solve);
    }
    List<Result> medians =
        problems.stream()
            .map(
                problem ->
                    median(
                        Stream.generate(() -> exact.solve(problem)).limit(EXACT_REPEATS).toList()))
            .toList();
    report(EXACT, Regime.PAPER, size, medians);
  }

  private double report(String label, Regime regime, int size, List<Result> results) {
    double median = median(results).seconds();
    double slowest = results.stream().mapToDouble(Result::seconds).max().orElseThrow();
    report.accept(
        new Measurement(label, regime, size, median, slowest, Double.NaN, Quality.of(results)));
    return median;
  }

  private static List<Problem> problems(Regime regime, int size) {
    int draws = regime == Regime.PAPER ? (size <= 8 ? 15 : 5) : (size < 64 ? 3 : 1);
    return regime.problems(size, draws);
  }

  private static Result median(List<Result> results) {
    return results.stream()
        .sorted(Comparator.comparingDouble(Result::seconds))
        .toList()
        .get(results.size() / 2);
  }
}
