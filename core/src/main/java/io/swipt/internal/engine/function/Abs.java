package io.swipt.internal.engine.function;

import com.google.auto.service.AutoService;
import io.swipt.internal.engine.formula.Algebra;
import io.swipt.internal.engine.formula.ConeWriter;
import io.swipt.internal.engine.formula.Curvature;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.Range;
import io.swipt.internal.engine.formula.SmoothWriter;
import io.swipt.internal.engine.formula.Trend;
import io.swipt.model.Affine;
import java.util.List;

/** The magnitude. Its level t keeps t ≥ x and t ≥ −x. */
@AutoService(NamedFunction.class)
public record Abs() implements OfOneNumber {
  public static final Abs ATOM = new Abs();

  @Override
  public String name() {
    return "abs";
  }

  @Override
  public String description() {
    return "the magnitude";
  }

  @Override
  public double value(double x) {
    return Math.abs(x);
  }

  @Override
  public double slope(double x) {
    return Math.copySign(1, x);
  }

  @Override
  public double bend(double x) {
    return 0;
  }

  @Override
  public Range range(Range argument) {
    return argument.abs();
  }

  @Override
  public Curvature curvature() {
    return Curvature.CONVEX;
  }

  @Override
  public Trend trend(int index, Range argument) {
    return Trend.awayFromZero(argument);
  }

  @Override
  public Affine write(List<Affine> arguments, Affine one, ConeWriter cones) {
    return Max.ATOM.write(List.of(arguments.get(0), arguments.get(0).times(-1)), one, cones);
  }

  @Override
  public Formula smooth(List<Formula> arguments, SmoothWriter writer) {
    Algebra algebra = writer.algebra();
    Formula argument = arguments.get(0);
    int sign = writer.argumentRange(0).sign();
    if (sign != 0) {
      return algebra.times(sign, argument);
    }
    return writer.wanted() < 0
        ? Max.ATOM.smooth(List.of(argument, algebra.times(-1, argument)), writer)
        : algebra.call(this, argument);
  }
}
