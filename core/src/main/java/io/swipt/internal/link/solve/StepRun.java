package io.swipt.internal.link.solve;

import io.swipt.InvalidInputException;
import io.swipt.Objective;
import io.swipt.Problem;
import io.swipt.Receiver;
import io.swipt.StopReason;
import io.swipt.internal.link.receiver.ServesEveryReceiver;
import io.swipt.internal.link.receiver.SharedOutcome;
import io.swipt.internal.progress.Gauge;
import io.swipt.internal.progress.Gauges;
import io.swipt.internal.text.Numbers;
import io.swipt.internal.text.Spelling;
import io.swipt.spi.Allocation;
import io.swipt.spi.Deadline;
import io.swipt.spi.Instance;
import io.swipt.spi.Outcome;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Runs one step on one problem, and believes only what it can verify. */
final class StepRun {
  private final PlannedStep step;
  private final Deadline deadline;
  private final Gauge gauge;

  private StepRun(PlannedStep step, Gauge gauge) {
    this.gauge = gauge;
    this.step = step;
    deadline = step.startClock();
  }

  static Knowledge run(PlannedStep step, Problem problem, @Nullable VerifiedSolution warmStart) {
    if (problem.receiver() != Receiver.SPATIAL && !(step.method() instanceof ServesEveryReceiver)) {
      return new Knowledge(step, problem, problem.objective())
          .stop(
              StopReason.NOT_APPLICABLE,
              step.method().name()
                  + " assigns whole eigenchannels, so it does not apply to receiver = "
                  + Spelling.word(problem.receiver())
                  + "; use exact");
    }
    String unavailable = step.backend == null ? null : step.backend.whyUnavailable();
    if (unavailable != null) {
      return new Knowledge(step, problem, problem.objective())
          .stop(StopReason.UNAVAILABLE, unavailable);
    }
    long start = System.nanoTime();
    boolean maximized = problem.objective() != Objective.MINIMIZE_TOTAL_POWER;
    Knowledge known =
        Gauges.claim(
            gauge -> {
              StepRun run = new StepRun(step, gauge.ofObjective(maximized));
              return maximized
                  ? new Maximizer(run, step, problem).maximize(warmStart)
                  : run.leastPower(
                      problem, step.gap, VerifiedSolution.toleratedPower(problem), warmStart);
            });
    known.nanos = System.nanoTime() - start;
    return known;
  }

  Gauge gauge() {
    return gauge;
  }

  Deadline deadline() {
    return deadline;
  }

  /**
   * Minimises the total power for the problem's demands, whatever its objective.
   *
   * @param usefulPower the total above which a search need not look
   */
  Knowledge leastPower(
      Problem problem, double gap, double usefulPower, @Nullable VerifiedSolution warmStart) {
    Knowledge known = new Knowledge(step, problem, Objective.MINIMIZE_TOTAL_POWER);
    known.backend = step.backend == null ? null : step.backend.get().backend().name();
    Instance instance = Instance.of(problem);
    if (problem.receiver() == Receiver.SPATIAL) {
      step.check(instance);
    }
    if (Double.isInfinite(instance.rectifierInput())) {
      known.bound = Double.POSITIVE_INFINITY;
      known.note(List.of(Shortfall.saturated(problem)));
      return known;
    }
    try {
      if (problem.receiver() == Receiver.SPATIAL) {
        boolean probing = problem.objective() != Objective.MINIMIZE_TOTAL_POWER;
        StepContext context =
            new StepContext(
                step,
                instance,
                gap,
                usefulPower,
                probing,
                deadline,
                Optional.ofNullable(warmStart).map(VerifiedSolution::allocation),
                probing ? Gauge.NONE : gauge);
        record(step.method().solve(instance, context), problem, known);
      } else {
        SharedOutcome outcome =
            ((ServesEveryReceiver) step.method())
                .leastPower(problem.receiver(), instance, gap, deadline);
        known.stopReason = outcome.stopReason();
        known.bound = outcome.bound();
        known.solution =
            outcome.allocation() == null
                ? null
                : new VerifiedSolution(problem, outcome.allocation());
      }
    } catch (InvalidInputException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      known.bound = Double.NEGATIVE_INFINITY;
      return known.stop(StopReason.FAILED, step.label + " failed: " + e);
    }
    verify(problem, instance, known);
    return known;
  }

  private static void record(Outcome outcome, Problem problem, Knowledge known) {
    Allocation allocation = outcome.allocation().orElse(null);
    if (allocation != null && allocation.size() != problem.channel().size()) {
      throw new IllegalStateException(
          "it returned "
              + allocation.size()
              + " powers for "
              + problem.channel().size()
              + " channels");
    }
    known.solution = allocation == null ? null : new VerifiedSolution(problem, allocation);
    known.bound = outcome.bound();
    known.stopReason = outcome.stopReason();
    known.notes = outcome.notes();
    known.ownObjective = outcome.ownObjective().orElse(null);
    known.restricted |= known.ownObjective != null;
  }

  private void verify(Problem problem, Instance instance, Knowledge known) {
    VerifiedSolution solution = known.solution;
    String violation = solution == null ? null : solution.violation();
    if (violation != null) {
      known.solution = null;
      known.bound = Double.NEGATIVE_INFINITY;
      known.stop(
          StopReason.REJECTED, "the answer of " + step.label + " was rejected: " + violation);
      return;
    }
    if (!(known.bound > 0)) {
      known.bound = known.cost() == 0 ? 0 : Double.NEGATIVE_INFINITY;
    }
    known.reconcile(step.label, "it");
    if (solution != null && !solution.withinBudget()) {
      known.solution = null;
      if (!(known.bound > problem.powerBudget())) {
        known.note(
            List.of(
                "the best solution found needs "
                    + Numbers.rounded(solution.totalPower(), 6)
                    + ", which is over the total_power budget"));
      }
    }
    if (known.solution == null && known.bound > problem.powerBudget()) {
      known.bound = Double.POSITIVE_INFINITY;
    }
    if (known.bound == Double.POSITIVE_INFINITY
        && !known.restricted
        && alwaysFeasible(problem, instance)) {
      known.bound = Double.NEGATIVE_INFINITY;
      known.note(List.of("the demands need more power than can be represented"));
    }
  }

  /** With no limit and no interference, enough power meets any demand. */
  private static boolean alwaysFeasible(Problem problem, Instance instance) {
    boolean twoChannels =
        problem.receiver() == Receiver.SPATIAL
            && instance.rate() > 0
            && instance.rectifierInput() > 0;
    int weakestNeeded = twoChannels ? 1 : 0;
    return instance.interference() == 0
        && Double.isInfinite(Math.min(problem.peakPower(), problem.powerBudget()))
        && instance.size() > weakestNeeded
        && instance.gain(weakestNeeded) > 0;
  }
}
