package io.swipt.internal.engine.search;

import io.swipt.internal.engine.formula.Range;
import io.swipt.internal.engine.scaling.Sizes;
import io.swipt.internal.engine.scaling.Units;
import io.swipt.model.Model;
import io.swipt.model.Variable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The scale at which a search looks at its model. It starts from the ranges, moves to the sizes
 * around the points that are found, and at last magnifies the neighbourhood of the best.
 */
final class Zoom {
  /** A unit this many times too large hides what matters in a solver's tolerances. */
  private static final double TOO_COARSE = 1e3;

  /** The same for the objective, whose digits the gap needs. */
  private static final double TOO_COARSE_FOR_COST = 100;

  /** The share of the objective's size by which a bound from too coarse a scale may be wrong. */
  private static final double BLUR = 1e-3;

  /** The same for a bound from duals, which only rounding blurs. */
  private static final double CHECKED_BLUR = 1e-12;

  private static final double MAGNIFICATION_STEP = 1e3;
  private static final double GREATEST_MAGNIFICATION = 1e6;

  private double @Nullable [] best;
  private double @Nullable [] latest;
  private boolean follows;
  private boolean stepsBack;
  private double magnification = 1;

  /** Takes in a solution that is better than all before it. */
  void improve(double[] solution) {
    best = solution;
  }

  /** Takes in the back end's latest point. */
  void see(double[] point) {
    latest = point;
  }

  /** Returns whether rounds take their sizes from the points, whatever the ranges say. */
  boolean follows() {
    return follows;
  }

  /** Looks closer at the best solution, and returns false if there is no closer. */
  boolean magnify() {
    if (magnification >= GREATEST_MAGNIFICATION || (best == null && latest == null)) {
      return false;
    }
    follows = true;
    magnification *= MAGNIFICATION_STEP;
    return true;
  }

  void stopMagnifying() {
    magnification = 1;
  }

  double[] sizes(Model bounded) {
    return follows && !stepsBack ? Sizes.around(bounded, focus(bounded)) : Sizes.ofRanges(bounded);
  }

  /** Returns the units for some sizes. Magnified, they count from the best solution. */
  Units units(Model bounded, double[] sizes) {
    double[] centre = best != null ? best : latest;
    if (magnification == 1 || centre == null) {
      return new Units(sizes);
    }
    double[] origin = new double[sizes.length];
    for (int i = 0; i < Math.min(origin.length, centre.length); i++) {
      origin[i] =
          bounded.variables().get(i).integer() || !Double.isFinite(centre[i]) ? 0 : centre[i];
    }
    return new Units(Arrays.stream(sizes).map(size -> size / magnification).toArray(), origin);
  }

  /** Returns what can be believed of a bound that was found with some sizes. */
  double believe(BackendCall call, Region region, Model bounded, double[] used) {
    // A variable far below its range can hide its cost from a solver. The duals then show that, and
    // the next round looks at the ranges.
    stepsBack = !stepsBack && call.fallsShort() && !region.narrow();
    double bound = call.bound();
    if (region.narrow() && (best == null || Double.isInfinite(bound))) {
      return bound;
    }
    double[] focus = focus(bounded);
    double costSize = Sizes.of(bounded.objective(), used);
    double[] proper = Sizes.around(bounded, focus);
    boolean coarse = costSize > TOO_COARSE_FOR_COST * Sizes.of(bounded.objective(), proper);
    for (int i = 0; i < used.length && !region.narrow(); i++) {
      Variable variable = bounded.variables().get(i);
      coarse |=
          !variable.integer()
              && variable.lower() < variable.upper()
              && used[i] > TOO_COARSE * proper[i];
    }
    boolean first = !follows;
    follows |= coarse || !region.narrow();
    if (!coarse) {
      return bound;
    }
    // With no point to move to, a second look that finds none is as close as one can get.
    return bound < Double.POSITIVE_INFINITY
        ? bound - (call.isChecked() ? CHECKED_BLUR : BLUR) * costSize
        : first ? Double.NEGATIVE_INFINITY : bound;
  }

  /** Returns the values whose sizes matter: each variable's larger, of the best and the latest. */
  private double[] focus(Model bounded) {
    double[] focus = nearestZero(bounded);
    for (double[] point : Arrays.asList(latest, best)) {
      for (int i = 0; point != null && i < Math.min(point.length, focus.length); i++) {
        focus[i] =
            Double.isFinite(point[i]) && Math.abs(point[i]) > Math.abs(focus[i])
                ? point[i]
                : focus[i];
      }
    }
    return focus;
  }

  static double[] nearestZero(Model model) {
    return model.variables().stream()
        .mapToDouble(variable -> Range.of(variable).nearest(0))
        .toArray();
  }
}
