package io.swipt.internal.engine.function;

import com.google.auto.service.AutoService;

/** Rounding up. */
@AutoService(NamedFunction.class)
public record Ceil() implements Rounding {

  @Override
  public String name() {
    return "ceil";
  }

  @Override
  public String description() {
    return "the nearest whole number at or above";
  }

  @Override
  public double value(double x) {
    return Math.ceil(x);
  }
}
