package io.swipt.internal.engine.function;

import io.swipt.internal.engine.formula.Algebra;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.Range;
import java.util.List;

/** A logarithm to some base, whose normal form is a multiple of {@link Ln}. */
public interface Logarithm extends OfOneNumber {
  /** Returns the natural logarithm of the base. */
  double natsPerUnit();

  @Override
  default double value(double x) {
    return Math.log(x) / natsPerUnit();
  }

  @Override
  default double valueOfSum(double constant, double rest) {
    return Math.abs(rest) < constant / 2
        ? value(constant) + Math.log1p(rest / constant) / natsPerUnit()
        : value(constant + rest);
  }

  @Override
  default double slope(double x) {
    return 1 / (x * natsPerUnit());
  }

  @Override
  default double bend(double x) {
    return -slope(x) / x;
  }

  /** A logarithm counts factors, however small its argument is beside its terms. */
  @Override
  default double greatestScale() {
    return 1 / natsPerUnit();
  }

  @Override
  default Range domain() {
    return Range.NOT_NEGATIVE;
  }

  @Override
  default Formula normal(List<Formula> arguments, Algebra algebra) {
    return algebra.times(1 / natsPerUnit(), algebra.call(Ln.ATOM, arguments));
  }
}
