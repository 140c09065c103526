package io.swipt.internal.link.algorithm;

import io.swipt.internal.link.water.LinkNumbers;
import io.swipt.internal.link.water.Logs;
import io.swipt.internal.link.water.Waterfill;

/**
 * The paper's Theorem 1 for a growing set of information channels, in O(1) a channel.
 *
 * <p>With no peak, the streams need G·(1 + s·P) in all, where G depends only on their gains.
 */
final class UncappedStreams {
  /** Near the rate ceiling 1 − s·G is tiny, so its error matters. Totals err on the low side. */
  static final double ROOM_ERROR = 2 * Waterfill.CONVERGED;

  private final LinkNumbers link;
  private int count;
  private int last;

  /** The sum of ln(λ / λ of the last channel) over the streams. */
  private double logSpread;

  /** The sum of 1/λ of the last channel less 1/λ, over the streams. */
  private double floorSpread;

  private double powerPerNoise;

  UncappedStreams(LinkNumbers link) {
    this.link = link;
    powerPerNoise = link.nats == 0 ? 0 : Double.POSITIVE_INFINITY;
  }

  void copy(UncappedStreams other) {
    count = other.count;
    last = other.last;
    logSpread = other.logSpread;
    floorSpread = other.floorSpread;
    powerPerNoise = other.powerPerNoise;
  }

  /** Adds a channel no stronger than the others, or returns false if it would get no power. */
  boolean add(int channel) {
    if (channel >= link.usable) {
      return false;
    }
    double step = count == 0 ? 0 : link.logGain[last] - link.logGain[channel];
    double rate = (link.nats - logSpread - count * step) / (count + 1);
    if (!(rate > 0)) {
      return false;
    }
    if (count > 0) {
      floorSpread +=
          count
              * (step < Logs.SMALL
                  ? link.inverseGain[last] * step * expm1OverSmall(step)
                  : link.inverseGain[channel] - link.inverseGain[last]);
    }
    logSpread += count * step;
    count++;
    last = channel;
    powerPerNoise = count * link.inverseGain[channel] * Logs.expm1(rate) + floorSpread;
    return true;
  }

  /** Returns G. */
  double powerPerNoise() {
    return powerPerNoise;
  }

  /** Returns the least total power beside this many energy channels with this best gain. */
  double totalPower(int energyCount, double energyGain) {
    return totalPower(link, powerPerNoise, energyCount, energyGain, ROOM_ERROR);
  }

  /** Returns the total for a given G, with an allowance added to 1 − s·G. */
  static double totalPower(
      LinkNumbers link,
      double powerPerNoise,
      int energyCount,
      double energyGain,
      double allowance) {
    double room = 1 - link.interference * powerPerNoise + allowance;
    if (!(room > 0)) {
      return Double.POSITIVE_INFINITY;
    }
    double needed = powerPerNoise * energyGain + link.input;
    double supplied = energyGain * room + link.interference * energyCount;
    return link.input == 0
        ? powerPerNoise / room
        : Math.max(powerPerNoise / room, needed / supplied);
  }

  /** Returns (eˣ − 1) / x by its series: neighbouring gains of a large link are all this close. */
  private static double expm1OverSmall(double x) {
    return 1
        + x * (1. / 2 + x * (1. / 6 + x * (1. / 24 + x * (1. / 120 + x * (1. / 720 + x / 5040)))));
  }
}
