package io.swipt.internal.engine.cone;

import io.swipt.internal.engine.formula.Range;
import io.swipt.model.Affine;
import io.swipt.model.Constraint;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The cones Π xᵢ^wᵢ ≥ z with weights that add up to 1. The level z is the last side. */
abstract class MeanGeometry implements Geometry {
  abstract double weight(Constraint.Cone cone, int factor);

  /** Returns whether the mean is at least −z too. */
  abstract boolean isSymmetric();

  @Override
  public Side side(Constraint.Cone cone, int index) {
    return weight(cone, index) > 0 ? Side.ROOM : Side.SIGNED;
  }

  @Override
  public List<Range> implied(Constraint.Cone cone, List<Range> sides) {
    int count = sides.size() - 1;
    double[] most =
        sides.stream().limit(count).mapToDouble(side -> Math.max(0, side.upper())).toArray();
    double mean = mean(cone, most);
    Range level = sides.get(count);
    double needed = isSymmetric() ? level.abs().lower() : Math.max(0, level.lower());
    List<Range> implied = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double others =
          count == 2
              ? Math.pow(most[1 - i], weight(cone, 1 - i))
              : mean / Math.pow(most[i], weight(cone, i));
      double least = Math.pow(needed / others, 1 / weight(cone, i));
      implied.add(new Range(Double.isFinite(least) ? least : 0, Double.POSITIVE_INFINITY));
    }
    implied.add(new Range(isSymmetric() ? -mean : Double.NEGATIVE_INFINITY, mean));
    return implied;
  }

  @Override
  public Tangent tangent(Constraint.Cone cone, double[] point) {
    List<Affine> sides = cone.sides();
    Affine level = sides.get(sides.size() - 1);
    level = isSymmetric() && level.valueAt(point) < 0 ? level.times(-1) : level;
    double[] touched = touched(cone, side -> side.valueAt(point));
    double mean = mean(cone, touched);
    List<Affine> parts = new ArrayList<>(List.of(level.times(-1)));
    for (int i = 0; i < touched.length; i++) {
      parts.add(sides.get(i).times(weight(cone, i) * mean / touched[i]));
    }
    return Tangent.of(Affine.sum(parts), point, Tangent.largestTerm(level, point));
  }

  /**
   * Returns positive factors at which to touch the cone. A mean has no slope where a factor is 0,
   * so such factors are raised until the mean reaches the level.
   */
  final double[] touched(Constraint.Cone cone, ToDoubleFunction<Affine> point) {
    List<Affine> sides = cone.sides();
    double[] factors = new double[sides.size() - 1];
    boolean[] raised = new boolean[factors.length];
    double raisedWeight = 0;
    for (int i = 0; i < factors.length; i++) {
      double value = point.applyAsDouble(sides.get(i));
      raised[i] = value <= 0;
      factors[i] = raised[i] ? Magnitudes.of(sides.get(i)) : value;
      raisedWeight += raised[i] ? weight(cone, i) : 0;
    }
    double level = Math.abs(point.applyAsDouble(sides.get(factors.length)));
    double growth = Math.pow(level / mean(cone, factors), 1 / raisedWeight);
    for (int i = 0; i < factors.length; i++) {
      factors[i] *= raised[i] && level > 0 ? Math.max(1e-100, Math.min(1e100, growth)) : 1;
    }
    return factors;
  }

  @Override
  public double[] sizes(Constraint.Cone cone, double[] sizes, double[] values) {
    int count = sizes.length - 1;
    double[] logarithms = new double[sizes.length];
    double known = 0;
    int unknown = 0;
    for (int i = 0; i <= count; i++) {
      logarithms[i] = (i < count ? weight(cone, i) : -1) * Math.log(sizes[i]);
      known += Double.isFinite(logarithms[i]) ? logarithms[i] : 0;
      unknown += Double.isFinite(logarithms[i]) ? 0 : 1;
    }
    double[] implied = new double[sizes.length];
    for (int i = 0; i <= count; i++) {
      boolean own = Double.isFinite(logarithms[i]);
      double others = known - (own ? logarithms[i] : 0);
      implied[i] =
          unknown > (own ? 0 : 1)
              ? Double.NaN
              : Math.exp(i < count ? -others / weight(cone, i) : others);
    }
    return implied;
  }

  /**
   * Brings the factors just under 1. A solver checks the squares but cuts off only the sides, so
   * with larger ones it can meet a point that it can neither accept nor cut off.
   */
  @Override
  public Constraint.Cone balanced(Constraint.Cone cone, double[] sizes) {
    List<Affine> sides = new ArrayList<>(cone.sides());
    double[] units = new double[sizes.length - 1];
    for (int i = 0; i < units.length; i++) {
      units[i] = 2 * Magnitudes.powerOfTwo(sizes[i]);
      sides.set(i, sides.get(i).times(1 / units[i]));
    }
    sides.set(units.length, sides.get(units.length).times(1 / mean(cone, units)));
    return cone.withSides(sides);
  }

  /** The dual cone is Π (uᵢ / wᵢ)^wᵢ ≥ |v|, where v ≤ 0 unless the cone is symmetric. */
  @Override
  public double[] intoDualCone(Constraint.Cone cone, double[] multipliers) {
    double[] dual = multipliers.clone();
    double[] divided = new double[dual.length - 1];
    for (int i = 0; i < divided.length; i++) {
      dual[i] = Math.max(0, dual[i]);
      divided[i] = dual[i] / weight(cone, i);
    }
    double most = mean(cone, divided);
    dual[divided.length] = new Range(-most, isSymmetric() ? most : 0).nearest(dual[divided.length]);
    return dual;
  }

  private double mean(Constraint.Cone cone, double[] factors) {
    double mean = 1;
    for (int i = 0; i < factors.length; i++) {
      if (factors[i] == 0) {
        return 0;
      }
      mean *= Math.pow(factors[i], weight(cone, i));
    }
    return mean;
  }
}
