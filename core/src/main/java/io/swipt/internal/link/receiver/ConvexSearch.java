package io.swipt.internal.link.receiver;

import io.swipt.StopReason;
import io.swipt.spi.Deadline;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Minimises a convex function on an interval of non-negative numbers, with a proved bound.
 *
 * <p>Outside two of its points a convex function lies above the line through them. The search
 * halves whichever interval those lines bound lowest. Infinity marks points outside the domain, and
 * one of the starting points must be inside.
 */
final class ConvexSearch {
  /** The relative error that the bound allows for in each value. */
  private static final double NOISE = 1e-11;

  private static final int MOST_POINTS = 300;

  private record Point(double at, double value) {}

  private final DoubleUnaryOperator function;
  private final Deadline deadline;
  private final List<Point> points = new ArrayList<>();
  private Point best = new Point(Double.NaN, Double.POSITIVE_INFINITY);
  private double bound;
  private int weakest;
  private StopReason stopReason = StopReason.COMPLETED;

  /** Evaluates the starting points, which ascend from one end of the interval to the other. */
  ConvexSearch(DoubleUnaryOperator function, Deadline deadline, double... starts) {
    this.deadline = deadline;
    this.function = function;
    for (double start : starts) {
      if (points.isEmpty() || start > points.get(points.size() - 1).at()) {
        insert(points.size(), start);
      }
    }
    findWeakest();
  }

  double bestPoint() {
    return best.at();
  }

  double bestValue() {
    return best.value();
  }

  double bound() {
    return bound;
  }

  StopReason stopReason() {
    return stopReason;
  }

  /**
   * Refines until the bound is above a cap, or the best value is below it and within a relative
   * gap.
   */
  ConvexSearch closeGap(double gap, double cap) {
    while (bound <= cap && isOpen(cap < best.value() ? 0 : gap) && refine()) {}
    return this;
  }

  private boolean isOpen(double gap) {
    return best.value() - bound > Math.max(gap, 30 * NOISE) * best.value();
  }

  /** Evaluates one more point, or returns false if that cannot help or time is up. */
  boolean refine() {
    if (weakest < 0 || points.size() >= MOST_POINTS) {
      return false;
    }
    stopReason = deadline.reached().orElse(StopReason.COMPLETED);
    if (stopReason != StopReason.COMPLETED) {
      return false;
    }
    insert(weakest + 1, middle(weakest));
    findWeakest();
    return true;
  }

  private void insert(int index, double at) {
    Point point = new Point(at, function.applyAsDouble(at));
    points.add(index, point);
    best = point.value() < best.value() ? point : best;
  }

  private double middle(int interval) {
    double low = points.get(interval).at();
    double high = points.get(interval + 1).at();
    return high > 16 * low
        ? Math.max(high / 16, Math.sqrt(low) * Math.sqrt(high))
        : (low + high) / 2;
  }

  private void findWeakest() {
    bound = best.value();
    weakest = -1;
    for (int interval = 0; interval + 1 < points.size(); interval++) {
      Point left = points.get(interval);
      Point right = points.get(interval + 1);
      double middle = middle(interval);
      if (Double.isInfinite(Math.min(left.value(), right.value()))
          || middle <= left.at()
          || middle >= right.at()) {
        continue;
      }
      double width = right.at() - left.at();
      double lowest =
          lowestAbove(
              left.value(),
              extended(interval - 1, left, width),
              extended(interval + 2, right, width),
              right.value());
      if (lowest < bound) {
        bound = lowest;
        weakest = interval;
      }
    }
  }

  /** Returns where the line from a neighbour through a point arrives, one width further on. */
  private double extended(int neighbour, Point through, double width) {
    if (neighbour < 0 || neighbour >= points.size()) {
      return Double.NEGATIVE_INFINITY;
    }
    Point from = points.get(neighbour);
    if (Double.isInfinite(Math.max(from.value(), through.value()))) {
      return Double.NEGATIVE_INFINITY;
    }
    double noise = NOISE * (Math.abs(from.value()) + Math.abs(through.value()));
    double rise = through.value() - from.value() - noise;
    return through.value() + rise * width / Math.abs(through.at() - from.at());
  }

  /**
   * Returns the lowest point that is above both lines, each given by its values at the two ends.
   */
  private static double lowestAbove(
      double leftStart, double leftEnd, double rightEnd, double rightStart) {
    if (Double.isInfinite(leftEnd) || Double.isInfinite(rightEnd)) {
      return Math.max(Math.min(leftStart, leftEnd), Math.min(rightStart, rightEnd));
    }
    double ends = Math.min(Math.max(leftStart, rightEnd), Math.max(leftEnd, rightStart));
    double leftLead = leftStart - rightEnd;
    double rightLead = rightStart - leftEnd;
    return leftLead > 0 && rightLead > 0
        ? Math.min(ends, leftStart + (leftEnd - leftStart) * leftLead / (leftLead + rightLead))
        : Math.min(Math.min(leftStart, rightStart), ends);
  }
}
