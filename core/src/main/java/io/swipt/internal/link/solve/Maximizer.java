package io.swipt.internal.link.solve;

import io.swipt.Objective;
import io.swipt.Problem;
import io.swipt.Receiver;
import io.swipt.StopReason;
import io.swipt.internal.link.receiver.SharedAllocation;
import io.swipt.internal.link.receiver.SplitMaximum;
import io.swipt.internal.link.water.Logs;
import io.swipt.internal.link.water.Waterfill;
import io.swipt.spi.Allocation;
import io.swipt.spi.Instance;
import org.jspecify.annotations.Nullable;

/**
 * Maximises rate or harvest with any method that minimises power.
 *
 * <p>The least power rises with the demand, so a demand that is proved to be over the budget bounds
 * the maximum. Each solution found is first stretched to its own maximum, after which one probe
 * just above it usually ends the search.
 */
final class Maximizer {
  /** Probes are solved more tightly than the gap, so that they can tell the two sides apart. */
  private static final double NATIVE_PROBE_GAP = 1e-3;

  private static final double BACKEND_PROBE_GAP = 0.1;

  /** The maximum under power splitting is found to this share of the gap. */
  private static final double SPLIT_GAP = 0.1;

  /** A maximum below this share of the link's crude limit is within the gap of zero. */
  private static final double NEGLIGIBLE = 1e-14;

  /** A link that cannot give even this share of a negligible demand gives nothing. */
  private static final double NOTHING = 1e-200;

  /** Roles that need exactly the budget must not be lost to rounding. */
  private static final double ROLES_SLACK = 1e-12;

  private static final int CLOSE_PROBES_IN_A_ROW = 3;
  private static final int MOST_PROBES = 200;

  private final StepRun run;
  private final PlannedStep step;
  private final Problem problem;
  private final boolean forRate;

  private final double gap;
  private final Knowledge known;

  /** The highest demand that a solution within the budget meets. */
  private double reached;

  private boolean splitSearched;

  /** Whether the best solution is likely the maximum, so that a probe just above it pays. */
  private boolean stretches;

  Maximizer(StepRun run, PlannedStep step, Problem problem) {
    this.run = run;
    this.step = step;
    this.problem = problem;
    forRate = problem.objective() == Objective.MAXIMIZE_RATE;
    known = new Knowledge(step, problem, problem.objective());
    stretches = problem.receiver() == Receiver.SPATIAL && !known.restricted;
    gap = Math.max(step.gap, Knowledge.ROUNDING / 2);
  }

  Knowledge maximize(@Nullable VerifiedSolution warmStart) {
    double limit = crudeLimit();
    reached = forRate ? problem.rateDemand() : problem.harvestDemand();
    if (warmStart != null && !known.restricted) {
      accept(warmStart, limit);
    }
    Knowledge first = probe(forRate ? problem.rateDemand() : problem.harvestDemand(), limit);
    if (known.solution == null) {
      known.note(first.notes);
      known.bound = first.bound == Double.POSITIVE_INFINITY ? first.bound : known.bound;
      return known;
    }
    double proved = closeIn(limit);
    if (reached == 0 && proved <= NEGLIGIBLE * limit) {
      proved = closeInNearZero(proved);
    }
    known.bound = 0 - proved;
    known.reconcile(step.label, "it");
    return known;
  }

  /** Probes higher demands, and returns the lowest that is proved out of reach. */
  private double closeIn(double limit) {
    double proved = limit;
    double unmet = limit;
    double widening = 1;
    int closeProbes = 0;
    for (int probes = 0; probes < MOST_PROBES; probes++) {
      double stride = reached > 0 ? gap * reached : NEGLIGIBLE * limit;
      double justAbove = reached + stride;
      double demand = (reached + unmet) / 2;
      if (unmet - reached <= stride / 4) {
        // The probes next to the maximum proved nothing, so look for a bound further up.
        demand = reached + widening * stride;
        widening *= 4;
      } else if (justAbove < unmet) {
        boolean close = reached == 0 || (stretches && closeProbes < CLOSE_PROBES_IN_A_ROW);
        closeProbes = close ? closeProbes + 1 : 0;
        demand = close ? justAbove : Math.max(justAbove, demand);
      }
      run.gauge().show(known.cost(), -proved);
      if (proved <= Math.max(justAbove, demand) || !goesOn()) {
        break;
      }
      if (isOutOfReach(demand, proved)) {
        proved = demand;
      }
      if (reached < demand) {
        unmet = Math.min(unmet, demand);
      } else if (reached >= unmet) {
        unmet = proved;
        widening = 1;
      }
    }
    return proved;
  }

  /** Tells a maximum of zero from one that is far below the limit, and returns its bound. */
  private double closeInNearZero(double proved) {
    // Only the native search over roles keeps its digits at so small a demand.
    if (proved > 0 && problem.receiver() == Receiver.SPATIAL && step.backend == null && goesOn()) {
      if (isOutOfReach(Math.max(NOTHING * proved, Double.MIN_NORMAL), proved)) {
        return 0;
      }
      if (reached > 0) {
        return closeIn(proved);
      }
    }
    known.negligible = proved;
    return proved;
  }

