package io.swipt.internal.engine.local;

import io.swipt.internal.engine.formula.Range;
import io.swipt.internal.engine.smooth.Angles;
import io.swipt.internal.engine.smooth.SmoothModel;
import io.swipt.model.Variable;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Seeded points to start from. The first is near the middle of the ranges, and the others are
 * spread over them.
 */
final class Starts {
  /** The share of its size by which a value is moved off a point of symmetry. */
  private static final double NUDGE = 1e-2;

  private final SmoothModel model;
  private final Angles angles;
  private final double[] sizes;
  private final SplittableRandom random;

  Starts(SmoothModel model, Angles angles, double[] sizes, long seed) {
    this.model = model;
    this.angles = angles;
    this.sizes = sizes;
    random = new SplittableRandom(seed);
  }

  /**
   * Returns the start of a number, counted from 0.
   *
   * @param given values of the written variables to keep, with NaN for the others
   */
  double[] draw(int number, double @Nullable [] given) {
    double[] point = given == null ? new double[sizes.length] : model.extend(given);
    for (Variable own : model.variables()) {
      int i = own.index();
      point[i] =
          Range.of(own)
              .nearest(given == null || Double.isNaN(point[i]) ? value(own, number) : point[i]);
    }
    model.complete(point);
    Arrays.setAll(
        point,
        i ->
            Double.isFinite(point[i])
                ? point[i]
                : Range.of(model.variables().get(i)).nearest(sizes[i]));
    return point;
  }

  /** Returns a point close to another. */
  double[] near(double[] point) {
    double[] moved = new double[point.length];
    Arrays.setAll(
        moved,
        i ->
            Range.of(model.variables().get(i))
                .nearest(point[i] + NUDGE * sizes[i] * (2 * random.nextDouble() - 1)));
    return moved;
  }

  private double value(Variable variable, int number) {
    Range range = angles.rangeOf(variable);
    double size = sizes[variable.index()];
    double width = range.upper() - range.lower();
    double share = random.nextDouble();
    if (angles.has(variable)) {
      return range.lower() + share * width;
    } else if (width <= size || (Double.isFinite(width) && number % 4 == 3)) {
      // Optima often have some variables at an end, so every other start leans toward the ends.
      double place =
          number == 0
              ? 0.5 + NUDGE * (share - 0.5)
              : number % 2 == 0
                  ? share
                  : Math.pow(share, 3) / (Math.pow(share, 3) + Math.pow(1 - share, 3));
      return range.lower() + place * width;
    }
    double origin = range.nearest(0);
    double spread = size * (number < 2 ? 1 : Math.exp(normal()));
    int side = range.sign();
    return origin
        + spread * (side == 0 ? normal() : side * (number == 0 ? 1 + NUDGE * share : 2 * share));
  }

  /** By Box and Muller, since the platform's own may change between versions. */
  private double normal() {
    return Math.sqrt(-2 * Math.log(1 - random.nextDouble()))
        * Math.cos(2 * Math.PI * random.nextDouble());
  }
}
