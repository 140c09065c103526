package io.swipt.internal.engine.convexity.rule;

import io.swipt.internal.engine.formula.Algebra;
import io.swipt.internal.engine.formula.Curvature;
import io.swipt.internal.engine.formula.Denominators;
import io.swipt.internal.engine.formula.Factor;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.Range;
import io.swipt.internal.engine.formula.Scaled;
import io.swipt.internal.engine.function.Ln;
import io.swipt.internal.engine.function.Perspective;
import io.swipt.internal.engine.function.StandIn;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A product t·g in which g sees its variables only over t, for t ≥ 0. The factor t moves inward
 * until it cancels, and each function that it passes becomes a {@link Perspective}.
 */
public final class Perspectives implements Rule {
  @Override
  public String finding() {
    return "a perspective";
  }

  @Override
  public @Nullable Formula apply(Formula formula, Curvature wanted, Analysis analysis) {
    if (!formula.is(Formula.Kind.PRODUCT) || formula.size() < 2 || formula.size() > 4) {
      return null;
    }
    Algebra algebra = analysis.algebra();
    for (int i = 0; i < formula.size(); i++) {
      Formula factor = formula.operand(i);
      Formula rest = Products.without(formula, i, algebra);
      if (formula.exponent(i) != 1 || !isOver(rest, factor)) {
        continue;
      }
      int sign = analysis.range(factor).sign();
      if (sign == 0) {
        throw Mismatch.ofSign(formula, wanted, factor);
      }
      Formula scale = algebra.times(sign, factor);
      if (!analysis.has(scale, Curvature.AFFINE)
          && gainsByScale(rest, factor, wanted.times(sign), algebra)) {
        Formula standIn =
            analysis.takeAsAffine(
                algebra.plainCall(StandIn.ATOM, List.of(analysis.shape(scale, Curvature.CONCAVE))));
        analysis.ranges().narrow(standIn, analysis.range(scale));
        rest = Products.replace(rest, factor, algebra.times(sign, standIn), algebra);
        scale = standIn;
      }
      return analysis.shape(algebra.times(sign, inward(scale, rest, analysis)), wanted);
    }
    return null;
  }

  /**
   * Returns an equal formula of perspectives, whatever their arguments are, or null if there is
   * none.
   */
  public static @Nullable Formula find(Formula product, Analysis analysis) {
    Algebra algebra = analysis.algebra();
    for (int i = 0; i < product.size() && product.size() > 1; i++) {
      Formula factor = product.operand(i);
      int sign = analysis.range(factor).sign();
      if (product.exponent(i) == 1 && sign != 0 && product.size() <= 4) {
        Formula rest = Products.without(product, i, algebra);
        if (isOver(rest, factor)) {
          return algebra.times(sign, inward(algebra.times(sign, factor), rest, analysis));
        }
      }
    }
    return null;
  }

  private static boolean isOver(Formula formula, Formula factor) {
    return Denominators.within(formula).contains(factor)
        || (formula.calls(Ln.ATOM) && isUnder(formula.operand(0), factor));
  }

  /** Returns whether a factor multiplies the argument of a logarithm, as in t·ln(t / x). */
  private static boolean isUnder(Formula argument, Formula factor) {
    List<Scaled> terms = Scaled.termsOf(argument);
    boolean multiple =
        Products.multiple(argument, factor) * factor.constant() == argument.constant();
    return multiple
        || (terms.size() == 1
            && argument.constant() == 0
            && Factor.of(terms.get(0).formula()).contains(new Factor(factor, 1)));
  }

  /**
   * A concave t·g(x / t) never falls with t if g(0) ≥ 0, and a convex one never rises if g(0) ≤ 0.
   */
  private static boolean gainsByScale(
      Formula rest, Formula factor, Curvature wanted, Algebra algebra) {
    Formula atZero =
        Products.replace(rest, factor, algebra.constant(Double.POSITIVE_INFINITY), algebra);
    return atZero.is(Formula.Kind.CONSTANT)
        && (wanted == Curvature.CONCAVE
            ? atZero.constant() >= 0
            : wanted == Curvature.CONVEX && atZero.constant() <= 0);
  }

  /** Returns scale × formula, with the scale as far inside as it goes. */
  private static Formula inward(Formula scale, Formula formula, Analysis analysis) {
    Algebra algebra = analysis.algebra();
    Formula factor = algebra.primitive(scale).formula();
    if (formula.is(Formula.Kind.SUM)) {
      List<Scaled> terms = new ArrayList<>(List.of(new Scaled(formula.constant(), scale)));
      Scaled.termsOf(formula)
          .forEach(
              term ->
                  terms.add(new Scaled(term.weight(), inward(scale, term.formula(), analysis))));
      return algebra.sum(0, terms);
    } else if (formula.is(Formula.Kind.PRODUCT)) {
      List<Factor> factors = new ArrayList<>(List.of(new Factor(scale, 1)));
      for (Factor own : Factor.of(formula)) {
        boolean passes = Denominators.within(own.base()).contains(factor);
        factors.add(passes ? new Factor(inward(scale, own.base(), analysis), own.exponent()) : own);
        factors.add(new Factor(scale, passes ? -own.exponent() : 0));
      }
      factors.removeIf(each -> each.exponent() == 0);
      return algebra.product(factors);
    } else if (!formula.is(Formula.Kind.CALL) || !isOver(formula, factor)) {
      return algebra.times(scale, formula);
    }
    if (formula.calls(Ln.ATOM)) {
      Range range = analysis.range(scale).times(analysis.range(formula));
      return logarithm(
          scale, formula.operand(0), isUnder(formula.operand(0), factor) ? -1 : 1, range, analysis);
    }
    Range range = analysis.range(algebra.times(scale, formula));
    List<Formula> arguments = new ArrayList<>(List.of(scale));
    formula.operands().forEach(argument -> arguments.add(inward(scale, argument, analysis)));
    return analysis
        .ranges()
        .narrow(algebra.plainCall(new Perspective(formula.atom()), arguments), range);
  }

  /** Takes ln(u) as sign·ln(u^sign), and the noise α out of t·ln((α·t + x) / t). */
  private static Formula logarithm(
      Formula scale, Formula argument, int sign, Range range, Analysis analysis) {
    Algebra algebra = analysis.algebra();
    Formula inner = inward(scale, sign > 0 ? argument : algebra.power(argument, -1), analysis);
    double noise = Scaled.weightIn(inner, scale) > 0 ? Scaled.weightIn(inner, scale) : 1;
    Formula call =
        algebra.plainCall(
            new Perspective(Ln.ATOM), List.of(scale, algebra.times(1 / noise, inner)));
    if (noise == 1) {
      analysis.ranges().narrow(call, range.times(sign));
    }
    return algebra.times(sign, algebra.plus(call, Math.log(noise), scale));
  }
}