  /** Probes a demand, and returns whether it is proved to need more than the budget. */
  private boolean isOutOfReach(double demand, double limit) {
    double leastPower = probe(demand, limit).bound;
    return reached < demand
        && (leastPower > problem.powerBudget() || leastPower == Double.POSITIVE_INFINITY);
  }

  /** The verifier's tolerance on the budget would buy a maximum that the link does not have. */
  private boolean fits(VerifiedSolution solution) {
    double slack = problem.receiver() == Receiver.SPATIAL ? ROLES_SLACK : 0;
    return solution.totalPower() <= problem.powerBudget() * (1 + slack);
  }

  private boolean goesOn() {
    if (known.stopReason == StopReason.COMPLETED) {
      run.deadline().reached().ifPresent(reason -> known.stopReason = reason);
    }
    return known.stopReason == StopReason.COMPLETED;
  }

  private Knowledge probe(double demand, double limit) {
    double probeGap = gap * (step.backend == null ? NATIVE_PROBE_GAP : BACKEND_PROBE_GAP);
    // Only the first solution may need the verifier's tolerance on the budget.
    double usefulPower =
        known.solution == null ? VerifiedSolution.toleratedPower(problem) : problem.powerBudget();
    Knowledge probe = run.leastPower(demanding(demand), probeGap, usefulPower, null);
    known.backend = probe.backend;
    known.stopReason = probe.stopReason;
    if (!probe.contradictions.isEmpty()) {
      known.contradictions = probe.contradictions;
    }
    if (probe.stopReason != StopReason.COMPLETED) {
      known.note(probe.notes);
    }
    if (probe.solution != null) {
      if (fits(probe.solution)) {
        reached = Math.max(reached, demand);
      }
      accept(probe.solution, limit);
    }
    return probe;
  }

  private void accept(VerifiedSolution solution, double limit) {
    if (fits(solution) || known.solution == null) {
      keep(solution);
    }
    if (stretches && problem.receiver() == Receiver.SPATIAL) {
      stretchRoles(solution, limit);
    } else if (problem.receiver() == Receiver.POWER_SPLITTING && !splitSearched) {
      searchSplit();
    }
  }

  /** Power splitting has one maximum, whatever solution leads to it. */
  private void searchSplit() {
    splitSearched = true;
    Instance instance = Instance.of(problem);
    double closer = gap * SPLIT_GAP;
    SharedAllocation found =
        forRate
            ? SplitMaximum.ofRate(instance, closer, run.deadline())
            : SplitMaximum.ofHarvest(instance, closer, run.deadline());
    if (found != null) {
      stretches = true;
      keepIfSound(new VerifiedSolution(problem, found));
    }
  }

  private void stretchRoles(VerifiedSolution solution, double limit) {
    boolean[] information = solution.allocation().information();
    double low = fits(solution) ? -Costs.of(solution, problem.objective()) : reached;
    double high = limit;
    Allocation stretched = null;
    while (high - low > Math.max(1e-13 * high, Double.MIN_NORMAL)
        && (low > 0 || high > NEGLIGIBLE * limit)
        && run.deadline().reached().isEmpty()) {
      double demand = (low + high) / 2;
      Allocation allocation = new Waterfill(Instance.of(demanding(demand))).allocate(information);
      if (allocation != null && allocation.totalPower() <= problem.powerBudget()) {
        stretched = allocation;
        low = demand;
      } else {
        high = demand;
      }
    }
    if (stretched != null) {
      keepIfSound(new VerifiedSolution(problem, stretched));
    }
  }

  private void keepIfSound(VerifiedSolution candidate) {
    if (candidate.violation() == null && fits(candidate)) {
      keep(candidate);
    }
  }

  private void keep(VerifiedSolution solution) {
    if (Costs.of(solution, problem.objective()) < known.cost()) {
      known.solution = solution;
      reached = Math.max(reached, -known.cost());
    }
  }

  private Problem demanding(double demand) {
    Problem.Builder changed = problem.toBuilder();
    return (forRate ? changed.rateDemand(demand) : changed.harvestDemand(demand)).build();
  }

  /** Returns what all channels would give at the most power that any one may have. */
  private double crudeLimit() {
    Instance instance = Instance.of(problem);
    double power = Math.min(problem.peakPower(), problem.powerBudget());
    double sum = 0;
    for (int i = 0; i < instance.size(); i++) {
      sum +=
          forRate
              ? Logs.log1p(power * instance.gain(i)) / Logs.LN_2
              : power * (instance.gain(i) + instance.size() * instance.interference());
    }
    return forRate ? sum : problem.harvester().output(sum * problem.noisePower());
  }
}
