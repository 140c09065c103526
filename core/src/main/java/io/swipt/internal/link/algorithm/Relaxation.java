package io.swipt.internal.link.algorithm;

import io.swipt.internal.link.water.LinkNumbers;
import io.swipt.internal.link.water.Logs;

/**
 * The Lagrangian of a node at a trial total power T, where the noise is y = 1 + s·T.
 *
 * <p>With a water level w for the rate and a price μ for the harvest, each channel costs the least
 * of p − w·ln(1 + p·λ/y) as a stream, or p·(1 − μ·λ) − μ·s·T as an energy channel. Their sum, plus
 * w·rate + μ·input, is at most T if any solution spends T. Costs are kept relative to that of an
 * idle channel, which is an energy channel without power.
 */
final class Relaxation {
  /** What a proof must clear for rounding, relative to its terms. */
  private static final double MARGIN = 1e-12;

  private static final int MOST_ROOT_STEPS = 30;

  /** What each channel does. One that does neither is idle. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Roles(boolean[] charging, boolean[] information) {
    Roles(int size) {
      this(new boolean[size], new boolean[size]);
    }
  }

  /** The power of the last evaluation's minimiser, and what it lacks of each demand. */
  double power;

  double rateShortfall;
  double inputShortfall;

  private final LinkNumbers link;
  private final NodeLimits limits;
  private final double natsDemand;
  private final double inputDemand;
  private final double[] streamPower;
  private final double[] streamRate;
  private final double[] streamCost;
  private final double[] peakCost;
  private final double[] relief;
  private final double[] extraCost;
  private final double[] peakRate;
  private final double[] costSlope;
  private final Roles shiftedRoles;
  private int peakRatesKnown;

  /**
   * The node denies a role to the channels before these, so its cost is left out. At the prices
   * that weak channels call for, the rounding in that cost would drown every proof.
   */
  private int firstStream;

  private int firstCharging;

  private double total = Double.NaN;
  private double noise;
  private double level;
  private double price;

  Relaxation(LinkNumbers link, NodeLimits limits) {
    this.link = link;
    this.limits = limits;
    // A demand that is met exactly must not look short by rounding, or its price grows for ever.
    natsDemand = link.nats * (1 - 2 * LinkNumbers.SLACK);
    inputDemand = link.input * (1 - 2 * LinkNumbers.SLACK);
    streamPower = new double[link.size];
    streamRate = new double[link.size];
    streamCost = new double[link.size];
    peakCost = new double[link.size];
    relief = new double[link.size];
    extraCost = new double[link.size];
    peakRate = new double[link.size];
    costSlope = new double[link.size];
    shiftedRoles = new Roles(link.size);
  }

  void moveTo(double total) {
    this.total = total;
    firstStream = limits.firstOpenTo(false);
    firstCharging = limits.firstOpenTo(true);
    double newNoise = 1 + link.interference * total;
    if (newNoise != noise) {
      noise = newNoise;
      peakRatesKnown = 0;
    }
  }

  /** Returns the dual value, and writes the roles that reach it. */
  double evaluate(double level, double price, Roles roles) {

    this.level = level;
    this.price = price;
    double peak = link.peak;
    double leaked = link.interference * total;
    double logLevel = Math.log(level / noise);
    int powered = limits.mostPowered();
    for (int i = 0; i < link.size; i++) {
      double floor = noise * link.inverseGain[i];
      double sent = level - floor;
      double rate;
      if (sent <= 0 || i < firstStream || i >= powered) {
        sent = 0;
        rate = 0;
      } else if (sent >= peak) {
        sent = peak;
        rate = peakRate(i);
      } else {
        rate = sent < Logs.SMALL * floor ? Logs.log1p(sent / floor) : logLevel + link.logGain[i];
      }
      streamPower[i] = sent;
      streamRate[i] = rate;
      streamCost[i] = sent - level * rate + price * leaked;
      boolean open = i >= firstCharging && i < powered;
      peakCost[i] = open ? peak * (1 - price * link.gain[i]) : Double.POSITIVE_INFINITY;
      relief[i] = open && peakCost[i] > 0 ? peakCost[i] : 0;
    }

    int eased = choose(0, roles);
    double spent = 0;
    double nats = 0;
    double input = 0;
    for (int i = 0; i < link.size; i++) {
      if (roles.information[i]) {
        spent += streamPower[i];
        nats += streamRate[i];
      } else if (roles.charging[i] && i != eased) {
        spent += peak;
        input += peak * link.gain[i] + leaked;
      } else {
        input += leaked;
      }
    }
    power = spent;
    rateShortfall = natsDemand - nats;
    inputShortfall = inputDemand - input;
    return power + level * rateShortfall + price * inputShortfall;
  }

