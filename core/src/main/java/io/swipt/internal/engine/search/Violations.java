package io.swipt.internal.engine.search;

import io.swipt.internal.engine.cone.Geometry;
import io.swipt.internal.engine.cone.SemidefiniteGeometry;
import io.swipt.internal.engine.cone.Tangent;
import io.swipt.internal.linalg.Definiteness;
import io.swipt.internal.linalg.Triangle;
import io.swipt.model.Affine;
import io.swipt.model.Constraint;
import io.swipt.model.Model;
import io.swipt.model.Variable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Checks a back end's point against the model that it was given. */
public final class Violations {
  /** Well above the 1e-6 that solvers promise, so that only a wrong point fails. */
  private static final double TOLERANCE = 1e-4;

  /** At its tip a cone has no slope to measure by, so its sides get this much room. */
  private static final double TIP = 1e-8;

  private Violations() {}

  /** Returns, in words, the first thing that a point breaks. */
  public static Optional<String> first(Model model, double[] point) {
    if (point.length != model.variables().size()) {
      return Optional.of("the number of variables");
    }
    for (Variable variable : model.variables()) {
      double value = point[variable.index()];
      double slack = TOLERANCE * Math.max(1, Math.abs(value));
      if (!Double.isFinite(value)
          || value < variable.lower() - slack
          || value > variable.upper() + slack) {
        return Optional.of("the bounds of " + variable.name());
      }
      if (variable.integer() && Math.abs(value - Math.rint(value)) > TOLERANCE) {
        return Optional.of("the integrality of " + variable.name());
      }
    }
    return model.constraints().stream()
        .filter(constraint -> !holds(constraint, point))
        .findFirst()
        .map(constraint -> "the constraint " + constraint.name());
  }

  private static boolean holds(Constraint constraint, double[] point) {
    // Solvers measure a cone by its squares, which near the tip allows far more than its roots do.
    if (constraint instanceof Constraint.RotatedCone cone) {
      double first = cone.first().valueAt(point);
      double second = cone.second().valueAt(point);
      double square = Math.pow(cone.root().valueAt(point), 2);
      return Math.min(first, second) >= -TOLERANCE
          && square - first * second <= TOLERANCE * Math.max(1, square);
    }
    if (constraint instanceof Constraint.SemidefiniteCone cone) {
      Triangle shape = SemidefiniteGeometry.shape(cone);
      double[] sizes = new double[shape.order()];
      Arrays.setAll(
          sizes, i -> Math.max(1, Tangent.largestTerm(cone.sides().get(shape.diagonal(i)), point)));
      return Definiteness.holds(
          shape.unpack(cone.sides().stream().mapToDouble(side -> side.valueAt(point)).toArray(), 1),
          sizes,
          TOLERANCE);
    }
    return Tangents.at(
            constraint instanceof Constraint.Cone cone ? widened(cone, point) : constraint, point)
        .stream()
        .allMatch(row -> row.holds(TOLERANCE, TOLERANCE));
  }

  private static Constraint widened(Constraint.Cone cone, double[] point) {
    List<Affine> sides = cone.sides();
    return cone.withSides(
        IntStream.range(0, sides.size())
            .mapToObj(
                i ->
                    Geometry.of(cone).side(cone, i) == Geometry.Side.SIGNED
                        ? sides.get(i)
                        : withRoom(sides.get(i), point))
            .toList());
  }

  /** A side may miss 0 by the tolerance, which a steep tangent at the tip must not magnify. */
  private static Affine withRoom(Affine side, double[] point) {
    Tangent sign = Tangent.of(side, point);
    return side.plus(TIP + (sign.holds(TOLERANCE, TOLERANCE) ? Math.max(0, -sign.value()) : 0));
  }
}
