package io.swipt.internal.engine.function;

import com.google.auto.service.AutoService;

/** Rounding down. */
@AutoService(NamedFunction.class)
public record Floor() implements Rounding {

  @Override
  public String name() {
    return "floor";
  }

  @Override
  public String description() {
    return "the nearest whole number at or below";
  }

  @Override
  public double value(double x) {
    return Math.floor(x);
  }
}
