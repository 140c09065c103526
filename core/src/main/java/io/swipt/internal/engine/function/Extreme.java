package io.swipt.internal.engine.function;

import io.swipt.internal.engine.formula.Algebra;
import io.swipt.internal.engine.formula.ConeWriter;
import io.swipt.internal.engine.formula.Curvature;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.Range;
import io.swipt.internal.engine.formula.SmoothWriter;
import io.swipt.internal.engine.formula.Trend;
import io.swipt.model.Affine;
import java.util.List;
import java.util.stream.IntStream;

/** The greatest or the least of its arguments. Its level lies beyond each of them. */
public interface Extreme extends NamedFunction {
  /** Returns 1 for the greatest and −1 for the least. */
  int side();

  @Override
  default boolean reduces() {
    return true;
  }

  @Override
  default double value(double[] arguments) {
    double furthest = Double.NEGATIVE_INFINITY;
    for (double argument : arguments) {
      furthest = Math.max(furthest, side() * argument);
    }
    return side() * furthest;
  }

  @Override
  default double[] slopes(double[] arguments) {
    double value = value(arguments);
    double[] slopes = new double[arguments.length];
    IntStream.range(0, slopes.length)
        .filter(i -> arguments[i] == value)
        .limit(1)
        .forEach(i -> slopes[i] = 1);
    return slopes;
  }

  @Override
  default Range range(List<Range> arguments) {
    return new Range(
        value(arguments.stream().mapToDouble(Range::lower).toArray()),
        value(arguments.stream().mapToDouble(Range::upper).toArray()));
  }

  @Override
  default Curvature curvature() {
    return Curvature.CONVEX.times(side());
  }

  @Override
  default Trend trend(int index, Range argument) {
    return Trend.RISING;
  }

  @Override
  default Formula normal(List<Formula> arguments, Algebra algebra) {
    List<Formula> kept =
        arguments.stream()
            .filter(argument -> side() * argument.constant() != Double.NEGATIVE_INFINITY)
            .distinct()
            .toList();
    return kept.size() == 1
        ? kept.get(0)
        : algebra.plainCall(this, kept.isEmpty() ? arguments : kept);
  }

  @Override
  default Affine write(List<Affine> arguments, Affine one, ConeWriter cones) {
    Affine level = cones.level();
    arguments.forEach(argument -> cones.notNegative(level.minus(argument).times(side())));
    return level;
  }

  /** Where its kink is to be sought out, a level beyond each argument has none. */
  @Override
  default Formula smooth(List<Formula> arguments, SmoothWriter writer) {
    Algebra algebra = writer.algebra();
    if (side() * writer.wanted() >= 0) {
      return writer.isForBounds()
          ? byMagnitudes(arguments, algebra)
          : algebra.call(this, arguments);
    }
    Formula level = writer.level(at -> value(arguments.stream().mapToDouble(at::value).toArray()));
    arguments.forEach(
        argument -> writer.notNegative(algebra.times(side(), algebra.plus(level, -1, argument))));
    return level;
  }

  /** The greater of a and b is (a + b + |a − b|) / 2. */
  private Formula byMagnitudes(List<Formula> arguments, Algebra algebra) {
    int half = arguments.size() / 2;
    if (half == 0) {
      return arguments.get(0);
    }
    Formula first = byMagnitudes(arguments.subList(0, half), algebra);
    Formula second = byMagnitudes(arguments.subList(half, arguments.size()), algebra);
    return algebra.times(
        0.5,
        algebra.plus(
            algebra.plus(first, 1, second),
            side(),
            algebra.call(Abs.ATOM, algebra.plus(first, -1, second))));
  }
}
