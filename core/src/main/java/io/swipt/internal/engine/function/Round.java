package io.swipt.internal.engine.function;

import com.google.auto.service.AutoService;

/** Rounding to the nearest whole number. */
@AutoService(NamedFunction.class)
public record Round() implements Rounding {

  @Override
  public String name() {
    return "round";
  }

  @Override
  public String description() {
    return "the nearest whole number, with halves away from 0";
  }

  @Override
  public double value(double x) {
    return Math.abs(x % 1) == 0.5 ? x + Math.copySign(0.5, x) : Math.rint(x);
  }
}
