package io.swipt.internal.engine.convexity.rule;

import io.swipt.internal.engine.formula.Algebra;
import io.swipt.internal.engine.formula.Atom;
import io.swipt.internal.engine.formula.Curvature;
import io.swipt.internal.engine.formula.Factor;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.Scaled;
import io.swipt.internal.engine.function.Exp;
import io.swipt.internal.engine.function.Extreme;
import io.swipt.internal.engine.function.Ln;
import io.swipt.internal.engine.function.LogSumExp;
import io.swipt.internal.engine.function.Norm;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is convex in logarithms. The logarithm of a product is a sum, that of a sum is a {@link
 * LogSumExp}, and a product is the exponential of its logarithm.
 */
final class Logarithms implements Rule {
  @Override
  public String finding() {
    return "taken through logarithms";
  }

  @Override
  public @Nullable Formula apply(Formula formula, Curvature wanted, Analysis analysis) {
    Algebra algebra = analysis.algebra();
    Formula equal = null;
    if (formula.calls(Ln.ATOM)) {
      equal = opened(formula.operand(0), analysis);
    } else if (formula.is(Formula.Kind.PRODUCT)
        && wanted == Curvature.CONVEX
        && formula.operands().stream()
            .allMatch(
                factor ->
                    Signs.isPositive(factor, analysis.ranges())
                        || (analysis.range(factor).isNotNegative()
                            && isInDenominator(formula, factor)))) {
      Formula logarithm = opened(formula, analysis);
      equal = logarithm == null ? null : algebra.call(Exp.ATOM, logarithm);
    }
    return equal == null ? null : analysis.shape(equal, wanted);
  }

  private static boolean isInDenominator(Formula product, Formula base) {
    return Factor.of(product).stream()
        .anyMatch(factor -> factor.base().isSame(base) && factor.exponent() < 0);
  }

  /** Returns the logarithm of a formula in terms of those of its parts. */
  private static @Nullable Formula opened(Formula argument, Analysis analysis) {
    Algebra algebra = analysis.algebra();
    Scaled part = algebra.primitive(argument);
    if (part.formula().is(Formula.Kind.PRODUCT)) {
      return ofProduct(part, analysis);
    }
    List<Formula> terms;
    Atom outer;
    if (argument.is(Formula.Kind.SUM) && part.formula().is(Formula.Kind.SUM)) {
      terms =
          new ArrayList<>(
              Scaled.termsOf(argument).stream()
                  .map(term -> algebra.times(term.weight(), term.formula()))
                  .toList());
      if (argument.constant() != 0) {
        terms.add(algebra.constant(argument.constant()));
      }
      outer = new LogSumExp();
    } else if (part.weight() > 0
        && part.formula().is(Formula.Kind.CALL)
        && part.formula().atom() instanceof Extreme extreme) {
      terms =
          part.formula().operands().stream()
              .map(operand -> algebra.times(part.weight(), operand))
              .toList();
      outer = extreme;
    } else if (part.weight() > 0 && part.formula().calls(Norm.ATOM)) {
      List<Scaled> squares =
          part.formula().operands().stream()
              .map(entry -> new Scaled(part.weight() * part.weight(), algebra.power(entry, 2)))
              .toList();
      return algebra.times(0.5, algebra.call(Ln.ATOM, algebra.sum(0, squares)));
    } else {
      return null;
    }
    return terms.stream().allMatch(term -> Signs.isPositive(term, analysis.ranges()))
        ? algebra.call(outer, terms.stream().map(term -> algebra.call(Ln.ATOM, term)).toList())
        : null;
  }

  /** The product is positive, so one factor of unknown sign takes its sign from the others. */
  private static @Nullable Formula ofProduct(Scaled product, Analysis analysis) {
    Algebra algebra = analysis.algebra();
    SignedFactors signed = new SignedFactors(product.formula(), analysis);
    List<Factor> unsigned = signed.unsigned();
    double weight = product.weight() * signed.weight();
    if (unsigned.size() > 1
        || unsigned.stream().anyMatch(Factor::isEven)
        || (weight < 0 && unsigned.isEmpty())) {
      return null;
    }
    List<Scaled> terms = new ArrayList<>();
    for (Factor factor : signed.factors()) {
      Formula base = algebra.times(weight < 0 && unsigned.contains(factor) ? -1 : 1, factor.base());
      terms.add(new Scaled(factor.exponent(), algebra.call(Ln.ATOM, base)));
    }
    return algebra.sum(Math.log(Math.abs(weight)), terms);
  }
}