  /**
   * Returns a total X such that the last evaluation proves that no solution spends from X to T:
   * −infinity if the proof reaches down to {@code lowest}, and T if it proves nothing.
   *
   * <p>At a fixed ratio w/y a stream's cost is convex in y, so its tangent at T is below it. With
   * tangents, the dual value minus P is a minimum of lines in P, so it is positive between any two
   * points where it is.
   */
  double excludedDownTo(double lowest) {
    double terms = link.peak;
    for (int i = 0; i < link.size; i++) {
      terms += Math.abs(streamCost[i]) + level * streamRate[i] - Math.min(0, peakCost[i]);
    }
    double demanded = level * natsDemand + price * inputDemand;
    double margin = MARGIN * (demanded + total) + 4e-16 * link.size * terms;
    if (!(power + level * rateShortfall + price * inputShortfall - total > 2 * margin)) {
      return total;
    }
    if (link.interference == 0) {
      return Double.NEGATIVE_INFINITY;
    }

    double leakWorth = price * link.interference;
    double rateWorth = level / noise * link.interference;
    for (int i = 0; i < link.size; i++) {
      double signal = streamPower[i] * link.gain[i];
      costSlope[i] = leakWorth - rateWorth * (streamRate[i] - signal / (noise + signal));
    }
    double idleExcess = demanded - leakWorth * link.size * total - total;
    double idleSlope = rateWorth * natsDemand - leakWorth * link.size - 1;

    double trial = lowest;
    for (int step = 0; step < MOST_ROOT_STEPS && trial < total; step++) {
      double shift = trial - total;
      int eased = choose(shift, shiftedRoles);
      double excess = idleExcess + shift * idleSlope;
      double slope = idleSlope;
      for (int i = 0; i < link.size; i++) {
        if (shiftedRoles.information[i]) {
          excess += streamCost[i] + shift * costSlope[i];
          slope += costSlope[i];
        } else if (shiftedRoles.charging[i] && i != eased) {
          excess += peakCost[i];
        }
      }
      if (excess > margin) {
        return step == 0 ? Double.NEGATIVE_INFINITY : trial;
      }
      if (!(slope > 0)) {
        break;
      }
      trial += (1.5 * margin - excess) / slope;
    }
    return total;
  }

  /** Writes the cheapest roles at a total of T + shift, and returns the channel below the peak. */
  private int choose(double shift, Roles roles) {
    int forced = limits.leastPowered();
    int powered = limits.mostPowered();
    for (int i = 0; i < link.size; i++) {
      double stream = shift == 0 ? streamCost[i] : streamCost[i] + shift * costSlope[i];
      boolean decodes = i < forced || (i < powered && stream < 0);
      roles.information[i] = decodes;
      extraCost[i] = decodes ? peakCost[i] - stream : peakCost[i];
    }
    int eased = limits.choose(extraCost, relief, roles.charging);
    for (int i = 0; i < link.size; i++) {
      roles.information[i] &= !roles.charging[i];
    }
    return eased;
  }

  private double peakRate(int channel) {
    for (; peakRatesKnown <= channel; peakRatesKnown++) {
      peakRate[peakRatesKnown] = Logs.log1p(link.peak * link.gain[peakRatesKnown] / noise);
    }
    return peakRate[channel];
  }
}
