package io.swipt.internal.link.receiver;

import io.swipt.spi.Allocation;
import io.swipt.spi.Deadline;
import io.swipt.spi.Instance;
import org.jspecify.annotations.Nullable;

/**
 * The least power when a share τ of the time carries information.
 *
 * <p>With F and H the least powers for a rate alone and an input alone, the total is τ·F(rate/τ) +
 * (1 − τ)·H(input/(1 − τ)). Both are convex, so their perspectives are, and a search over τ proves
 * its bound.
 */
final class TimeSwitching {
  private final Instance instance;

  private TimeSwitching(Instance instance) {
    this.instance = instance;
  }

  static SharedOutcome solve(Instance instance, double gap, Deadline deadline) {
    if (instance.rate() == 0 || instance.rectifierInput() == 0) {
      return SingleUse.solve(instance, true);
    }
    // The rate only gains from more time, so the longest share decides feasibility.
    double longest = Math.nextDown(1 - instance.rectifierInput() / SingleUse.mostInput(instance));
    TimeSwitching receiver = new TimeSwitching(instance);
    if (receiver.allocate(longest) == null) {
      return SharedOutcome.INFEASIBLE;
    }
    ConvexSearch search =
        new ConvexSearch(receiver::totalPower, deadline, 0, longest / 2, longest)
            .closeGap(gap, instance.powerBudget());
    return new SharedOutcome(
        receiver.allocate(search.bestPoint()), search.bound(), search.stopReason());
  }

  private double totalPower(double share) {
    SharedAllocation allocation = allocate(share);
    return allocation == null
        ? Double.POSITIVE_INFINITY
        : share * allocation.information().totalPower()
            + (1 - share) * allocation.energy().totalPower();
  }

  private @Nullable SharedAllocation allocate(double share) {
    if (!(share > 0)) {
      return null;
    }
    Allocation information = SingleUse.forRate(instance, instance.rate() / share);
    Allocation energy = SingleUse.forInput(instance, instance.rectifierInput() / (1 - share));
    return information == null || energy == null
        ? null
        : new SharedAllocation(share, information, energy);
  }
}
