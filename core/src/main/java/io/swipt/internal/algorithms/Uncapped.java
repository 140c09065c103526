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
  private static final double ROUNDING = 1e-10;

  private final Link link;
  private double totalPower = Double.POSITIVE_INFINITY;
  private double highestTotal;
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
        offer(streams, energy, end);
      } while (streams.add(end++));
      if (!stronger.add(energy)) {
        return;
      }
    }
    offer(stronger, link.size, link.size);
  }

  /** Returns a lower bound on the total power, which is infinity if the instance is infeasible. */
  public static double lowerBound(Instance instance) {
    return new Uncapped(new Link(instance)).totalPower;
  }

  /** Returns a weaker {@link #floor} in O(N), by letting every channel serve both demands. */
  static double crudeFloor(Link link) {
    UncappedStreams streams = new UncappedStreams(link);
    int next = 0;
    while (streams.add(next)) {
      next++;
    }
    return streams.totalPower(link.size, link.gain[0]) * (1 - ROUNDING);
  }

  double totalPower() {
    return totalPower;
  }

  /** Returns a total that no allocation goes below, rounding included. */
  double floor() {
    return totalPower * (1 - ROUNDING);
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
            || Double.isFinite(
                waterfill.leastPower(information, floor(), highestTotal * (1 + ROUNDING)))
        ? waterfill.allocate(information)
        : null;
  }

  private void offer(UncappedStreams streams, int energy, int end) {
    int energyCount = energy == link.size ? 0 : link.size - end + 1;
    double energyGain = energy == link.size ? 0 : link.gain[energy];
    double power = streams.totalPower(energyCount, energyGain);
    if (power < totalPower) {
      totalPower = power;
      highestTotal =
          UncappedStreams.totalPower(
              link, streams.powerPerNoise(), energyCount, energyGain, -UncappedStreams.ROOM_ERROR);
      energyChannel = energy;
      streamsEnd = end;
    }
  }
}
