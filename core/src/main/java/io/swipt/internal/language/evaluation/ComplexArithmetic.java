package io.swipt.internal.language.evaluation;

import io.swipt.internal.language.evaluation.Value.Complex;
import io.swipt.internal.syntax.DiagnosticException;
import io.swipt.internal.syntax.Expression.Operator;
import io.swipt.internal.syntax.Span;

/** The operators on complex numbers, which have no units. */
final class ComplexArithmetic {
  private static final int MOST_FACTORS = 100;

  private ComplexArithmetic() {}

  /** Returns a real number where the imaginary part is 0. */
  static Value of(double real, double imaginary, Span span) {
    Arithmetic.check(Math.hypot(real, imaginary), false, span);
    return imaginary == 0 ? Value.of(real) : new Complex(real, imaginary);
  }

  static Complex widen(Located number) {
    if (number.value() instanceof Complex complex) {
      return complex;
    } else if (number.value() instanceof Value.Quantity) {
      return new Complex(number.asBare(), 0);
    }
    throw number.mustBe("a number", null);
  }

  static Value apply(Operator operator, Value left, Value right, Span span) {
    Complex a = widen(new Located("each operand", left, span));
    Complex b = widen(new Located("each operand", right, span));
    return switch (operator) {
      case ADD -> of(a.real() + b.real(), a.imaginary() + b.imaginary(), span);
      case SUBTRACT -> of(a.real() - b.real(), a.imaginary() - b.imaginary(), span);
      case MULTIPLY -> multiply(a, b.real(), b.imaginary(), span);
      case DIVIDE -> divide(a, b, span);
      case POWER -> raise(a, b, span);
    };
  }

  static Value polar(double magnitude, double angle, Span span) {
    return of(magnitude * Math.cos(angle), magnitude * Math.sin(angle), span);
  }

  static double magnitude(Complex number) {
    return Math.hypot(number.real(), number.imaginary());
  }

  private static Value multiply(Complex a, double real, double imaginary, Span span) {
    return of(
        a.real() * real - a.imaginary() * imaginary,
        a.real() * imaginary + a.imaginary() * real,
        span);
  }

  private static Value divide(Complex a, Complex b, Span span) {
    double size = magnitude(b);
    if (size == 0) {
      throw new DiagnosticException(span, "this divides by zero");
    }
    return multiply(a, b.real() / size / size, -b.imaginary() / size / size, span);
  }

  private static Value raise(Complex base, Complex exponent, Span span) {
    // Through an angle, the square of 1i would keep an imaginary part from rounding.
    if (exponent.imaginary() == 0
        && exponent.real() % 1 == 0
        && Math.abs(exponent.real()) <= MOST_FACTORS) {
      Value factor = exponent.real() < 0 ? divide(new Complex(1, 0), base, span) : base;
      Value power = Value.of(1);
      for (int factors = 0; factors < Math.abs(exponent.real()); factors++) {
        power = apply(Operator.MULTIPLY, power, factor, span);
      }
      return power;
    }
    double logarithm = Math.log(magnitude(base));
    double angle = Math.atan2(base.imaginary(), base.real());
    return polar(
        Math.exp(exponent.real() * logarithm - exponent.imaginary() * angle),
        exponent.real() * angle + exponent.imaginary() * logarithm,
        span);
  }
}
