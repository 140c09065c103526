package io.swipt.internal.engine.function;

import com.google.auto.service.AutoService;
import io.swipt.internal.engine.formula.Range;
import io.swipt.internal.engine.formula.Trend;

/** The sine. */
@AutoService(NamedFunction.class)
public record Sin() implements OfOneNumber {

  @Override
  public String name() {
    return "sin";
  }

  @Override
  public String description() {
    return "the sine of radians";
  }

  @Override
  public double value(double x) {
    return Math.sin(x);
  }

  @Override
  public double slope(double x) {
    return Math.cos(x);
  }

  @Override
  public double bend(double x) {
    return -Math.sin(x);
  }

  @Override
  public Range range(Range argument) {
    return new Range(-1, 1);
  }

  @Override
  public Trend trend(int index, Range argument) {
    return Trend.MIXED;
  }
}
