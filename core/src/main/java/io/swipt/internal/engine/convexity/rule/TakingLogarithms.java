package io.swipt.internal.engine.convexity.rule;

import io.swipt.internal.engine.formula.Algebra;
import io.swipt.internal.engine.formula.Factor;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.Scaled;
import io.swipt.internal.engine.function.Ln;
import java.util.List;

/** Compares the logarithms of two sides, of which the smaller is positive. */
public final class TakingLogarithms implements Restatement {
  @Override
  public String finding() {
    return "compared in its logarithms";
  }

  @Override
  public List<List<Formula>> apply(Formula surplus, Analysis analysis) {
    Algebra algebra = analysis.algebra();
    Formula larger = Signs.side(surplus, 1, algebra);
    Formula smaller = Signs.side(surplus, -1, algebra);
    if (Scaled.termsOf(larger).size() + (larger.constant() > 0 ? 1 : 0) != 1
        || !Signs.isPositive(smaller, analysis.ranges())) {
      return List.of();
    }
    return List.of(
        List.of(algebra.plus(logarithm(larger, analysis), -1, algebra.call(Ln.ATOM, smaller))));
  }

  /** Opens a product of positive factors at once, so that a product of rates becomes their sum. */
  private static Formula logarithm(Formula side, Analysis analysis) {
    Algebra algebra = analysis.algebra();
    Scaled part = algebra.primitive(side);
    List<Factor> factors = Factor.of(part.formula());
    if (side.is(Formula.Kind.CONSTANT)
        || !factors.stream().allMatch(factor -> analysis.range(factor.base()).isNotNegative())) {
      return algebra.call(Ln.ATOM, side);
    }
    return algebra.sum(
        Math.log(part.weight()),
        factors.stream()
            .map(factor -> new Scaled(factor.exponent(), algebra.call(Ln.ATOM, factor.base())))
            .toList());
  }
}
