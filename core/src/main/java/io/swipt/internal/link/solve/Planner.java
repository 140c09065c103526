package io.swipt.internal.link.solve;

import io.swipt.Problem;
import io.swipt.Solver;
import io.swipt.Strategy;
import io.swipt.internal.plugins.Registry;
import java.util.List;

/** Resolves the names and options of strategies. Wrong ones throw InvalidInputException. */
public final class Planner {
  private final Registry registry;

  public Planner(Registry registry) {
    this.registry = registry;
  }

  /** Returns a solver for the strategy. No back end is loaded until it is needed. */
  public Solver prepare(Strategy strategy) {
    Plan plan = plan(strategy);
    return problem -> new SolveResult(plan.run(problem, null));
  }

  /** Checks that every step's options suit the problem, without solving it. */
  public void check(Strategy strategy, Problem problem) {
    steps(strategy).forEach(step -> step.check(problem));
  }

  /** Returns the strategy's steps in order. */
  public List<PlannedStep> steps(Strategy strategy) {
    return strategy.steps().stream().map(step -> new PlannedStep(step, registry)).toList();
  }

  private Plan plan(Strategy strategy) {
    if (strategy instanceof Strategy.Then then) {
      return new Plan.Then(plan(then.first()), plan(then.second()));
    }
    if (strategy instanceof Strategy.Else fallback) {
      return new Plan.Else(plan(fallback.first()), plan(fallback.second()));
    }
    return new Plan.Single(new PlannedStep((Strategy.Step) strategy, registry));
  }
}
