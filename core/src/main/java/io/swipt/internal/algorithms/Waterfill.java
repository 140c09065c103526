package io.swipt.internal.algorithms;

import io.swipt.spi.Allocation;
import io.swipt.spi.Instance;
import org.jspecify.annotations.Nullable;

/**
 * The least power for fixed roles: the paper's Algorithm 3, with Newton steps for its bisection.
 *
 * <p>Let f(P) be the power that the demands need when the interference is that of a total P. Spare
 * power never hurts at fixed interference, so P is feasible when f(P) ≤ P. Since f is convex,
 * Newton steps from the left reach the first such P through lower bounds, and a slope of 1 or more
 * on the way proves that there is none. Not thread-safe.
 */
public final class Waterfill {
  static final double CONVERGED = 1e-13;

  /** Shortens each step, so that rounding in a slope near 1 cannot carry it past the answer. */
  private static final double CAUTION = 2e-14;

  private final Link link;
  private final WaterLevel water = new WaterLevel();
  private final int[] informationChannel;
  private final double[] informationGain;
  private final double[] informationLogGain;
  private final double[] informationPower;
  private final int[] energyChannel;
  private int informationCount;
  private int usableEnergyCount;
  private double leakage;
  private double slope;

  public Waterfill(Instance instance) {
    this(new Link(instance));
  }

  Waterfill(Link link) {
    this.link = link;
    informationChannel = new int[link.size];
    informationGain = new double[link.size];
    informationLogGain = new double[link.size];
    informationPower = new double[link.size];
    energyChannel = new int[link.size];
  }

  /** Returns the best powers for these roles, or null if the demands cannot be met with them. */
  public @Nullable Allocation allocate(boolean[] information) {
    double total = leastPower(information, 0, Double.POSITIVE_INFINITY);
    if (Double.isInfinite(total)) {
      return null;
    }
    double[] powers = new double[link.size];
    double spare = total;
    for (int k = 0; k < water.powered(); k++) {
      powers[informationChannel[k]] = informationPower[k];
      spare -= informationPower[k];
    }
    double needed = link.input - leakage * total;
    for (int k = 0; k < usableEnergyCount && needed > 0; k++) {
      int channel = energyChannel[k];
      double power = needed * link.inverseGain[channel];
      powers[channel] = Math.min(link.peak, power);
      spare -= powers[channel];
      needed = power <= link.peak ? 0 : needed - link.peak * link.gain[channel];
    }
    // The rectifier counts on the interference of the whole total, wherever that is sent.
    for (int i = 0; i < link.size && spare > CONVERGED * total; i++) {
      double padding = Math.min(spare, link.peak - powers[i]);
      powers[i] = Math.min(link.peak, powers[i] + padding);
      spare -= padding;
    }
    return new Allocation(information, powers);
  }

  /** Returns the least total power, known to be above a floor, or infinity if above the cutoff. */
  double leastPower(boolean[] information, double floor, double cutoff) {
    double total = Math.max(floor, assign(information));
    while (total <= cutoff && Double.isFinite(total)) {
      slope = 0;
      double excess = informationPower(total) + energyPower(total) - total;
      if (excess <= CONVERGED * total) {
        return total;
      }
      if (!(slope < 1)) {
        break;
      }
      total += Math.max((excess - CAUTION * total) / (1 - slope + CAUTION), Math.ulp(total));
    }
    return Double.POSITIVE_INFINITY;
  }

  /** Sorts the channels by role, and returns the least total at which the harvest is possible. */
  private double assign(boolean[] information) {
    informationCount = 0;
    usableEnergyCount = 0;
    double direct = 0;
    for (int i = 0; i < link.usable; i++) {
      if (information[i]) {
        informationChannel[informationCount] = i;
        informationGain[informationCount] = link.gain[i];
        informationLogGain[informationCount++] = link.logGain[i];
      } else {
        energyChannel[usableEnergyCount++] = i;
        direct += link.peak * link.gain[i];
      }
    }
    int energyCount = usableEnergyCount;
    for (int i = link.usable; i < link.size; i++) {
      energyCount += information[i] ? 0 : 1;
    }
    leakage = link.interference * energyCount;
    if (direct >= link.input * (1 - Link.SLACK)) {
      return 0;
    }
    double most = link.size * link.peak;
    return leakage > 0 && direct + leakage * most >= link.input * (1 - Link.SLACK)
        ? Math.min(most, (link.input - direct) / leakage)
        : Double.POSITIVE_INFINITY;
  }

  private double informationPower(double total) {
    double noise = 1 + link.interference * total;
    if (!water.fill(
        informationGain, informationLogGain, 0, informationCount, link.peak / noise, link.nats)) {
      return Double.POSITIVE_INFINITY;
    }
    if (water.powered() == 0) {
      return 0;
    }
    int last = water.powered() - 1;
    double lastFloor = noise * link.inverseGain[informationChannel[last]];
    double lastPower =
        water.saturated() > last ? link.peak : lastFloor * water.ratio(informationLogGain, last);
    double level = lastFloor + lastPower;
    double sum = 0;
    double sensitivity = 0;
    for (int k = 0; k <= last; k++) {
      double floor = noise * link.inverseGain[informationChannel[k]];
      double power = link.peak;
      if (k < water.saturated()) {
        sensitivity += level * power / (floor + power);
      } else {
        power = level - floor;
        if (power < Logs.SMALL * floor) {
          power = floor * water.ratio(informationLogGain, k);
        }
        power = Math.min(power, link.peak);
        sensitivity += power;
      }
      informationPower[k] = power;
      sum += power;
    }
    slope += link.interference * sensitivity / noise;
    return sum;
  }

  private double energyPower(double total) {
    double needed = link.input - leakage * total;
    double sum = 0;
    for (int k = 0; k < usableEnergyCount && needed > 0; k++) {
      int channel = energyChannel[k];
      double power = needed * link.inverseGain[channel];
      if (power <= link.peak || k == usableEnergyCount - 1) {
        slope -= leakage * link.inverseGain[channel];
        return sum + Math.min(power, link.peak);
      }
      sum += link.peak;
      needed -= link.peak * link.gain[channel];
    }
    return sum;
  }
}
