package io.swipt.internal.engine.function;

import com.google.auto.service.AutoService;
import io.swipt.internal.engine.formula.Algebra;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.Range;
import java.util.List;

/** The square root, whose normal form is a power. */
@AutoService(NamedFunction.class)
public record Sqrt() implements OfOneNumber {

  @Override
  public String name() {
    return "sqrt";
  }

  @Override
  public String description() {
    return "the square root";
  }

  @Override
  public double value(double x) {
    return Math.sqrt(x);
  }

  @Override
  public double slope(double x) {
    return 0.5 / Math.sqrt(x);
  }

  @Override
  public double bend(double x) {
    return -0.25 / (x * Math.sqrt(x));
  }

  @Override
  public Range domain() {
    return Range.NOT_NEGATIVE;
  }

  @Override
  public Formula normal(List<Formula> arguments, Algebra algebra) {
    return algebra.power(arguments.get(0), 0.5);
  }
}
