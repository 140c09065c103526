package io.swipt.internal.engine.convexity.rule;

import io.swipt.internal.engine.formula.Algebra;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.function.Extreme;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** States sign·(formula − level) ≥ 0. */
public record Level(Formula formula, double level, int sign) {
  /**
   * Returns what says the same without the monotone functions around it, and without min or max.
   */
  public List<Level> peeled(Analysis analysis, boolean splits) {
    Level inner = inner(analysis);
    if (inner != null) {
      return inner.peeled(analysis, splits);
    }
    if (splits
        && formula.is(Formula.Kind.CALL)
        && formula.atom() instanceof Extreme extreme
        && extreme.side() == -sign) {
      return formula.operands().stream()
          .flatMap(operand -> new Level(operand, level, sign).peeled(analysis, true).stream())
          .toList();
    }
    return List.of(this);
  }

  public Formula surplus(Algebra algebra) {
    return Double.isInfinite(level)
        ? algebra.constant(-sign * Math.signum(level))
        : algebra.times(sign, algebra.plus(formula, -level));
  }

  private @Nullable Level inner(Analysis analysis) {
    if (formula.size() != 1 || Double.isInfinite(level)) {
      return null;
    }
    Formula operand = formula.operand(0);
    if (formula.is(Formula.Kind.SUM)) {
      return new Level(
          operand,
          (level - formula.constant()) / formula.weight(0),
          formula.weight(0) > 0 ? sign : -sign);
    } else if (formula.is(Formula.Kind.CALL)) {
      double inverse = formula.atom().inverse(level);
      return Double.isNaN(inverse) ? null : new Level(operand, inverse, sign);
    }
    double exponent = formula.exponent(0);
    if (exponent > 0 && exponent % 2 == 1) {
      return new Level(
          operand, Math.copySign(Math.pow(Math.abs(level), 1 / exponent), level), sign);
    } else if (exponent % 1 == 0 && !analysis.range(operand).isNotNegative()) {
      return null;
    }
    if (level < 0) {
      return new Level(operand, -exponent * Double.POSITIVE_INFINITY, exponent > 0 ? sign : -sign);
    }
    // The level may be −0, whose reciprocal is −infinity.
    double root = Math.pow(Math.abs(level), 1 / exponent);
    boolean isBeyondDoubles = level > 0 && (root == 0 || Double.isInfinite(root));
    return isBeyondDoubles ? null : new Level(operand, root, exponent > 0 ? sign : -sign);
  }
}
