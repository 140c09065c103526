package io.swipt.internal.link.receiver;

import io.swipt.StopReason;
import io.swipt.spi.Allocation;
import io.swipt.spi.Deadline;
import io.swipt.spi.Instance;

/**
 * The least power when a share ρ of every eigenchannel is decoded.
 *
 * <p>A stream's SINR is p·λ/(1 + v), where v = 1/ρ − 1 + s·P is the noise that splitting and
 * interference add. The problem is jointly convex in p and v, so the least power is convex in v,
 * and so is the least noise that the powers at a given v would cause. A search of the second finds
 * a feasible v or proves that there is none; a search of the first then proves the optimum.
 */
final class PowerSplitting {
  /** Closer than this, the noise needed and the noise allowed count as equal. */
  private static final double SLACK = 1e-11;

  /** Wider than the slack, and well inside the verifier's tolerance. */
  private static final double EASING = 5e-11;

  private PowerSplitting() {}

  static SharedOutcome solve(Instance instance, double gap, Deadline deadline) {
    SharedOutcome outcome = search(instance, gap, deadline);
    boolean undecided = outcome.allocation() == null && Double.isFinite(outcome.bound());
    if (!undecided || outcome.stopReason() != StopReason.COMPLETED) {
      return outcome;
    }
    // At the link's very limit the feasible noises are one point, which no search can hit.
    double rate = instance.rate() * (1 - EASING);
    return search(
        instance.withDemands(rate, instance.rectifierInput() * (1 - EASING)), gap, deadline);
  }

  private static SharedOutcome search(Instance given, double gap, Deadline deadline) {
    if (given.rate() == 0 || given.rectifierInput() == 0) {
      return SingleUse.solve(given, false);
    }
    Allocation rateAlone = SingleUse.forRate(given, given.rate());
    if (rateAlone == null || SingleUse.mostInput(given) <= given.rectifierInput()) {
      return SharedOutcome.INFEASIBLE;
    }
    Instance instance = given.withPeakPower(usefulPeak(given, rateAlone));
    SplitLeastPower frontier = new SplitLeastPower(instance);
    double highest = frontier.mostNoise();
    ConvexSearch excess =
        new ConvexSearch(
            noise -> frontier.at(noise).excessNoise(), deadline, 0, highest / 2, highest);
    while (excess.bestValue() > 0 && excess.bound() <= SLACK * excess.bestPoint()) {
      if (!excess.refine()) {
        return new SharedOutcome(null, rateAlone.totalPower(), excess.stopReason());
      }
    }
    if (excess.bestValue() > 0) {
      return SharedOutcome.INFEASIBLE;
    }
    ConvexSearch search =
        new ConvexSearch(
                noise -> frontier.at(noise).totalPower(), deadline, 0, excess.bestPoint(), highest)
            .closeGap(gap, instance.powerBudget());
    return new SharedOutcome(
        frontier.allocate(search.bestPoint()), search.bound(), search.stopReason());
  }

  /**
   * Returns a finite peak that cuts off no optimum. At ρ = ½, twice the powers that serve the rate
   * alone give that rate, and scaling them further up for the rectifier only raises it.
   */
  private static double usefulPeak(Instance instance, Allocation rateAlone) {
    double input = 0;
    for (int i = 0; i < instance.size(); i++) {
      input += rateAlone.power(i) * (instance.gain(i) + instance.size() * instance.interference());
    }
    double scale = 2 * Math.max(1, instance.rectifierInput() / input);
    return Math.min(instance.peakPower(), 2 * scale * rateAlone.totalPower());
  }
}
