package io.swipt.internal.engine.function;

import com.google.auto.service.AutoService;
import io.swipt.internal.engine.formula.Algebra;
import io.swipt.internal.engine.formula.ConeWriter;
import io.swipt.internal.engine.formula.Curvature;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.SmoothWriter;
import io.swipt.model.Affine;
import io.swipt.model.Constraint;
import java.util.List;

/** The exponential. Its level t keeps exp(x) ≤ t, an exponential cone. */
@AutoService(NamedFunction.class)
public record Exp() implements OfOneNumber {
  public static final Exp ATOM = new Exp();

  /** Not far beyond this exponent, a solver of expressions takes the value for infinite. */
  public static final double LARGEST_BOUNDED = 30;

  @Override
  public String name() {
    return "exp";
  }

  @Override
  public String description() {
    return "e to the power x, also for complex x";
  }

  @Override
  public double value(double x) {
    return Math.exp(x);
  }

  @Override
  public double slope(double x) {
    return Math.exp(x);
  }

  @Override
  public double bend(double x) {
    return Math.exp(x);
  }

  @Override
  public Curvature curvature() {
    return Curvature.CONVEX;
  }

  @Override
  public double inverse(double value) {
    return Math.log(Math.max(0, value));
  }

  @Override
  public Affine write(List<Affine> arguments, Affine one, ConeWriter cones) {
    Affine level = cones.level();
    cones.add(name -> new Constraint.ExponentialCone(name, arguments.get(0), one, level));
    return level;
  }

  @Override
  public Formula smooth(List<Formula> arguments, SmoothWriter writer) {
    Algebra algebra = writer.algebra();
    if (writer.isForBounds()
        && writer.wanted() >= 0
        && writer.argumentRange(0).upper() > LARGEST_BOUNDED) {
      // This is 0 just where the argument reaches that exponent or passes it.
      Formula room = algebra.plus(algebra.times(-1, arguments.get(0)), LARGEST_BOUNDED);
      writer.pole(algebra.plus(room, 1, algebra.call(Abs.ATOM, room)));
    }
    return algebra.call(this, arguments);
  }
}
