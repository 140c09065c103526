package io.swipt.internal.engine.convexity.rule;

import io.swipt.internal.engine.formula.Algebra;
import io.swipt.internal.engine.formula.Factor;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.Ranges;
import io.swipt.internal.engine.formula.Scaled;
import io.swipt.internal.engine.function.Exp;
import io.swipt.internal.engine.function.Max;
import io.swipt.internal.engine.function.Min;
import io.swipt.internal.engine.function.Norm;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** What is known of the signs of formulas. */
public final class Signs {
  private Signs() {}

  /** Returns whether a formula is above 0 wherever it is defined. */
  static boolean isPositive(Formula formula, Ranges ranges) {
    return isPositive(formula, ranges, part -> false);
  }

  /** Does the same, given some parts that are known to be. */
  public static boolean isPositive(Formula formula, Ranges ranges, Predicate<Formula> known) {
    if (ranges.of(formula).lower() > 0 || formula.calls(Exp.ATOM) || known.test(formula)) {
      return true;
    }
    Predicate<Formula> positive = part -> isPositive(part, ranges, known);
    return switch (formula.kind()) {
      case SUM ->
          formula.constant() >= 0
              && Scaled.termsOf(formula).stream()
                  .allMatch(term -> ranges.of(term.formula()).times(term.weight()).isNotNegative())
              && Scaled.termsOf(formula).stream()
                  .anyMatch(term -> term.weight() > 0 && positive.test(term.formula()));
      case PRODUCT ->
          Factor.of(formula).stream()
              .allMatch(
                  factor ->
                      factor.exponent() < 0
                          ? ranges.of(factor.base()).isNotNegative()
                          : positive.test(factor.base()));
      case CALL ->
          formula.calls(Min.ATOM)
              ? formula.operands().stream().allMatch(positive)
              : (formula.calls(Max.ATOM) || formula.calls(Norm.ATOM))
                  && formula.operands().stream().anyMatch(positive);
      default -> false;
    };
  }

  /** Returns the terms of one sign, with its constant, as a sum of positive weights. */
  public static Formula side(Formula sum, int sign, Algebra algebra) {
    List<Scaled> terms = new ArrayList<>();
    for (Scaled term : Scaled.termsOf(sum)) {
      if (sign * term.weight() > 0) {
        terms.add(new Scaled(sign * term.weight(), term.formula()));
      }
    }
    return algebra.sum(Math.max(0, sign * sum.constant()), terms);
  }
}
