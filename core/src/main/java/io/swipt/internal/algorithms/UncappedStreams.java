package io.swipt.internal.algorithms;

/**
 * The paper's Theorem 1 for a growing set of information channels, in O(1) a channel.
 *
 * <p>With no peak, the streams need G·(1 + s·P) in all, where G depends only on their gains.
 */
final class UncappedStreams {
  private final Link link;
  private int count;
  private int last;
  private double logSpread;
  private double floorSpread;
  private double powerPerNoise;

  UncappedStreams(Link link) {
    this.link = link;
    clear();
  }

  void clear() {
    count = 0;
    logSpread = 0;
    floorSpread = 0;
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

  /** Returns the least total power beside this many energy channels with this best gain. */
  double totalPower(int energyCount, double energyGain) {
    double room = 1 - link.interference * powerPerNoise;
    if (!(room > 0)) {
      return Double.POSITIVE_INFINITY;
    }
    double forRate = powerPerNoise / room;
    if (link.input == 0) {
      return forRate;
    }
    double forBoth =
        (powerPerNoise * energyGain + link.input)
            / (energyGain * room + link.interference * energyCount);
    return Math.max(forRate, forBoth);
  }

  /** Returns (eˣ − 1) / x by its series: neighbouring gains of a large link are all this close. */
  private static double expm1OverSmall(double x) {
    return 1
        + x * (1. / 2 + x * (1. / 6 + x * (1. / 24 + x * (1. / 120 + x * (1. / 720 + x / 5040)))));
  }
}
