package io.swipt.internal.benchmarks;

import io.swipt.Problem;
import io.swipt.Result;
import io.swipt.Solver;
import io.swipt.Strategy;
import io.swipt.Swipt;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A whole verified solve by a native method, on each draw in turn. */
@State(Scope.Thread)
public class SolveBenchmark {
  private static final Swipt SWIPT = Swipt.create();

  @Param("exact")
  public String method = "exact";

  @Param("PAPER")
  public Regime regime = Regime.PAPER;

  @Param("8")
  public int size;

  private List<Problem> problems = List.of();
  private Solver solver = SWIPT.solver(Strategy.standard());
  private int next;

  static int draws(int size) {
    return size <= 64 ? 200 : size <= 256 ? 100 : 20;
  }

  @Setup
  public void prepare() {
    problems = regime.problems(size, draws(size));
    Strategy.Step step = Strategy.method(method);
    if (method.equals("waterfill")) {
      step = step.with("roles", "E".repeat(size / 4) + "I".repeat(size - size / 4));
    }
    solver = SWIPT.solver(step);
  }

  @Benchmark
  public Result solve() {
    next = (next + 1) % problems.size();
    return solver.solve(problems.get(next));
  }
}
