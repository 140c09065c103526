package io.swipt;

import io.swipt.internal.plugins.Registry;
import io.swipt.internal.solve.Planner;
import io.swipt.internal.solve.Shortfall;

/**
 * Solves problems with the methods and back ends that are installed. Thread-safe.
 *
 * <pre>{@code
 * Problem link = Problem.builder(Channel.rayleigh(8, 8, 7)).rateDemand(10).harvestDemand(10).build();
 * Result result = Swipt.create().solve(link);
 * }</pre>
 */
public final class Swipt {
  private final Planner planner;

  private Swipt(Registry registry) {
    planner = new Planner(registry);
  }

  /** Uses the plugins on the class path. */
  public static Swipt create() {
    return new Swipt(Registry.standard());
  }

  /** Solves a problem with the default strategy. */
  public Result solve(Problem problem) {
    return solve(problem, Strategy.standard());
  }

  /**
   * Solves a problem.
   *
   * @throws InvalidInputException if a name or option is wrong, or does not suit the problem
   */
  public Result solve(Problem problem, Strategy strategy) {
    return solver(strategy).solve(problem);
  }

  /**
   * Checks a strategy once, for use on many problems.
   *
   * @throws InvalidInputException if a name or option is wrong
   */
  public Solver solver(Strategy strategy) {
    return planner.prepare(strategy);
  }

  /** Says how far an infeasible problem is from its demands. This costs many solves. */
  public Reach reach(Problem problem) {
    return Shortfall.of(problem);
  }
}
