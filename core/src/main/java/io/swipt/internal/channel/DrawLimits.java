package io.swipt.internal.channel;

import io.swipt.Channel;
import io.swipt.InvalidInputException;
import io.swipt.internal.text.Checks;
import io.swipt.internal.text.Numbers;
import java.util.Arrays;

/** Checks the arguments of draws, and returns them. */
public final class DrawLimits {
  /** The most rays, taps or subcarriers. */
  public static final int MOST_PARTS = 4096;

  /** The most entries in all the taps, or in all the subcarriers, which is one largest matrix. */
  private static final long MOST_ENTRIES = 1 << 24;

  private static final int WIDEST_SPREAD = 1000;

  private DrawLimits() {}

  public static double correlation(String name, double correlation) {
    if (!(Math.abs(correlation) <= 1)) {
      throw new InvalidInputException(
          name + " must be from -1 to 1, but is " + Numbers.rounded(correlation, 12));
    }
    return correlation;
  }

  public static int rays(int clusters, int rays) {
    if (clusters < 1 || rays < 1 || (long) clusters * rays > MOST_PARTS) {
      throw new InvalidInputException(
          "clusters times rays must be from 1 to "
              + MOST_PARTS
              + ", but is "
              + clusters
              + " times "
              + rays);
    }
    return rays;
  }

  /** Checks a number of taps or subcarriers, which are each a matrix. */
  public static int matrices(String what, int count, int rx, int tx) {
    long most = Math.min(MOST_PARTS, MOST_ENTRIES / rx / tx);
    if (count < 1 || count > most) {
      throw new InvalidInputException(
          "the number of "
              + what
              + " must be "
              + (count < 1 ? "at least 1" : "at most " + most + " with these antennas")
              + ", but is "
              + count);
    }
    return count;
  }

  public static double[] profile(double[] profile, int rx, int tx) {
    matrices("taps", profile.length, rx, tx);
    for (double power : profile) {
      if (power < 0) {
        throw new InvalidInputException(
            "a tap's power cannot be negative, but is " + Numbers.rounded(power, 12),
            "give each level its unit, as in [0 dB, -3 dB]");
      }
      Checks.nonNegative("a tap's power", power);
    }
    Checks.positive("the strongest tap's power", Arrays.stream(profile).max().orElseThrow());
    return profile;
  }

  public static double angleSpread(double spread) {
    if (!(spread >= 0 && spread <= WIDEST_SPREAD)) {
      throw new InvalidInputException(
          "angle_spread must be from 0 to "
              + WIDEST_SPREAD
              + ", but is "
              + Numbers.rounded(spread, 12));
    }
    return spread;
  }

  /** Only a channel of many subcarriers can have more than a link takes. */
  public static void eigenchannels(int count) {
    if (count > Channel.MAX_ANTENNAS) {
      throw new InvalidInputException(
          "a link has at most "
              + Channel.MAX_ANTENNAS
              + " eigenchannels, but these subcarriers have "
              + count,
          "use fewer subcarriers, or pick one, as in multipath(...)[1]");
    }
  }
}
