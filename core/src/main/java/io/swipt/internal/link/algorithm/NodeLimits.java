package io.swipt.internal.link.algorithm;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The solutions of one search node.
 *
 * <p>Some optimum powers only the strongest channels, and has all its powered energy channels at
 * the peak but one. Those are called charging. A node limits how many of the strongest j channels
 * charge, for each j, and how many are powered at all. Counts treat similar channels as one, and
 * unlike roles they cannot be met for nothing by channels without power.
 */
final class NodeLimits {
  /**
   * The limits on the charging channels among 0 to j, and in the last place on the powered ones.
   */
  final int[] least;

  final int[] most;

  private final int size;
  private final double[] gain;
  private final CheapestFirst candidates;

  /** The prefixes with a limit that a choice has passed, and its count in each, or else −1. */
  private final int[] limited;

  private final int[] count;
  private int limitedCount;

  NodeLimits(double[] gain) {
    this.gain = gain;
    size = gain.length;
    least = new int[size + 1];
    most = new int[size + 1];
    count = new int[size];
    limited = new int[size];
    candidates = new CheapestFirst(size);
    Arrays.setAll(most, j -> Math.min(j + 1, size));
  }

  int leastPowered() {
    return least[size];
  }

  int mostPowered() {
    return most[size];
  }

  /**
   * Chooses the charging channels of least cost, and returns the one that gets its relief, or −1.
   *
   * @param cost what each channel costs more if it charges at the peak, or infinity if it cannot
   * @param relief what it costs less than that as the one below the peak, which is never negative
   */
  int choose(double[] cost, double[] relief, boolean[] charging) {
    // Relief pays only where a limit has made some channel do what it would rather not.
    return chooseAtPeak(cost, charging) || leastPowered() > 0 ? ease(cost, relief, charging) : -1;
  }

  /** Sets some charging channels that keep the limits, or returns false if there are none. */
  boolean chooseAny(boolean[] charging) {
    double[] cost = new double[size];
    Arrays.fill(cost, mostPowered(), size, 1);
    chooseAtPeak(cost, charging);
    return IntStream.range(mostPowered(), size).noneMatch(i -> charging[i]);
  }

  /**
   * Returns a count that can still take two values, or null if the choices left differ only between
   * equal gains. The powered channels come first and then the prefix where the gains drop most, or
   * a search would try every choice among channels too weak to matter.
   *
   * @param idleMatters whether an unpowered channel harvests, and so differs from a stream
   */
  @Nullable Split anySplit(boolean idleMatters) {
    if (idleMatters && leastPowered() < mostPowered()) {
      return new Split(size, ((leastPowered() + mostPowered()) >> 1) + 0.5);
    }
    int[] low = least.clone();
    int[] high = most.clone();
    for (int j = 1; j < size; j++) {
      low[j] = Math.max(low[j], low[j - 1]);
      high[j] = Math.min(high[j], high[j - 1] + (j < mostPowered() ? 1 : 0));
    }
    for (int j = size - 2; j >= 0; j--) {
      low[j] = Math.max(low[j], low[j + 1] - (j + 1 < mostPowered() ? 1 : 0));
      high[j] = Math.min(high[j], high[j + 1]);
    }
    Split best = null;
    double steepest = 0;
    for (int j = 0; j < mostPowered(); j++) {
      double drop =
          j < mostPowered() - 1 ? gain[j] - gain[j + 1] : Math.max(gain[j], Double.MIN_VALUE);
      if (low[j] < high[j] && drop > steepest) {
        steepest = drop;
        best = new Split(j, low[j] + 0.5);
      }
    }
    return best;
  }

  /**
   * Returns the first channel that the limits let charge, or for false let do anything else. It is
   * the size if there is none.
   */
  int firstOpenTo(boolean charging) {
    int first = size;
    while (first > 0 && (charging ? most[first - 1] > 0 : least[first - 1] < first)) {
      first--;
    }
    return first;
  }

  /**
   * Returns whether a limit forced any channel to charge. The cost of a prefix is convex in its
   * count, so mending each broken limit in turn by the cheapest changes keeps the choice optimal.
   */
  private boolean chooseAtPeak(double[] cost, boolean[] charging) {
    int chosen = 0;
    boolean forced = false;
    limitedCount = 0;
    Arrays.fill(count, -1);
    for (int j = 0; j < size; j++) {
      charging[j] = cost[j] < 0;
      chosen += charging[j] ? 1 : 0;
      if (least[j] > 0 || most[j] <= j) {
        int allowed = Math.max(least[j], Math.min(most[j], chosen));
        if (allowed != chosen) {
          change(j, allowed - chosen, cost, charging);
        }
        forced |= allowed > chosen;
        chosen = allowed;
        count[j] = chosen;
        limited[limitedCount++] = j;
      }
    }
    return forced;
  }

  /** Makes so many more of the channels up to an end charge, or fewer. */
  private void change(int end, int difference, double[] cost, boolean[] charging) {
    int step = Integer.signum(difference);
    int start = firstMovable(step);
    candidates.clear();
    for (int i = start; i <= end; i++) {
      if (charging[i] == (step < 0)) {
        candidates.add(i, step * cost[i]);
      }
    }
    candidates.arrange();
    for (int made = 0; made != difference; ) {
      int cheapest = candidates.take();
      if (cheapest >= start) {
        charging[cheapest] = step > 0;
        made += step;
        for (int k = limitedCount - 1; k >= 0 && limited[k] >= cheapest; k--) {
          count[limited[k]] += step;
        }
        start = firstMovable(step);
      }
    }
  }

  /** A change moves every later count, so it cannot come before one that is at its limit. */
  private int firstMovable(int step) {
    int[] limit = step > 0 ? most : least;
    for (int k = limitedCount - 1; k >= 0; k--) {
      if (count[limited[k]] == limit[limited[k]]) {
        return limited[k] + 1;
      }
    }
    return 0;
  }

  /** Lowering one channel's cost moves the optimum by one exchange at most, so all are tried. */
  private int ease(double[] cost, double[] relief, boolean[] charging) {
    int eased = -1;
    int replaced = -1;
    double saving = 0;
    for (int direction = 1; direction >= -1; direction -= 2) {
      // Handing a place on to a weaker channel lowers the counts between, and the reverse.
      int[] limit = direction > 0 ? least : most;
      // Past the weakest channel there is a place that nobody has to give up.
      int dearest = -1;
      double freed = direction > 0 ? Double.NEGATIVE_INFINITY : 0;
      for (int j = direction > 0 ? 0 : size - 1; j >= 0 && j < size; j += direction) {
        int between = direction > 0 ? j - 1 : j;
        if (between >= 0 && count[between] == limit[between]) {
          freed = Double.NEGATIVE_INFINITY;
        }
        double own = charging[j] ? relief[j] : relief[j] - cost[j] + freed;
        if (own > saving && relief[j] > 0) {
          saving = own;
          eased = j;
          replaced = charging[j] ? j : dearest;
        }
        if (charging[j] && cost[j] > freed) {
          dearest = j;
          freed = cost[j];
        }
      }
    }
    if (replaced >= 0) {
      charging[replaced] = false;
    }
    if (eased >= 0) {
      charging[eased] = true;
    }
    return eased;
  }

  /** Divides a node into counts below and above a fraction, at a place of the limits. */
  record Split(int place, double count) {}
}
