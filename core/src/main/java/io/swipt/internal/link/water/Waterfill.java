package io.swipt.internal.link.water;

import io.swipt.spi.Allocation;
import io.swipt.spi.Instance;
import org.jspecify.annotations.Nullable;

/**
 * The least power for fixed roles: the paper's Algorithm 3, with Newton steps for its bisection.
 *
 * <p>Let f(P) be the power that the streams need when the interference is that of a total P. Spare
 * power never hurts at fixed interference, so P is feasible when P − f(P) is not negative and meets
 * the harvest. Since f is convex, replacing it by its tangent reaches the first such P from the
 * left through lower bounds, and a tangent that meets no demand proves that there is none. Not
 * thread-safe.
 */
public final class Waterfill {
  /** A shortfall of this share of its terms counts as none. */
  public static final double CONVERGED = 1e-13;

  /** Shortens each step, so that rounding in a slope near 1 cannot carry it past the answer. */
  private static final double CAUTION = 2e-14;

  /** A double root, the slowest case, takes about 50. */
  private static final int MOST_STEPS = 500;

  private final LinkNumbers link;
  private final WaterLevel water = new WaterLevel();
  private final int[] informationChannel;
  private final double[] informationGain;
  private final double[] informationLogGain;
  private final double[] informationPower;
  private final int[] energyChannel;
  private int informationCount;
  private int usableEnergyCount;
  private double leakage;
  private double input;
  private double slope;

  public Waterfill(Instance instance) {
    this(new LinkNumbers(instance));
  }

  public Waterfill(LinkNumbers link) {
    this.link = link;
    informationChannel = new int[link.size];
    informationGain = new double[link.size];
    informationLogGain = new double[link.size];
    informationPower = new double[link.size];
    energyChannel = new int[link.size];
  }

  /** Returns the best powers for these roles, or null if the demands cannot be met with them. */
  public @Nullable Allocation allocate(boolean[] information) {
    return allocate(information, 0);
  }

  /** Does the same for roles whose total is known to be at least a floor. */
  public @Nullable Allocation allocate(boolean[] information, double floor) {
    double total = leastPower(information, floor, Double.POSITIVE_INFINITY);
    if (Double.isInfinite(total)) {
      return null;
    }
    double[] powers = new double[link.size];
    double spare = total;
    for (int k = 0; k < water.powered(); k++) {
      powers[informationChannel[k]] = informationPower[k];
      spare -= informationPower[k];
    }
    double needed = input - leakage * total;
    for (int k = 0; k < usableEnergyCount && needed > 0; k++) {
      int channel = energyChannel[k];
      // A very weak channel would turn the rounding in what is needed into a large power.
      double power =
          Math.min(needed * link.inverseGain[channel], Math.max(0, spare) + 2 * CONVERGED * total);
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
  public double leastPower(boolean[] information, double floor, double cutoff) {
    double total = Math.max(floor, assign(information));
    for (int steps = 0; total <= cutoff && Double.isFinite(total); steps++) {
      double step = stepFrom(total);
      if (step == 0) {
        return total;
      }
      if (steps == MOST_STEPS) {
        throw new IllegalStateException("the least power for fixed roles did not converge");
      }
      total += step;
    }
    return Double.POSITIVE_INFINITY;
  }

  /**
   * Returns how far the total must at least rise, which is 0 if it is feasible.
   *
   * <p>What the spare power harvests is the least of some lines, one for each channel that could be
   * the last with power. Each line is judged in units of harvest, since dividing by a tiny gain
   * would magnify rounding past any tolerance.
   */
  private double stepFrom(double total) {
    double spare = total - informationPower(total);
    double step = stepToClose(-spare, total, 1 - slope, 1);
    double needed = input - leakage * total;
    for (int k = 0; k < usableEnergyCount && needed > 0; k++) {
      double gain = link.gain[energyChannel[k]];
      double rise = gain * (1 - slope) + leakage;
      step = Math.max(step, stepToClose(needed - gain * spare, gain * total + input, rise, gain));
      needed -= link.peak * gain;
      spare -= link.peak;
    }
    return step;
  }

  /** Returns the step after which a shortfall is gone, given the size of its terms and rise. */
  private static double stepToClose(double shortfall, double size, double rise, double riseSize) {
    if (shortfall <= CONVERGED * size) {
      return 0;
    }
    return rise > 0
        ? (shortfall - CAUTION * size) / (rise + CAUTION * riseSize)
        : Double.POSITIVE_INFINITY;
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
    double most = link.size * link.peak;
    boolean leaks = direct < link.input * (1 - LinkNumbers.SLACK);
    double reach = leaks && leakage > 0 ? direct + leakage * most : direct;
    input = Math.min(link.input, reach);
    if (reach < link.input * (1 - LinkNumbers.SLACK)) {
      return Double.POSITIVE_INFINITY;
    }
    return leaks ? Math.min(most, (link.input - direct) / leakage) : 0;
  }

  /** Returns f at a total, and leaves its slope there in {@link #slope}. */
  private double informationPower(double total) {
    slope = 0;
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
    slope = link.interference * sensitivity / noise;
    return sum;
  }
}
