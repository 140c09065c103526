package io.swipt.internal.link.solve;

import io.swipt.Problem;
import io.swipt.Receiver;
import io.swipt.Role;
import io.swipt.Solution;
import io.swipt.internal.link.receiver.SharedAllocation;
import io.swipt.internal.link.water.Logs;
import io.swipt.internal.text.Numbers;
import io.swipt.spi.Allocation;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Powers whose rate and harvest are worked out afresh from the problem as the user stated it. */
final class VerifiedSolution implements Solution {
  private static final double TOLERANCE = 1e-9;

  private record Row(double eigenvalue, Role role, double power, OptionalDouble energyPhasePower)
      implements Eigenchannel {}

  private final Problem problem;
  private final Allocation powers;
  private final Allocation energyPowers;
  private final double share;
  private final double totalPower;
  private final double rate;
  private final double harvest;

  VerifiedSolution(Problem problem, Allocation allocation) {
    this(problem, new SharedAllocation(1, allocation, allocation));
  }

  VerifiedSolution(Problem problem, SharedAllocation allocation) {
    this.problem = problem;
    powers = allocation.information();
    energyPowers = allocation.energy();
    share = allocation.share();
    Receiver receiver = problem.receiver();
    boolean spatial = receiver == Receiver.SPATIAL;
    double pathGain = problem.pathGain();
    double decodedGain = receiver == Receiver.POWER_SPLITTING ? share * pathGain : pathGain;
    double noise =
        problem.noisePower() + decodedGain * problem.estimationError() * powers.totalPower();
    double leaked = problem.estimationError() * energyPowers.totalPower();
    double nats = 0;
    double input = 0;
    for (int i = 0; i < powers.size(); i++) {
      double eigenvalue = problem.eigenvalue(i);
      if (powers.isInformation(i) && powers.power(i) != 0) {
        nats += Logs.log1p(powers.power(i) * decodedGain * eigenvalue / noise);
      }
      if (!spatial || !powers.isInformation(i)) {
        input += pathGain * (energyPowers.power(i) * eigenvalue + leaked);
      }
    }
    boolean switching = receiver == Receiver.TIME_SWITCHING;
    rate = (switching ? share : 1) * nats / Logs.LN_2;
    harvest = problem.harvester().output((spatial ? 1 : 1 - share) * input);
    totalPower =
        switching
            ? share * powers.totalPower() + (1 - share) * energyPowers.totalPower()
            : powers.totalPower();
  }

  /** Returns which constraint but the budget is broken, or null if none is. */
  @Nullable String violation() {
    double peak = problem.peakPower() * (1 + TOLERANCE);
    for (int i = 0; i < powers.size(); i++) {
      double lower = Math.min(powers.power(i), energyPowers.power(i));
      double higher = Math.max(powers.power(i), energyPowers.power(i));
      if (!(lower >= 0 && higher <= peak && Double.isFinite(higher))) {
        return "the power "
            + Numbers.exact(lower < 0 ? lower : higher)
            + " of eigenchannel "
            + (i + 1)
            + " is not between 0 and the peak";
      }
    }
    if (!(rate >= problem.rateDemand() * (1 - TOLERANCE))) {
      return shortOf("rate", rate, problem.rateDemand());
    }
    return harvest >= problem.harvestDemand() * (1 - TOLERANCE)
        ? null
        : shortOf("harvest", harvest, problem.harvestDemand());
  }

  boolean withinBudget() {
    return totalPower <= toleratedPower(problem);
  }

  /** Returns the most total power that counts as within a problem's budget. */
  static double toleratedPower(Problem problem) {
    return problem.powerBudget() * (1 + TOLERANCE);
  }

  Allocation allocation() {
    return powers;
  }

  @Override
  public double totalPower() {
    return totalPower;
  }

  @Override
  public double rate() {
    return rate;
  }

  @Override
  public double harvest() {
    return harvest;
  }

  @Override
  public OptionalDouble share() {
    return problem.receiver() == Receiver.SPATIAL
        ? OptionalDouble.empty()
        : OptionalDouble.of(share);
  }

  @Override
  public List<Eigenchannel> channels() {
    return IntStream.range(0, powers.size()).mapToObj(this::row).toList();
  }

  @Override
  public String toString() {
    return "total power "
        + Numbers.rounded(totalPower, 9)
        + ", rate "
        + Numbers.rounded(rate, 9)
        + ", harvest "
        + Numbers.rounded(harvest, 9);
  }

  private Eigenchannel row(int i) {
    Role spatialRole = powers.isInformation(i) ? Role.INFORMATION : Role.ENERGY;
    return new Row(
        problem.eigenvalue(i),
        problem.receiver() == Receiver.SPATIAL ? spatialRole : Role.SHARED,
        powers.power(i),
        problem.receiver() == Receiver.TIME_SWITCHING
            ? OptionalDouble.of(energyPowers.power(i))
            : OptionalDouble.empty());
  }

  private static String shortOf(String name, double achieved, double demand) {
    return "its " + name + " " + Numbers.exact(achieved) + " is below " + Numbers.exact(demand);
  }
}
