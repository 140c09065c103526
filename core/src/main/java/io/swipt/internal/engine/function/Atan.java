package io.swipt.internal.engine.function;

import com.google.auto.service.AutoService;
import io.swipt.internal.engine.formula.Algebra;
import io.swipt.internal.engine.formula.Formula;

/** The inverse tangent. */
@AutoService(NamedFunction.class)
public record Atan() implements OfOneNumber {

  @Override
  public String name() {
    return "atan";
  }

  @Override
  public String description() {
    return "the inverse tangent, in radians";
  }

  @Override
  public double value(double x) {
    return Math.atan(x);
  }

  @Override
  public double slope(double x) {
    return 1 / (1 + x * x);
  }

  @Override
  public double bend(double x) {
    return -2 * x * slope(x) * slope(x);
  }

  @Override
  public double inverse(double value) {
    return Math.abs(value) < Math.PI / 2 ? Math.tan(value) : value * Double.POSITIVE_INFINITY;
  }

  @Override
  public Formula graph(Formula argument, Formula level, Algebra algebra) {
    return new Tan().graph(/* argument= */ level, /* level= */ argument, algebra);
  }
}
