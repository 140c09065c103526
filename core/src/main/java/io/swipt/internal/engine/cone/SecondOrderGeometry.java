package io.swipt.internal.engine.cone;

import com.google.auto.service.AutoService;
import io.swipt.internal.engine.formula.Range;
import io.swipt.internal.language.evaluation.Context;
import io.swipt.model.Affine;
import io.swipt.model.Constraint;
import io.swipt.model.Model;
import io.swipt.spi.Options;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * The cone ‖x‖ ≤ r. For a back end without it, each entry gets a share of the radius and a rotated
 * cone: xᵢ² ≤ sᵢ·r and Σ sᵢ ≤ r. Cuts close in on those far sooner than on the whole.
 */
@AutoService(Geometry.class)
public final class SecondOrderGeometry implements Geometry, BuiltInStep {
  @Override
  public String name() {
    return "norm_shares";
  }

  @Override
  public String description() {
    return "a norm as one rotated cone for each entry";
  }

  @Override
  public Constraint.Kind kind() {
    return Constraint.Kind.SECOND_ORDER_CONE;
  }

  @Override
  public Constraint.Kind takes() {
    return kind();
  }

  @Override
  public Fidelity fidelity(Options options) {
    return Fidelity.EXACT;
  }

  @Override
  public void rewrite(Constraint constraint, Context context) {
    Constraint.SecondOrderCone cone = (Constraint.SecondOrderCone) constraint;
    Model.Builder target = context.target();
    List<Affine> shares = new ArrayList<>();
    for (Affine entry : cone.entries()) {
      String name = cone.name() + ".share[" + (shares.size() + 1) + "]";
      Affine share = Affine.of(target.continuous(name, 0, Math.max(0, cone.radius().upper())));
      target.add(new Constraint.RotatedCone(name, share, cone.radius(), entry));
      shares.add(share);
    }
    target.atLeast(cone.name(), cone.radius().minus(Affine.sum(shares)), 0);
  }

  @Override
  public Side side(Constraint.Cone cone, int index) {
    return index == 0 ? Side.ROOM : Side.SIGNED;
  }

  @Override
  public List<Range> implied(Constraint.Cone cone, List<Range> sides) {
    double radius = Math.max(0, sides.get(0).upper());
    List<Range> implied =
        new ArrayList<>(Collections.nCopies(sides.size(), new Range(-radius, radius)));
    implied.set(
        0,
        new Range(
            entryNorm(sides.stream().mapToDouble(side -> side.abs().lower()).toArray()),
            Double.POSITIVE_INFINITY));
    return implied;
  }

  @Override
  public Tangent tangent(Constraint.Cone cone, double[] point) {
    List<Affine> sides = cone.sides();
    double[] values = sides.stream().mapToDouble(side -> side.valueAt(point)).toArray();
    double norm = entryNorm(values);
    List<Affine> parts = new ArrayList<>(List.of(sides.get(0)));
    for (int i = 1; i < values.length && norm > 0; i++) {
      parts.add(sides.get(i).times(-values[i] / norm));
    }
    return Tangent.of(Affine.sum(parts), point, Tangent.largestTerm(sides.get(0), point));
  }

  @Override
  public double[] sizes(Constraint.Cone cone, double[] sizes, double[] values) {
    double[] implied = new double[sizes.length];
    Arrays.fill(implied, sizes[0]);
    implied[0] = Arrays.stream(sizes).skip(1).filter(Double::isFinite).max().orElse(Double.NaN);
    return implied;
  }

  @Override
  public Constraint.Cone balanced(Constraint.Cone cone, double[] sizes) {
    double unit = Magnitudes.powerOfTwo(sizes[0]);
    return cone.withSides(cone.sides().stream().map(side -> side.times(1 / unit)).toList());
  }

  /** The cone is its own dual. */
  @Override
  public double[] intoDualCone(Constraint.Cone cone, double[] multipliers) {
    double[] dual = multipliers.clone();
    dual[0] = Math.max(dual[0], entryNorm(dual));
    return dual;
  }

  private static double entryNorm(double[] sides) {
    return Arrays.stream(sides).skip(1).reduce(0, Math::hypot);
  }
}
