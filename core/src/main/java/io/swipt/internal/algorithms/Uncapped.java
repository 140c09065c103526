package io.swipt.internal.algorithms;

import io.swipt.spi.Allocation;
import io.swipt.spi.Instance;
import org.jspecify.annotations.Nullable;

/**
 * The optimum without the peak: the paper's Algorithm 2, in O(N²).
 *
 * <p>Only the strongest energy channel needs power, and the unpowered channels are the weakest. So
 * the streams are the first channels, less that one.
 */
public final class Uncapped {
  private final Link link;
  private double totalPower = Double.POSITIVE_INFINITY;
  private int energyChannel;
  private int streamsEnd;

  Uncapped(Link link) {
    this.link = link;
    UncappedStreams stronger = new UncappedStreams(link);
    UncappedStreams streams = new UncappedStreams(link);
    for (int energy = 0; energy < link.size; energy++) {
      streams.copy(stronger);
      int end = energy + 1;
      do {
        offer(streams.totalPower(link.size - end + 1, link.gain[energy]), energy, end);
      } while (streams.add(end++));
      if (!stronger.add(energy)) {
        return;
      }
    }
    offer(stronger.totalPower(0, 0), link.size, link.size);
  }

  /** Returns a lower bound on the total power, which is infinity if the instance is infeasible. */
  public static double lowerBound(Instance instance) {
    return new Uncapped(new Link(instance)).totalPower;
  }

  double totalPower() {
    return totalPower;
  }

  boolean[] information() {
    boolean[] information = new boolean[link.size];
    for (int i = 0; i < streamsEnd; i++) {
      information[i] = i != energyChannel;
    }
    return information;
  }

  /** Returns the optimum if it keeps to the peak, and otherwise null. */
  @Nullable Allocation withinPeak(Waterfill waterfill) {
    boolean[] information = information();
    return Double.isInfinite(link.peak)
            || Double.isFinite(waterfill.leastPower(information, totalPower * (1 + 1e-10)))
        ? waterfill.allocate(information)
        : null;
  }

  private void offer(double power, int energy, int end) {
    if (power < totalPower) {
      totalPower = power;
      energyChannel = energy;
      streamsEnd = end;
    }
  }
}
