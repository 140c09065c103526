package io.swipt.internal.engine.function;

import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.SmoothWriter;
import java.util.List;

/** A function of steps, which no slope describes. */
interface Rounding extends OfOneNumber {
  @Override
  default double slope(double x) {
    return 0;
  }

  @Override
  default double bend(double x) {
    return 0;
  }

  @Override
  default Formula smooth(List<Formula> arguments, SmoothWriter writer) {
    throw writer.refusal(
        name() + " of a variable has steps, which no method can follow",
        "use a whole variable in its place: n is floor(x) where n <= x <= n + 0.999999");
  }
}
