package io.swipt.internal.engine.cone;

import io.swipt.internal.engine.formula.Range;
import io.swipt.internal.language.evaluation.Context;
import io.swipt.model.Affine;
import io.swipt.model.Constraint;
import io.swipt.spi.Options;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Takes a cone of three sides and makes linear rows that touch it. One number, its place, tells the
 * rows apart. It starts from a coarse fan, and each round of a solve adds finer cuts around the
 * last point.
 */
interface Cuts extends Geometry, BuiltInStep {
  /** The step between the places of the first fan. It leaves an error of 0.5%. */
  double SPACING = 0.2;

  int MOST_FIRST_CUTS = 24;

  /** How far the fan reaches from its middle on a side that the bounds leave open. */
  double OPEN_REACH = 7;

  /** Beyond this place, a cut's coefficients leave the range of a double. */
  Range REPRESENTABLE = new Range(-150, 150);

  /** Returns the places that the bounds allow. */
  Range places(Constraint.Cone cone);

  /** Returns the place of the cut for a point, or NaN if the point is not known. */
  double place(Constraint.Cone cone, ToDoubleFunction<Affine> point);

  /** Returns what the cuts at one place require not to be negative. */
  List<Affine> planes(Constraint.Cone cone, double place);

  @Override
  default Constraint.Kind takes() {
    return kind();
  }

  @Override
  default Fidelity fidelity(Options options) {
    return Fidelity.RELAXATION;
  }

  @Override
  default void rewrite(Constraint constraint, Context context) {
    Constraint.Cone cone = (Constraint.Cone) constraint;
    List<Affine> sides = cone.sides();
    for (int i = 0; i < sides.size(); i++) {
      if (side(cone, i) != Side.SIGNED && sides.get(i).lower() < 0) {
        context.target().atLeast(cone.name() + ".side[" + (i + 1) + "]", sides.get(i), 0);
      }
    }
    int count = 0;
    for (double place : knots(cone, context.earlierPoints()).places()) {
      for (Affine plane : planes(cone, place)) {
        context.target().atLeast(cone.name() + ".cut[" + ++count + "]", plane, 0);
      }
    }
  }

  private Knots knots(Constraint.Cone cone, List<ToDoubleFunction<Affine>> points) {
    double[] seen =
        points.stream()
            .mapToDouble(point -> place(cone, point))
            .filter(Double::isFinite)
            .map(REPRESENTABLE::nearest)
            .toArray();
    Range allowed = places(cone);
    boolean bounded = cone.sides().stream().allMatch(side -> Double.isFinite(side.upper()));
    double middle =
        allowed.nearest(bounded || seen.length == 0 ? place(cone, Magnitudes::of) : seen[0]);
    double from =
        REPRESENTABLE.nearest(
            Double.isFinite(allowed.lower()) ? allowed.lower() : middle - OPEN_REACH);
    double to =
        Math.max(
            from,
            REPRESENTABLE.nearest(
                Double.isFinite(allowed.upper()) ? allowed.upper() : middle + OPEN_REACH));
    Knots knots =
        new Knots(
            from, to, SPACING * Math.ceil(Math.max(1, (to - from) / SPACING / MOST_FIRST_CUTS)));
    for (double place : seen) {
      knots.touch(allowed.nearest(place), SPACING);
    }
    return knots;
  }
}
