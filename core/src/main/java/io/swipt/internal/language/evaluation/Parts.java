package io.swipt.internal.language.evaluation;

import io.swipt.internal.engine.formula.Atom;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.function.Cos;
import io.swipt.internal.engine.function.Exp;
import io.swipt.internal.engine.function.Sin;
import io.swipt.internal.syntax.DiagnosticException;
import io.swipt.internal.syntax.Expression;
import io.swipt.internal.syntax.Span;
import java.util.List;

/** A complex expression in variables, or a number, as two real formulas. */
public record Parts(Formula real, Formula imaginary) {
  private static final Formula ZERO = Formula.of(0);
  private static final int LARGEST_POWER = 64;

  public static Parts of(Located given) {
    if (given.value() instanceof Value.ComplexSymbolic complex) {
      return complex.parts();
    } else if (given.value() instanceof Value.Complex number) {
      return new Parts(Formula.of(number.real()), Formula.of(number.imaginary()));
    } else if (given.value() instanceof Value.Items list && list.elements().size() == 1) {
      return of(given.part(given.purpose(), list.elements().get(0)));
    }
    return new Parts(Symbols.formula(given), ZERO);
  }

  static Parts of(Value value, Span span) {
    return of(new Located("what is combined with a variable", value, span));
  }

  /** Returns the plainest kind of value that holds it. */
  Value value(Span span) {
    if (real.is(Formula.Kind.CONSTANT) && imaginary.is(Formula.Kind.CONSTANT)) {
      return ComplexArithmetic.of(real.constant(), imaginary.constant(), span);
    }
    Symbols.checkDepth(imaginary, span);
    Value plain = Symbols.of(real, span);
    return imaginary.isZero() ? plain : new Value.ComplexSymbolic(this);
  }

  /** Returns whether its imaginary part is 0 whatever the variables are. */
  public boolean isReal() {
    return imaginary.isZero() || new ZeroProbe().vanishes(imaginary, 0);
  }

  /** Drops an imaginary part that cancels, as that of conj(z)·z does. */
  Parts tidy() {
    return isReal() ? new Parts(real, ZERO) : this;
  }

  Parts conjugate(Span span) {
    return new Parts(real, sum(ZERO, -1, imaginary, span));
  }

  static Value apply(Expression.Operator operator, Value leftValue, Value rightValue, Span span) {
    Parts left = of(leftValue, span);
    Parts right = of(rightValue, span);
    Parts result =
        switch (operator) {
          case ADD -> left.plus(1, right, span);
          case SUBTRACT -> left.plus(-1, right, span);
          case MULTIPLY -> left.tidy().times(right.tidy(), span);
          case DIVIDE -> left.tidy().over(right.tidy(), span);
          case POWER -> left.tidy().power(right.tidy(), span);
        };
    return result.value(span);
  }

  static Parts sum(List<Parts> terms, Span span) {
    return new Parts(
        folded(Symbols.sum(terms.stream().map(Parts::real).toList(), 1, span)),
        folded(Symbols.sum(terms.stream().map(Parts::imaginary).toList(), 1, span)));
  }

  Parts times(Parts other, Span span) {
    return new Parts(
        sum(product(real, other.real, span), -1, product(imaginary, other.imaginary, span), span),
        sum(product(real, other.imaginary, span), 1, product(imaginary, other.real, span), span));
  }

  /** Returns its two parts, or the real one alone if it is real: what a norm takes. */
  List<Formula> coordinates() {
    return isReal() ? List.of(real) : List.of(real, imaginary);
  }

  Parts exponential(Span span) {
    Formula size = call(Exp.ATOM, real, span);
    return new Parts(
        product(size, call(new Cos(), imaginary, span), span),
        product(size, call(new Sin(), imaginary, span), span));
  }

  private Parts plus(int sign, Parts other, Span span) {
    return new Parts(
        sum(real, sign, other.real, span), sum(imaginary, sign, other.imaginary, span));
  }

  private Parts over(Parts bottom, Span span) {
    if (bottom.imaginary.isZero()) {
      return new Parts(quotient(real, bottom.real, span), quotient(imaginary, bottom.real, span));
    }
    Parts conjugate = bottom.conjugate(span);
    return times(conjugate, span).over(new Parts(bottom.times(conjugate, span).real, ZERO), span);
  }

  private Parts power(Parts exponent, Span span) {
    if (imaginary.isZero() && exponent.imaginary.isZero()) {
      return new Parts(Symbols.power(real, exponent.real, span), ZERO);
    } else if (imaginary.isZero() && real.is(Formula.Kind.CONSTANT) && real.constant() > 0) {
      return exponent
          .times(new Parts(Formula.of(Math.log(real.constant())), ZERO), span)
          .exponential(span);
    }
    double times = exponent.real.constant();
    if (!exponent.real.is(Formula.Kind.CONSTANT)
        || !exponent.imaginary.isZero()
        || times % 1 != 0
        || Math.abs(times) > LARGEST_POWER) {
      throw new DiagnosticException(
          span,
          "a complex expression can be raised only to a whole number of at most " + LARGEST_POWER,
          "for its power, write abs(...)^2");
    }
    Parts one = new Parts(Formula.of(1), ZERO);
    Parts result = one;
    for (int i = 0; i < Math.abs(times); i++) {
      result = result.times(this, span);
    }
    return times < 0 ? one.over(result, span) : result;
  }

  private static Formula call(Atom atom, Formula argument, Span span) {
    return argument.is(Formula.Kind.CONSTANT)
        ? Formula.of(Arithmetic.check(atom.value(new double[] {argument.constant()}), false, span))
        : Formula.call(atom, List.of(argument), new Written(span));
  }

  private static Formula sum(Formula left, int sign, Formula right, Span span) {
    return right.isZero()
        ? left
        : left.isZero() && sign > 0 ? right : folded(Symbols.sum(List.of(left, right), sign, span));
  }

  private static Formula folded(Formula sum) {
    return sum.size() == 0 ? Formula.of(sum.constant()) : sum;
  }

  private static Formula product(Formula left, Formula right, Span span) {
    if (left.isZero() || right.isZero()) {
      return ZERO;
    }
    return left.is(Formula.Kind.CONSTANT) && right.is(Formula.Kind.CONSTANT)
        ? Formula.of(Arithmetic.check(left.constant() * right.constant(), false, span))
        : Symbols.times(left, right, span);
  }

  private static Formula quotient(Formula top, Formula bottom, Span span) {
    return bottom.is(Formula.Kind.CONSTANT) && !bottom.isZero()
        ? product(top, Formula.of(1 / bottom.constant()), span)
        : top.isZero() && !bottom.isZero() ? ZERO : Symbols.quotient(top, bottom, span);
  }
}
