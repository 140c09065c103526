package io.swipt.internal.engine.function;

import com.google.auto.service.AutoService;
import io.swipt.internal.engine.formula.Algebra;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.Range;

/** The inverse sine. */
@AutoService(NamedFunction.class)
public record Asin() implements OfOneNumber {

  @Override
  public String name() {
    return "asin";
  }

  @Override
  public String description() {
    return "the inverse sine, in radians";
  }

  @Override
  public double value(double x) {
    return Math.asin(x);
  }

  @Override
  public double slope(double x) {
    return 1 / Math.sqrt(1 - x * x);
  }

  @Override
  public double bend(double x) {
    return x / Math.pow(1 - x * x, 1.5);
  }

  @Override
  public Range domain() {
    return new Range(-1, 1);
  }

  @Override
  public Formula graph(Formula argument, Formula level, Algebra algebra) {
    return algebra.plus(algebra.call(new Sin(), level), -1, argument);
  }
}
