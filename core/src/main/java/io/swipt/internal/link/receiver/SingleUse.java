package io.swipt.internal.link.receiver;

import io.swipt.StopReason;
import io.swipt.internal.link.water.Waterfill;
import io.swipt.spi.Allocation;
import io.swipt.spi.Instance;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The least power when every eigenchannel serves one demand. */
final class SingleUse {
  private SingleUse() {}

  static @Nullable Allocation forRate(Instance instance, double rate) {
    return new Waterfill(instance.withDemands(rate, 0)).allocate(allStreams(instance));
  }

  static @Nullable Allocation forInput(Instance instance, double input) {
    return new Waterfill(instance.withDemands(0, input)).allocate(new boolean[instance.size()]);
  }

  /** Solves an instance with at most one demand, which then gets the whole share. */
  static SharedOutcome solve(Instance instance, boolean switching) {
    boolean decodes = instance.rectifierInput() == 0;
    Allocation used =
        decodes
            ? forRate(instance, instance.rate())
            : forInput(instance, instance.rectifierInput());
    if (used == null) {
      return SharedOutcome.INFEASIBLE;
    }
    Allocation other =
        switching ? new Allocation(used.information(), new double[used.size()]) : used;
    return new SharedOutcome(
        decodes ? new SharedAllocation(1, used, other) : new SharedAllocation(0, other, used),
        used.totalPower(),
        StopReason.COMPLETED);
  }

  private static boolean[] allStreams(Instance instance) {
    boolean[] information = new boolean[instance.size()];
    Arrays.fill(information, true);
    return information;
  }

  /** Returns the rectifier's input with every channel at the peak. */
  static double mostInput(Instance instance) {
    double gains = 0;
    for (int i = 0; i < instance.size(); i++) {
      gains += instance.gain(i) + instance.size() * instance.interference();
    }
    return gains == 0 ? 0 : gains * instance.peakPower();
  }
}
