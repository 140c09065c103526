package io.swipt.internal.engine.cone;

import io.swipt.internal.engine.formula.Range;
import io.swipt.model.Constraint;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;

/**
 * What the engine needs to know of one kind of cone. Lists and arrays follow the cone's sides. A
 * new one is a class here with {@code @AutoService(Geometry.class)}.
 */
public interface Geometry {
  /** The part that a side plays. */
  enum Side {
    /** It is not negative, and with enough of it the cone holds whatever the signed sides are. */
    ROOM,
    /** It is not negative. */
    SCALE,
    SIGNED
  }

  Constraint.Kind kind();

  Side side(Constraint.Cone cone, int index);

  /** Returns the ranges that the cone leaves its sides, given those that they have. */
  List<Range> implied(Constraint.Cone cone, List<Range> sides);

  /**
   * Returns a plane that the cone keeps at 0 or above and that touches it near a point. It cuts the
   * point off if that is outside, unless a side's sign is all that is wrong.
   */
  Tangent tangent(Constraint.Cone cone, double[] point);

  /**
   * Returns the size of each side that goes with the sizes of the others. What is unknown is NaN.
   *
   * @param values the sides' values at the point of interest
   */
  double[] sizes(Constraint.Cone cone, double[] sizes, double[] values);

  /** Returns an equivalent cone whose sides have about the size 1, given their own. */
  Constraint.Cone balanced(Constraint.Cone cone, double[] sizes);

  /** Returns multipliers in the dual cone, which are the given ones if those are in it. */
  double[] intoDualCone(Constraint.Cone cone, double[] multipliers);

  /** Returns the size against which the error of each multiplier in the dual cone is measured. */
  default double[] multiplierSizes(Constraint.Cone cone, double[] multipliers) {
    return multipliers;
  }

  static Geometry of(Constraint.Cone cone) {
    return Objects.requireNonNull(Catalogue.BY_KIND.get(cone.kind()));
  }

  /** Loads the geometries when the first is asked for. */
  final class Catalogue {
    private static final Map<Constraint.Kind, Geometry> BY_KIND =
        new EnumMap<>(Constraint.Kind.class);

    static {
      for (Geometry geometry :
          ServiceLoader.load(Geometry.class, Geometry.class.getClassLoader())) {
        BY_KIND.put(geometry.kind(), geometry);
      }
    }

    private Catalogue() {}
  }
}
