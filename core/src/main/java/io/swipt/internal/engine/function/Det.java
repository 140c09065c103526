package io.swipt.internal.engine.function;

import io.swipt.internal.engine.formula.Algebra;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.OfMatrix;
import io.swipt.internal.engine.formula.Range;
import io.swipt.internal.engine.formula.SmoothWriter;
import io.swipt.internal.linalg.Elimination;
import io.swipt.internal.linalg.Triangle;
import java.util.Arrays;
import java.util.List;

/**
 * The determinant, times a number that is given by its logarithm. It is neither convex nor concave,
 * but its logarithm is a {@link LogDet}.
 */
public record Det(Triangle shape, double factor) implements OfMatrix {
  @Override
  public String name() {
    return "det";
  }

  @Override
  public double value(double[] arguments) {
    Elimination.Determinant determinant = Elimination.determinant(shape.unpack(arguments, 1));
    return Math.copySign(Math.exp(determinant.logarithm() + factor), determinant.cosine());
  }

  @Override
  public double[] slopes(double[] arguments) {
    double value = value(arguments);
    return Arrays.stream(new LogDet(shape).slopes(arguments)).map(slope -> value * slope).toArray();
  }

  @Override
  public Range range(List<Range> arguments) {
    return Range.ALL;
  }

  /** Keeps the matrix positive definite, which leaves out points that a bound must cover. */
  @Override
  public Formula smooth(List<Formula> arguments, SmoothWriter writer) {
    if (writer.isForBounds()) {
      throw writer.refusal(
          "a determinant is bounded only within a logarithm",
          "write logdet(...), or log2(det(...))");
    }
    Algebra algebra = writer.algebra();
    return algebra.call(
        Exp.ATOM, algebra.plus(new LogDet(shape).smooth(arguments, writer), factor));
  }
}
