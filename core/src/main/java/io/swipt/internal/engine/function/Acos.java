package io.swipt.internal.engine.function;

import com.google.auto.service.AutoService;
import io.swipt.internal.engine.formula.Algebra;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.Range;
import io.swipt.internal.engine.formula.Trend;

/** The inverse cosine. */
@AutoService(NamedFunction.class)
public record Acos() implements OfOneNumber {

  @Override
  public String name() {
    return "acos";
  }

  @Override
  public String description() {
    return "the inverse cosine, in radians";
  }

  @Override
  public double value(double x) {
    return Math.acos(x);
  }

  @Override
  public double slope(double x) {
    return -1 / Math.sqrt(1 - x * x);
  }

  @Override
  public double bend(double x) {
    return -x / Math.pow(1 - x * x, 1.5);
  }

  @Override
  public Range domain() {
    return new Range(-1, 1);
  }

  @Override
  public Range range(Range argument) {
    return new Range(value(argument.upper()), value(argument.lower()));
  }

  @Override
  public Trend trend(int index, Range argument) {
    return Trend.FALLING;
  }

  @Override
  public Formula graph(Formula argument, Formula level, Algebra algebra) {
    return algebra.plus(algebra.call(new Cos(), level), -1, argument);
  }
}
