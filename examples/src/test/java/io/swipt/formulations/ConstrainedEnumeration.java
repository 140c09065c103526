package io.swipt.formulations;

import io.swipt.Problem;
import io.swipt.spi.Instance;
import java.util.Arrays;

/**
 * The least power under a limit on streams and a cap for each channel, with no code of swipt's.
 *
 * <p>For fixed roles, let f(P) be the least power when the interference is that of a total P. A
 * total P is feasible if f(P) ≤ P ≤ the sum of the caps, as spare power can go anywhere. Since f is
 * convex, a ternary search finds the P with most to spare, and bisection the least one.
 */
public final class ConstrainedEnumeration {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final Instance link;
  private final double[] caps;
  private final int informationSet;

  private ConstrainedEnumeration(Instance link, double[] caps, int informationSet) {
    this.link = link;
    this.caps = caps;
    this.informationSet = informationSet;
  }

  public static double leastPower(Problem problem, int mostStreams, double[] caps) {
    Instance link = Instance.of(problem);
    double[] capped = new double[link.size()];
    for (int i = 0; i < capped.length; i++) {
      capped[i] = Math.min(1e30, Math.min(caps[i], link.peakPower()));
    }
    double least = INFINITY;
    for (int set = 0; set < 1 << link.size(); set++) {
      if (Integer.bitCount(set) <= mostStreams) {
        least = Math.min(least, new ConstrainedEnumeration(link, capped, set).leastPower());
      }
    }
    return least;
  }

  private double leastPower() {
    if (link.interference() == 0 || (link.rate() == 0 && link.rectifierInput() == 0)) {
      return forRate(0) + forHarvest(0);
    }
    double low = Math.log(1e-30);
    double high = Math.log(Arrays.stream(caps).sum());
    for (int i = 0; i < 90; i++) {
      double left = Math.exp((2 * low + high) / 3);
      double right = Math.exp((low + 2 * high) / 3);
      // The rate fails from some total upward, and the harvest from some total downward.
      boolean goLeft =
          forRate(right) == INFINITY
              || (forHarvest(left) < INFINITY && needed(left) / left < needed(right) / right);
      if (goLeft) {
        high = Math.log(right);
      } else {
        low = Math.log(left);
      }
    }
    double feasible = Math.exp(low);
    if (!(needed(feasible) <= feasible)) {
      return INFINITY;
    }
    double infeasible = 1e-30;
    for (int i = 0; i < 60; i++) {
      double middle = Math.sqrt(infeasible * feasible);
      if (needed(middle) <= middle) {
        feasible = middle;
      } else {
        infeasible = middle;
      }
    }
    return feasible;
  }

  private double needed(double total) {
    return forRate(total) + forHarvest(total);
  }

  private double forRate(double total) {
    if (link.rate() == 0) {
      return 0;
    }
    double noise = 1 + link.interference() * total;
    double low = 1e-40;
    double high = 1e40;
    if (fill(high, noise, true) < link.rate()) {
      return INFINITY;
    }
    for (int i = 0; i < 64; i++) {
      double level = Math.sqrt(low * high);
      if (fill(level, noise, true) < link.rate()) {
        low = level;
      } else {
        high = level;
      }
    }
    return fill(high, noise, false);
  }

  /** Returns the rate or the power of the information channels at a water level. */
  private double fill(double level, double noise, boolean rate) {
    double sum = 0;
    for (int i = 0; i < caps.length; i++) {
      if (carriesInformation(i) && link.gain(i) > 0) {
        double power = Math.max(0, Math.min(caps[i], level - noise / link.gain(i)));
        sum += rate ? Math.log1p(power * link.gain(i) / noise) / Math.log(2) : power;
      }
    }
    return sum;
  }

  private double forHarvest(double total) {
    int energyChannels = link.size() - Integer.bitCount(informationSet);
    double missing = link.rectifierInput() - energyChannels * link.interference() * total;
    double sum = 0;
    for (int i = 0; i < caps.length && missing > 0; i++) {
      if (!carriesInformation(i) && link.gain(i) > 0) {
        sum += Math.min(caps[i], missing / link.gain(i));
        missing -= caps[i] * link.gain(i);
      }
    }
    return missing > 0 ? INFINITY : sum;
  }

  private boolean carriesInformation(int channel) {
    return (informationSet >> channel & 1) == 1;
  }
}
