package io.swipt.internal.engine.local;

import java.util.ArrayList;
import java.util.List;

/**
 * The pairs of a violation and a cost that a step must improve on, in one or the other (Fletcher
 * and Leyffer, 2002).
 */
final class Filter {
  private static final double VIOLATION_MARGIN = 1e-5;
  private static final double COST_MARGIN = 1e-8;

  private record Entry(double violation, double cost) {
    boolean allows(double otherViolation, double otherCost) {
      return otherViolation < (1 - VIOLATION_MARGIN) * violation
          || otherCost <= cost - COST_MARGIN * violation;
    }
  }

  private final List<Entry> entries = new ArrayList<>();
  private double mostViolation;

  /** The current point's cost, counted from where the filter was last cleared. */
  private double cost;

  void clear(double violation) {
    entries.clear();
    cost = 0;
    mostViolation = 2 * Math.max(1, violation);
  }

  /**
   * Returns whether earlier points allow one with a violation, whose cost is some rise above the
   * current.
   */
  boolean allows(double violation, double rise) {
    for (Entry entry : entries) {
      if (!entry.allows(violation, cost + rise)) {
        return false;
      }
    }
    return violation <= mostViolation;
  }

  /** Returns whether such a point improves on the current one. */
  static boolean improves(double before, double violation, double rise) {
    return new Entry(before, 0).allows(violation, rise);
  }

  /** Bars the way back to the current point. */
  void add(double violation) {
    entries.add(new Entry(violation, cost));
  }

  void move(double rise) {
    cost += rise;
  }
}
