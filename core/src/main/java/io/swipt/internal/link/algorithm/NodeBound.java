package io.swipt.internal.link.algorithm;

import io.swipt.internal.link.algorithm.NodeLimits.Split;
import io.swipt.internal.link.algorithm.Relaxation.Roles;
import io.swipt.internal.link.water.LinkNumbers;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Searches for prices that exclude a node's totals, and otherwise says where to split it. */
final class NodeBound {
  private static final double FIRST_RADIUS = 0.2;
  private static final double WARM_RADIUS = 0.02;

  /** A relaxation that cannot prune is solved to this share of its distance from pruning. */
  private static final double ROUGHLY = 0.2;

  /** How many partial proofs to compare before going on at a lower total. */
  private static final int MOST_PROOFS = 4;

  private static final int PATIENT_PROOFS = 30;

  /** A role moves between two channels; the split lies this share of the way down their gains. */
  private static final double SPLIT_DEPTH = 0.25;

  /** A split scores by the drop in gain across it. One of the count over all channels gets this. */
  private static final double TOTAL_BONUS = 0.01;

  /** The channel below the peak costs a whole stream, so its place matters more than gains show. */
  private static final double LAST_BONUS = 0.02;

  /** A count this close to a whole number is one. */
  private static final double WHOLE = 1e-9;

  /** Neighbouring nodes mix the same assignments, so the last few are not solved again. */
  private static final int REMEMBERED = 8;

  /** The prices of the best dual value in the last search, and the start of the next. */
  double level;

  double price;

  private final LinkNumbers link;
  private final Relaxation relaxation;
  private final PriceSearch search = new PriceSearch();
  private final Roles[] roles = new Roles[PriceSearch.MOST_PLANES];
  private final double[] mixedCount;
  private final boolean[][] offered = new boolean[REMEMBERED][];
  private final double strongest;
  private int offers;

  private double radius;
  private int mostProofs;

  NodeBound(LinkNumbers link, NodeLimits limits, double lowest) {
    this.link = link;
    relaxation = new Relaxation(link, limits);
    mixedCount = new double[link.size + 1];
    strongest = link.gain[0] + link.interference;
    startAfresh(lowest);
  }

  /** Forgets the last prices, and makes the next search a wide and patient one. */
  void startAfresh(double total) {
    radius = FIRST_RADIUS;
    mostProofs = PATIENT_PROOFS;
    double typicalFloor = (1 + link.interference * total) * 4 / strongest;
    level = link.nats == 0 ? 0 : typicalFloor + link.peak / 2;
    price = link.input == 0 ? 0 : 1.5 / strongest;
  }

  /**
   * Returns a total X such that the node has no solution from X to {@code total}: −infinity if it
   * has none from {@code lowest} on, and {@code total} if nothing is proved.
   */
  double exclude(double lowest, double total) {
    relaxation.moveTo(total);
    search.start(level, price, (1 + link.interference * total) / strongest, 1 / strongest, radius);
    radius = WARM_RADIUS;
    double best = Double.NEGATIVE_INFINITY;
    double excluded = total;
    for (int proofs = 0; proofs < mostProofs && search.planes() < PriceSearch.MOST_PLANES; ) {
      double trialLevel = search.price(0);
      double trialPrice = search.price(1);
      double value = relaxation.evaluate(trialLevel, trialPrice, roles(search.planes()));
      if (value > best) {
        best = value;
        level = trialLevel;
        price = trialPrice;
      }
      if (value > total) {
        proofs++;
        excluded = Math.min(excluded, relaxation.excludedDownTo(lowest));
        if (excluded < lowest) {
          break;
        }
      }
      search.add(
          relaxation.power / total,
          relaxation.rateShortfall / total,
          relaxation.inputShortfall / total);
      double mixture = search.mixtureCost() * total;
      double distance = Math.max(total - mixture, best - total);
      if (mixture - best <= Math.max(ROUGHLY * distance, 1e-12 * total)) {
        break;
      }
    }
    mostProofs = MOST_PROOFS;
    return excluded;
  }

  /** Solves the assignments that the last relaxation mixes. */
  void offerMixture(Incumbent best) {
    for (int row = 0; row < PriceSearch.ROWS; row++) {
      if (isMixed(row) && isNew(roles[search.plane(row)].information())) {
        best.offer(roles[search.plane(row)].information());
      }
    }
  }

  /** Returns a count that is fractional in the last relaxation, if there is one. */
  @Nullable Split split() {
    int lastCharging = mixCounts();
    double powered = mixedCount[link.size];
    // Without interference an idle channel is as good as a stream without power.
    boolean idleMatters = link.interference > 0 && Math.abs(offset(powered)) > WHOLE;
    Split best = idleMatters ? new Split(link.size, powered) : null;
    double bestScore = idleMatters ? Math.abs(offset(powered)) * link.gain[(int) powered] : 0;
    for (int start = 0, end; start < link.size; start = end) {
      double offset = offset(mixedCount[start]);
      end = start + 1;
      while (end < link.size && Math.abs(offset(mixedCount[end]) - offset) < WHOLE) {
        end++;
      }
      double drop = link.gain[start] - (end < link.size ? link.gain[end] : 0);
      // Between equal gains only the count over all channels matters.
      double bonus =
          end == link.size
              ? TOTAL_BONUS * strongest
              : end >= lastCharging && drop > 0 ? LAST_BONUS * link.gain[start] : 0;
      double score = Math.abs(offset) * (drop + bonus);
      if (Math.abs(offset) > WHOLE && score > bestScore) {
        bestScore = score;
        int middle = start;
        while (middle + 1 < end && link.gain[middle + 1] >= link.gain[start] - SPLIT_DEPTH * drop) {
          middle++;
        }
        best = new Split(middle, mixedCount[middle]);
      }
    }
    return best;
  }

  /**
   * Sets the counts of the last mixture, in the places of the limits, and returns its weakest
   * charging channel.
   */
  private int mixCounts() {
    Arrays.fill(mixedCount, 0);
    int lastCharging = 0;
    double weights = 0;
    for (int row = 0; row < PriceSearch.ROWS; row++) {
      weights += isMixed(row) ? search.weight(row) : 0;
    }
    for (int row = 0; row < PriceSearch.ROWS; row++) {
      if (isMixed(row)) {
        Roles mixed = roles[search.plane(row)];
        double weight = search.weight(row) / weights;
        int charging = 0;
        int streams = 0;
        for (int j = 0; j < link.size; j++) {
          charging += mixed.charging()[j] ? 1 : 0;
          lastCharging = mixed.charging()[j] ? Math.max(lastCharging, j) : lastCharging;
          streams += mixed.information()[j] ? 1 : 0;
          mixedCount[j] += weight * charging;
        }
        mixedCount[link.size] += weight * (charging + streams);
      }
    }
    return lastCharging;
  }

  private static double offset(double count) {
    return count - Math.rint(count);
  }

  private boolean isMixed(int row) {
    return search.plane(row) >= 0 && search.weight(row) > 0;
  }

  private boolean isNew(boolean[] information) {
    for (boolean[] earlier : offered) {
      if (Arrays.equals(earlier, information)) {
        return false;
      }
    }
    offers = (offers + 1) % REMEMBERED;
    offered[offers] = information.clone();
    return true;
  }

  private Roles roles(int plane) {
    if (roles[plane] == null) {
      roles[plane] = new Roles(link.size);
    }
    return roles[plane];
  }
}
