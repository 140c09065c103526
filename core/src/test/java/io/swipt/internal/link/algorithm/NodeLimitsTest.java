package io.swipt.internal.link.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class NodeLimitsTest {
  private static final int SIZE = 9;

  @Property(tries = 2000, seed = "2")
  void choosesTheCheapestChannelsWithinItsLimits(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] relief = random.doubles(SIZE, -1, 1).map(own -> Math.max(0, own)).toArray();
    double[] cost = new double[SIZE];
    // Relief takes back no more than the power costs.
    Arrays.setAll(
        cost,
        j -> relief[j] > 0 ? relief[j] + random.nextDouble(-0.3, 1) : random.nextDouble(-1, 1));
    NodeLimits limits = new NodeLimits(new double[SIZE]);
    limits.least[SIZE] = 1;
    int witness = 0;
    for (int j = 0; j < SIZE; j++) {
      witness += random.nextInt(2);
      limits.least[j] = Math.max(0, witness - random.nextInt(4));
      limits.most[j] = Math.min(j + 1, witness + random.nextInt(4));
    }
    double cheapest = Double.POSITIVE_INFINITY;
    boolean[] roles = new boolean[SIZE];
    for (int mask = 0; mask < 1 << SIZE; mask++) {
      double eased = 0;
      for (int j = 0; j < SIZE; j++) {
        roles[j] = (mask >> j & 1) == 1;
        eased = Math.max(eased, roles[j] ? relief[j] : 0);
      }
      cheapest = Math.min(cheapest, costOf(roles, cost, limits) - eased);
    }
    int eased = limits.choose(cost, relief, roles);
    assertThat(costOf(roles, cost, limits) - (eased < 0 ? 0 : relief[eased]))
        .isCloseTo(cheapest, within(1e-12));
  }

  private static double costOf(boolean[] roles, double[] cost, NodeLimits limits) {
    double sum = 0;
    int streams = 0;
    for (int j = 0; j < SIZE; j++) {
      streams += roles[j] ? 1 : 0;
      sum += roles[j] ? cost[j] : 0;
      if (streams < limits.least[j] || streams > limits.most[j]) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return sum;
  }
}
