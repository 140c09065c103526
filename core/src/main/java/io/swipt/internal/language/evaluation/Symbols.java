package io.swipt.internal.language.evaluation;

import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.function.Exp;
import io.swipt.internal.engine.function.Ln;
import io.swipt.internal.syntax.DiagnosticException;
import io.swipt.internal.syntax.Expression;
import io.swipt.internal.syntax.Span;
import java.util.Arrays;
import java.util.List;

/** The operators on expressions in variables, which only write down what was asked. */
public final class Symbols {
  private Symbols() {}

  /** Returns a real number, in SI units, or an expression in variables, as a formula. */
  public static Formula formula(Located given) {
    if (given.value() instanceof Value.Symbolic symbolic) {
      return symbolic.formula();
    } else if (given.value() instanceof Value.ComplexSymbolic complex) {
      if (!complex.parts().isReal()) {
        throw new DiagnosticException(
            given.span(),
            "this is complex, where a real number is needed",
            "take real(...), or abs(...)^2 for its power; to compare matrices, write require psd(A - B)");
      }
      return complex.parts().real();
    } else if (given.value() instanceof Value.Items list) {
      if (list.elements().size() == 1) {
        return formula(given.part(given.purpose(), list.elements().get(0)));
      }
      throw new DiagnosticException(
          given.span(),
          "this is " + list.describe() + ", where one value is needed",
          "pick an element, as in x[i], or add them with sum(x)");
    }
    return Formula.of(given.asQuantity().value());
  }

  static Formula formula(Value value, Span span) {
    return formula(new Located("what is combined with a variable", value, span));
  }

  static Value of(Formula formula, Span span) {
    checkDepth(formula, span);
    return new Value.Symbolic(formula);
  }

  static void checkDepth(Formula formula, Span span) {
    if (formula.depth() > Formula.DEEPEST) {
      throw new DiagnosticException(
          span,
          "with its lets written out, this is nested more than " + Formula.DEEPEST + " levels deep",
          "add long chains up with sum(...)");
    }
  }

  static Value apply(Expression.Operator operator, Value leftValue, Value rightValue, Span span) {
    Formula left = formula(leftValue, span);
    Formula right = formula(rightValue, span);
    Formula result =
        switch (operator) {
          case ADD -> sum(List.of(left, right), 1, span);
          case SUBTRACT -> sum(List.of(left, right), -1, span);
          case MULTIPLY -> times(left, right, span);
          case DIVIDE -> quotient(left, right, span);
          case POWER -> power(left, right, span);
        };
    return of(result, span);
  }

  /** Returns the first term plus the others times a sign. */
  static Formula sum(List<Formula> terms, int sign, Span span) {
    double constant = 0;
    double[] weights = new double[terms.size()];
    Formula[] operands = new Formula[terms.size()];
    int count = 0;
    for (int i = 0; i < terms.size(); i++) {
      if (isNumber(terms.get(i))) {
        constant += (i == 0 ? 1 : sign) * terms.get(i).constant();
      } else {
        weights[count] = i == 0 ? 1 : sign;
        operands[count++] = terms.get(i);
      }
    }
    return Formula.sum(
        Arithmetic.check(constant, true, span),
        Arrays.copyOf(weights, count),
        Arrays.copyOf(operands, count),
        new Written(span));
  }

  static Formula product(List<Formula> factors, Span span) {
    factors.stream().filter(Symbols::isNumber).forEach(factor -> finite(factor.constant(), span));
    double[] ones = new double[factors.size()];
    Arrays.fill(ones, 1);
    return Formula.product(factors.toArray(Formula[]::new), ones, new Written(span));
  }

  static Formula times(Formula left, Formula right, Span span) {
    return isNumber(left)
        ? times(left.constant(), right, span)
        : isNumber(right)
            ? times(right.constant(), left, span)
            : Formula.product(new Formula[] {left, right}, new double[] {1, 1}, new Written(span));
  }

  private static Formula times(double weight, Formula formula, Span span) {
    return Formula.sum(
        0, new double[] {finite(weight, span)}, new Formula[] {formula}, new Written(span));
  }

  static Formula quotient(Formula top, Formula bottom, Span span) {
    if (isNumber(bottom) && bottom.constant() == 0) {
      throw new DiagnosticException(span, "this divides by zero");
    } else if (isNumber(bottom)) {
      return times(1 / bottom.constant(), top, span);
    }
    finite(isNumber(top) ? top.constant() : 0, span);
    return Formula.product(new Formula[] {top, bottom}, new double[] {1, -1}, new Written(span));
  }

  static Formula power(Formula base, Formula exponent, Span span) {
    Written origin = new Written(span);
    if (isNumber(exponent)) {
      return Formula.product(
          new Formula[] {base}, new double[] {finite(exponent.constant(), span)}, origin);
    } else if (isNumber(base) && !(base.constant() > 0)) {
      throw new DiagnosticException(
          span, "a variable can be the exponent only of a positive number");
    }
    Formula logarithm =
        isNumber(base)
            ? times(Math.log(base.constant()), exponent, span)
            : product(List.of(exponent, Formula.call(Ln.ATOM, List.of(base), origin)), span);
    return Formula.call(Exp.ATOM, List.of(logarithm), origin);
  }

  private static double finite(double number, Span span) {
    if (!Double.isFinite(number)) {
      throw new DiagnosticException(
          span,
          "this has a coefficient that is infinite or undefined",
          "a variable cannot be multiplied by inf, as by a limit such as peak_power where there is none");
    }
    return number;
  }

  private static boolean isNumber(Formula formula) {
    return formula.is(Formula.Kind.CONSTANT);
  }
}
