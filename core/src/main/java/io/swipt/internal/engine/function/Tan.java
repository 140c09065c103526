package io.swipt.internal.engine.function;

import com.google.auto.service.AutoService;
import io.swipt.internal.engine.formula.Algebra;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.Range;
import io.swipt.internal.engine.formula.SmoothWriter;
import io.swipt.internal.engine.formula.Trend;
import java.util.List;

/** The tangent. */
@AutoService(NamedFunction.class)
public record Tan() implements OfOneNumber {

  @Override
  public String name() {
    return "tan";
  }

  @Override
  public String description() {
    return "the tangent of radians";
  }

  @Override
  public double value(double x) {
    return Math.tan(x);
  }

  @Override
  public double slope(double x) {
    return 1 + Math.tan(x) * Math.tan(x);
  }

  @Override
  public double bend(double x) {
    return 2 * Math.tan(x) * slope(x);
  }

  @Override
  public Range range(Range argument) {
    return Range.ALL;
  }

  @Override
  public Trend trend(int index, Range argument) {
    return Trend.MIXED;
  }

  @Override
  public Formula graph(Formula argument, Formula level, Algebra algebra) {
    return algebra.plus(
        algebra.call(new Sin(), argument),
        -1,
        algebra.times(level, algebra.call(new Cos(), argument)));
  }

  @Override
  public Formula smooth(List<Formula> arguments, SmoothWriter writer) {
    writer.pole(writer.algebra().call(new Cos(), arguments));
    return writer.algebra().call(this, arguments);
  }
}
