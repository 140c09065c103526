package io.swipt.internal.link.receiver;

import io.swipt.internal.link.water.Logs;
import io.swipt.internal.link.water.WaterLevel;
import java.util.Arrays;

/**
 * Power splitting at a fixed rate and a fixed added noise v.
 *
 * <p>Among the powers that give the rate, the most that is received directly, Σ p·λ, is concave in
 * the total P. A price m on it picks a point of that frontier by water-filling with power costs 1 −
 * m·λ. A walk narrows a chord down to the first point that is far enough for its goal.
 */
final class SplitFrontier {
  private static final int MOST_STEPS = 100;

  /** Says whether to stop at a point, given the frontier's direction there. */
  interface Goal {
    boolean isFarEnough(double total, double direct, double totalStep, double directStep);
  }

  /** Powers with their total, and what they deliver directly. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Point(double[] powers, double total, double direct) {}

  /** A place on the chord between two points. */
  record Place(Point left, Point right, double along) {
    double total() {
      return left.total + along * (right.total - left.total);
    }

    double direct() {
      return left.direct + along * (right.direct - left.direct);
    }

    double[] powers() {
      double[] powers = new double[left.powers.length];
      Arrays.setAll(powers, i -> left.powers[i] + along * (right.powers[i] - left.powers[i]));
      return powers;
    }
  }

  private final double[] gain;
  private final double[] logWorth;
  private final double peak;
  private final Point fullPower;
  private final int usable;
  private final WaterLevel water = new WaterLevel();

  SplitFrontier(double[] gain, double peak) {
    this.gain = gain;
    this.peak = peak;
    logWorth = new double[gain.length];
    usable = (int) Arrays.stream(gain).filter(value -> Double.isFinite(1 / value)).count();
    double[] peaks = new double[gain.length];
    Arrays.fill(peaks, peak);
    fullPower = point(peaks);
  }

  Point point(double[] powers) {
    double total = 0;
    double direct = 0;
    for (int i = 0; i < powers.length; i++) {
      total += powers[i];
      direct += powers[i] * gain[i];
    }
    return new Point(powers, total, direct);
  }

  /** Returns the frontier's start, the least power. The noise must be within full power's reach. */
  Point start(double nats, double noise) {
    return priced(0, nats, noise);
  }

  /**
   * Walks on from the start.
   *
   * @param flat the share of the total by which the frontier may bulge past the last chord
   */
  Place walk(Point start, double nats, double noise, Goal goal, double flat) {
    Point left = start;
    Point right = fullPower;
    for (int step = 0; step < MOST_STEPS && right.direct > left.direct; step++) {
      double price = (right.total - left.total) / (right.direct - left.direct);
      Point middle = priced(price, nats, noise);
      double bulge = (left.total - middle.total) + price * (middle.direct - left.direct);
      if (bulge <= flat * middle.total
          || middle.total <= left.total
          || middle.total >= right.total) {
        break;
      }
      if (goal.isFarEnough(middle.total, middle.direct, 1, 1 / price)) {
        right = middle;
      } else {
        left = middle;
      }
    }
    return new Place(left, right, firstOnChord(left, right, goal, 2e-3 * flat));
  }

  /** Returns the added noise at which a rate needs every channel at the peak, or a little less. */
  double mostNoise(double nats) {
    // The rate is convex in the noise, so Newton's steps from 0 stay within reach.
    double noise = 0;
    for (int steps = 0; steps < Double.MAX_EXPONENT; steps++) {
      double reached = 0;
      double slope = 0;
      for (int i = 0; i < usable; i++) {
        double ratio = peak * gain[i] / (1 + noise);
        reached += Logs.log1p(ratio);
        slope += ratio / (1 + ratio);
      }
      double next = noise + (1 + noise) * (reached - nats) / slope;
      if (!(next > noise && Double.isFinite(next))) {
        break;
      }
      noise = next;
    }
    return noise;
  }

  private static double firstOnChord(Point left, Point right, Goal goal, double precision) {
    double totalStep = right.total - left.total;
    double directStep = right.direct - left.direct;
    double low = 0;
    double high = 1;
    while ((high - low) * totalStep > precision * (left.total + low * totalStep)
        && high > Math.nextUp(low)) {
      double middle = (low + high) / 2;
      if (goal.isFarEnough(
          left.total + middle * totalStep,
          left.direct + middle * directStep,
          totalStep,
          directStep)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  private Point priced(double price, double demand, double noise) {
    double[] powers = new double[gain.length];
    double nats = demand;
    int free = 0;
    for (; free < usable && price * gain[free] >= 1; free++) {
      nats -= Logs.log1p(peak * gain[free] / (1 + noise));
    }
    for (int i = free; i < usable; i++) {
      logWorth[i] = Math.log(gain[i] / (1 - price * gain[i]));
    }
    // The noise is never above what full power can serve, so a refusal here is only rounding.
    water.fill(gain, logWorth, free, usable, peak / (1 + noise), Math.max(0, nats));
    Arrays.fill(powers, 0, water.saturated(), peak);
    for (int i = water.saturated(); i < water.powered(); i++) {
      powers[i] = Math.min(peak, (1 + noise) / gain[i] * water.ratio(logWorth, i));
    }
    return point(powers);
  }
}
