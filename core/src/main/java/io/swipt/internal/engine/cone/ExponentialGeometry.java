package io.swipt.internal.engine.cone;

import com.google.auto.service.AutoService;
import io.swipt.internal.engine.formula.Range;
import io.swipt.model.Affine;
import io.swipt.model.Constraint;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The exponential cone y·exp(x/y) ≤ z, and its cuts x ≤ e^(−u)·z + (u − 1)·y. Each touches it where
 * x/y is its place u.
 */
@AutoService(Geometry.class)
public final class ExponentialGeometry implements Cuts {
  private static final int EXPONENT = 0;
  private static final int SCALE = 1;
  private static final int LIMIT = 2;

  /** The share of y by which y·ln(z/y) may be off, as z has been rounded. */
  private static final double ROUNDING = 1e-15;

  @Override
  public String name() {
    return "exponential_cuts";
  }

  @Override
  public String description() {
    return "an exponential cone as linear cuts, for a back end without such cones";
  }

  @Override
  public Constraint.Kind kind() {
    return Constraint.Kind.EXPONENTIAL_CONE;
  }

  @Override
  public Side side(Constraint.Cone cone, int index) {
    return index == EXPONENT ? Side.SIGNED : index == SCALE ? Side.SCALE : Side.ROOM;
  }

  @Override
  public List<Range> implied(Constraint.Cone cone, List<Range> sides) {
    Range scale = sides.get(SCALE).within(Range.NOT_NEGATIVE);
    double limit = sides.get(LIMIT).upper();
    double exponent = sides.get(EXPONENT).lower();
    // y·ln(z/y) is greatest at y = z/e, and y·exp(x/y) is least at y = x.
    double forMost = scale.nearest(limit / Math.E);
    double most = forMost == 0 ? 0 : forMost * (Math.log(limit / forMost) + ROUNDING);
    double forLeast = scale.nearest(exponent);
    double least = forLeast * Math.exp(exponent / forLeast);
    return List.of(
        new Range(
            Double.NEGATIVE_INFINITY,
            Double.isFinite(limit) && Double.isFinite(most) ? most : Double.POSITIVE_INFINITY),
        Range.NOT_NEGATIVE,
        new Range(Double.isFinite(least) ? least : 0, Double.POSITIVE_INFINITY));
  }

  @Override
  public Range places(Constraint.Cone cone) {
    List<Affine> sides = cone.sides();
    Range scale = Range.of(sides.get(SCALE)).within(Range.NOT_NEGATIVE);
    Range perScale = scale.power(-1);
    Affine excess = sides.get(LIMIT).minus(sides.get(SCALE));
    Range byLimit =
        Range.of(excess)
            .times(perScale)
            .within(new Range(-1, Double.POSITIVE_INFINITY))
            .map(Math::log1p);
    Range byExponent = Range.of(sides.get(EXPONENT)).times(perScale);
    // Far below 1, the excess over the scale has lost the limit's digits.
    Range byRatio =
        Range.of(sides.get(LIMIT)).within(Range.NOT_NEGATIVE).times(perScale).map(Math::log);
    Range both = byRatio.upper() < -1 ? byRatio : byLimit.within(byRatio);
    return scale.upper() > 0 ? byExponent.within(both) : Range.ALL;
  }

  @Override
  public double place(Constraint.Cone cone, ToDoubleFunction<Affine> point) {
    List<Affine> sides = cone.sides();
    double exponent = point.applyAsDouble(sides.get(EXPONENT));
    double scale = point.applyAsDouble(sides.get(SCALE));
    double limit = point.applyAsDouble(sides.get(LIMIT));
    if (scale <= 0) {
      return exponent > 0 && limit > 0
          ? Math.log(limit / exponent) + 2
          : exponent + limit > 0 ? 0 : Double.NaN;
    } else if (limit <= 0) {
      return exponent / scale;
    }
    return limit < scale / 2
        ? Math.log(limit / scale)
        : Math.log1p(point.applyAsDouble(sides.get(LIMIT).minus(sides.get(SCALE))) / scale);
  }

  @Override
  public List<Affine> planes(Constraint.Cone cone, double place) {
    List<Affine> sides = cone.sides();
    Affine scale = sides.get(SCALE);
    double slope = Math.exp(-place);
    // At a low signal-to-noise ratio z − y is the signal, and the rest of the cut nearly cancels.
    Affine most =
        Math.abs(place) < 0.5
            ? sides
                .get(LIMIT)
                .minus(scale)
                .times(slope)
                .plus(scale.times((slope - 1) - Math.log1p(slope - 1)))
            : sides.get(LIMIT).times(slope).plus(scale.times(place - 1));
    return List.of(most.minus(sides.get(EXPONENT)));
  }

  @Override
  public Tangent tangent(Constraint.Cone cone, double[] point) {
    List<Affine> sides = cone.sides();
    double place = place(cone, side -> side.valueAt(point));
    Affine plane = planes(cone, Double.isNaN(place) ? 0 : REPRESENTABLE.nearest(place)).get(0);
    double size =
        Math.min(
            Tangent.largestTerm(sides.get(EXPONENT), point),
            Math.abs(sides.get(SCALE).valueAt(point)));
    return Tangent.of(plane, point, size);
  }

  @Override
  public double[] sizes(Constraint.Cone cone, double[] sizes, double[] values) {
    double ratio =
        Double.isNaN(values[SCALE])
            ? 1
            : values[LIMIT] > 0
                ? values[LIMIT] / values[SCALE]
                : Math.exp(values[EXPONENT] / values[SCALE]);
    double scale = Double.isNaN(sizes[SCALE]) ? sizes[EXPONENT] : Double.NaN;
    return new double[] {sizes[SCALE], scale, sizes[SCALE] * ratio};
  }

  /** The cone holds for x, y and z just where it holds for x − k·y, y and z / e^k. */
  @Override
  public Constraint.Cone balanced(Constraint.Cone cone, double[] sizes) {
    List<Affine> sides = cone.sides();
    double scale = Magnitudes.powerOfTwo(sizes[SCALE]);
    double limit = Magnitudes.powerOfTwo(sizes[LIMIT]);
    return cone.withSides(
        List.of(
            sides
                .get(EXPONENT)
                .minus(sides.get(SCALE).times(Math.log(limit / scale)))
                .times(1 / scale),
            sides.get(SCALE).times(1 / scale),
            sides.get(LIMIT).times(1 / limit)));
  }

  /** The dual cone holds the cuts: u ≤ 0, w ≥ 0 and v ≥ u·(1 + ln(−w/u)). */
  @Override
  public double[] intoDualCone(Constraint.Cone cone, double[] multipliers) {
    double limit = Math.max(0, multipliers[LIMIT]);
    double exponent = limit == 0 ? 0 : Math.min(0, multipliers[EXPONENT]);
    double least = exponent == 0 ? 0 : exponent * (1 + Math.log(-limit / exponent));
    return least > 0 && multipliers[SCALE] == 0
        ? new double[] {exponent, 0, -exponent / Math.E}
        : new double[] {exponent, Math.max(least, multipliers[SCALE]), limit};
  }
}
