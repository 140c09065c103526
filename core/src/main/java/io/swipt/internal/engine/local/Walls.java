package io.swipt.internal.engine.local;

import io.swipt.internal.engine.formula.Range;
import java.util.List;

/**
 * The finite ends of some ranges, each with a multiplier, and the logarithmic barrier that keeps a
 * point off them.
 */
final class Walls {
  /** The slope, per size, that draws a variable with one wall back from drifting away. */
  private static final double DRAG = 1e-2;

  /** How many times a multiplier may differ from what the barrier makes it. */
  private static final double LEEWAY = 1e10;

  private final int count;
  private final int[] owners;
  private final double[] ends;

  /** 1 for a lower end, and −1 for an upper. */
  private final double[] sides;

  private final double[] drags;
  private final double[] multipliers;

  /**
   * Takes the ranges of a point's entries.
   *
   * @param sizes those of the first entries, which are dragged
   */
  Walls(List<Range> ranges, double[] sizes) {
    owners = new int[2 * ranges.size()];
    ends = new double[owners.length];
    sides = new double[owners.length];
    drags = new double[owners.length];
    multipliers = new double[owners.length];
    int next = 0;
    for (int i = 0; i < ranges.size(); i++) {
      Range range = ranges.get(i);
      for (int side = 1; side >= -1; side -= 2) {
        double end = side > 0 ? range.lower() : range.upper();
        if (Double.isFinite(end)) {
          owners[next] = i;
          ends[next] = end;
          sides[next] = side;
          drags[next++] =
              i < sizes.length && range.upper() - range.lower() > sizes[i] / DRAG
                  ? DRAG / sizes[i]
                  : 0;
        }
      }
    }
    count = next;
    // Of two walls far apart, only the one nearer to 0 drags.
    for (int k = 1; k < count; k++) {
      if (owners[k] == owners[k - 1]) {
        drags[Math.abs(ends[k]) < Math.abs(ends[k - 1]) ? k - 1 : k] = 0;
      }
    }
  }

  int count() {
    return count;
  }

  private double distance(int wall, double[] point) {
    return sides[wall] * (point[owners[wall]] - ends[wall]);
  }

  /** Sets each multiplier to what a barrier of some weight makes it. */
  void centre(double[] point, double weight) {
    for (int k = 0; k < count; k++) {
      multipliers[k] = weight / distance(k, point);
    }
  }

  /** Raises the multipliers of the entries from an index on to at least some values. */
  void raise(int first, double[] least) {
    for (int k = 0; k < count; k++) {
      multipliers[k] =
          owners[k] < first ? multipliers[k] : Math.max(multipliers[k], least[owners[k] - first]);
    }
  }

  /**
   * Returns how much the barrier rises from one point to another, which is not finite beyond a
   * wall.
   */
  double rise(double[] from, double[] to) {
    double rise = 0;
    double product = 1;
    for (int k = 0; k < count; k++) {
      double before = distance(k, from);
      double after = distance(k, to);
      rise += drags[k] * (after - before);
      product *= after > 0 ? before / after : Double.NaN;
      if (product > 1e100 || product < 1e-100) {
        rise += Math.log(product);
        product = 1;
      }
    }
    return rise + Math.log(product);
  }

  void addSlopes(double[] point, double weight, double[] sum) {
    for (int k = 0; k < count; k++) {
      sum[owners[k]] += sides[k] * weight * (drags[k] - 1 / distance(k, point));
    }
  }

  /** Adds the same slopes as the multipliers estimate them. */
  void addForces(double weight, double[] sum) {
    for (int k = 0; k < count; k++) {
      sum[owners[k]] += sides[k] * (weight * drags[k] - multipliers[k]);
    }
  }

  /** Adds the barrier's second derivatives, as the multipliers estimate them. */
  void addStiffness(double[] point, double[] sum) {
    for (int k = 0; k < count; k++) {
      sum[owners[k]] += multipliers[k] / distance(k, point);
    }
  }

  /** Returns by how much a distance times its multiplier differs from the weight, at most. */
  double imbalance(double[] point, double weight) {
    double worst = 0;
    for (int k = 0; k < count; k++) {
      worst = Math.max(worst, Math.abs(multipliers[k] * distance(k, point) - weight));
    }
    return worst;
  }

  /**
   * Returns the share of a move, up to all, that goes at most a given share of the way to any wall.
   */
  double longestStep(double[] point, double[] move, double most) {
    double step = 1;
    for (int k = 0; k < count; k++) {
      double approach = -sides[k] * move[owners[k]];
      step =
          approach * step > most * distance(k, point) ? most * distance(k, point) / approach : step;
    }
    return step;
  }

  /** Takes the multipliers' own Newton step for a move, part of which has led to another point. */
  void follow(
      double[] point, double[] move, double[] reached, double weight, double most, double longest) {
    double[] changes = new double[count];
    double step = longest;
    for (int k = 0; k < count; k++) {
      changes[k] =
          (weight - multipliers[k] * sides[k] * move[owners[k]]) / distance(k, point)
              - multipliers[k];
      step =
          -changes[k] * step > most * multipliers[k] ? -most * multipliers[k] / changes[k] : step;
    }
    for (int k = 0; k < count; k++) {
      double central = weight / distance(k, reached);
      multipliers[k] =
          Math.max(
              central / LEEWAY, Math.min(central * LEEWAY, multipliers[k] + step * changes[k]));
    }
  }
}
