package io.swipt.internal.engine.function;

import io.swipt.internal.engine.formula.Atom;
import io.swipt.internal.engine.formula.ConeWriter;
import io.swipt.internal.engine.formula.Curvature;
import io.swipt.internal.engine.formula.Evaluation;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.Range;
import io.swipt.internal.engine.formula.SmoothWriter;
import io.swipt.internal.engine.formula.Trend;
import io.swipt.model.Affine;
import java.util.Arrays;
import java.util.List;

/**
 * t·f(x / t) of the arguments t and x, for t ≥ 0, with its limit at t = 0. It bends as f does, and
 * has f's cones with t in the place of 1.
 */
public record Perspective(Atom function) implements Atom {
  @Override
  public String name() {
    return function.name();
  }

  @Override
  public double value(double[] arguments) {
    double value = scale(arguments) * function.value(divided(arguments));
    boolean vanishes =
        Math.abs(value) < Evaluation.VANISHED || Arrays.stream(arguments).allMatch(x -> x == 0);
    return arguments[0] <= 0 && vanishes ? 0 : value;
  }

  @Override
  public double[] slopes(double[] arguments) {
    double[] divided = divided(arguments);
    double[] inner = function.slopes(divided);
    double[] slopes = new double[arguments.length];
    slopes[0] = function.value(divided);
    for (int i = 0; i < inner.length; i++) {
      slopes[0] -= divided[i] * inner[i];
      slopes[i + 1] = inner[i];
    }
    return slopes;
  }

  /** Intervals lose too much here, so whoever makes a perspective records its range. */
  @Override
  public Range range(List<Range> arguments) {
    return Range.ALL;
  }

  @Override
  public Curvature curvature() {
    return function.curvature();
  }

  @Override
  public Trend trend(int index, Range argument) {
    // Dividing by t keeps the sign and nothing else.
    return index == 0 ? Trend.MIXED : function.trend(index - 1, argument.times(Range.NOT_NEGATIVE));
  }

  @Override
  public Affine write(List<Affine> arguments, Affine one, ConeWriter cones) {
    return function.write(arguments.subList(1, arguments.size()), arguments.get(0), cones);
  }

  private static double scale(double[] arguments) {
    return Math.max(Evaluation.NEARLY_ZERO, arguments[0]);
  }

  private static double[] divided(double[] arguments) {
    return Arrays.stream(arguments).skip(1).map(x -> x / scale(arguments)).toArray();
  }

  /**
   * A norm or an extreme is its own perspective. Any other is known to a solver only by its
   * tangents.
   */
  @Override
  public Formula smooth(List<Formula> arguments, SmoothWriter writer) {
    if (function instanceof Extreme || function instanceof Norm) {
      return function.smooth(arguments.subList(1, arguments.size()), writer);
    }
    return function instanceof Abs
        ? writer.algebra().call(function, arguments.get(1))
        : writer.tangents(this, arguments);
  }
}
