package io.swipt.internal.engine.function;

import io.swipt.internal.engine.formula.Range;
import io.swipt.internal.engine.formula.Trend;
import java.util.List;

/** A function of one number. Unless it says otherwise, it rises wherever it is defined. */
public interface OfOneNumber extends NamedFunction {
  double value(double x);

  double slope(double x);

  @Override
  double bend(double x);

  default Range range(Range argument) {
    return argument.map(this::value);
  }

  @Override
  default double value(double[] arguments) {
    return value(arguments[0]);
  }

  @Override
  default double[] slopes(double[] arguments) {
    return new double[] {slope(arguments[0])};
  }

  @Override
  default Range range(List<Range> arguments) {
    return range(arguments.get(0));
  }

  @Override
  default Trend trend(int index, Range argument) {
    return Trend.RISING;
  }
}
