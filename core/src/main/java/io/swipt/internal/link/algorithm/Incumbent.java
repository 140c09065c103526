package io.swipt.internal.link.algorithm;

import io.swipt.internal.link.water.Waterfill;
import io.swipt.spi.Allocation;
import org.jspecify.annotations.Nullable;

/** The best assignment that a search has tried. */
final class Incumbent {
  private final Waterfill waterfill;
  private final double floor;
  private boolean @Nullable [] information;
  private double totalPower = Double.POSITIVE_INFINITY;

  /** Starts with none, given a total power that no assignment goes below. */
  Incumbent(Waterfill waterfill, double floor) {
    this.floor = floor;
    this.waterfill = waterfill;
  }

  /** Solves an assignment, and keeps a copy if it is the best so far. */
  void offer(boolean[] candidate) {
    double power = waterfill.leastPower(candidate, floor, totalPower);
    if (power < totalPower) {
      totalPower = power;
      information = candidate.clone();
    }
  }

  double totalPower() {
    return totalPower;
  }

  @Nullable Allocation allocation() {
    return information == null ? null : waterfill.allocate(information, totalPower);
  }
}
