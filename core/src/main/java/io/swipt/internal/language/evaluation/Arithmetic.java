package io.swipt.internal.language.evaluation;

import io.swipt.internal.language.evaluation.Value.Quantity;
import io.swipt.internal.syntax.DiagnosticException;
import io.swipt.internal.syntax.Expression.Operator;
import io.swipt.internal.syntax.Span;

/** The operators on single numbers. Decibels add as levels, the way a link budget is written. */
final class Arithmetic {
  private static final int LARGEST_UNIT_EXPONENT = 8;

  private Arithmetic() {}

  static Value apply(Operator operator, Value left, Value right, Span span) {
    if (left.hasVariables() || right.hasVariables()) {
      return isComplex(left) || isComplex(right)
          ? Parts.apply(operator, left, right, span)
          : Symbols.apply(operator, left, right, span);
    }
    if (!(left instanceof Quantity first && right instanceof Quantity second)) {
      return ComplexArithmetic.apply(operator, left, right, span);
    }
    if (operator == Operator.DIVIDE && second.value() == 0) {
      throw new DiagnosticException(span, "this divides by zero", "write inf for no limit");
    }
    Quantity result =
        switch (operator) {
          case ADD -> add(first, 1, second, span);
          case SUBTRACT -> add(first, -1, second, span);
          case MULTIPLY -> multiply(first, 1, second, span);
          case DIVIDE -> multiply(first, -1, second, span);
          case POWER -> raise(first, second, span);
        };
    check(
        result.value(),
        Double.isInfinite(first.value()) || Double.isInfinite(second.value()),
        span);
    return result;
  }

  static boolean isComplex(Value value) {
    return value instanceof Value.Complex || value instanceof Value.ComplexSymbolic;
  }

  static Value negate(Value value, Span span) {
    if (!(value instanceof Quantity quantity)) {
      return apply(Operator.SUBTRACT, Value.of(0), value, span);
    }
    Unit unit = quantity.unit();
    return unit == null
        ? Value.of(0 - quantity.value(), quantity.dimension())
        : unit.of(0 - quantity.amount());
  }

  /**
   * Returns whether an operator changes a power in decibels by a gain, which has no other meaning.
   */
  static boolean changesLevel(Operator operator, Value left, Value right) {
    return (operator == Operator.ADD || operator == Operator.SUBTRACT)
        && left instanceof Quantity level
        && level.inDecibels()
        && !isGain(level)
        && right instanceof Quantity gain
        && isGain(gain);
  }

  /** Refuses NaN, and an infinity that no operand explains. */
  static double check(double result, boolean mayBeInfinite, Span span) {
    if (Double.isNaN(result)) {
      throw new DiagnosticException(span, "the result is not a number (NaN)", "check its operands");
    }
    if (Double.isInfinite(result) && !mayBeInfinite) {
      throw new DiagnosticException(span, "the result is not finite", "write inf for no limit");
    }
    return result;
  }

  private static Quantity add(Quantity left, int sign, Quantity right, Span span) {
    if (left.inDecibels() || right.inDecibels()) {
      return addLevels(left, sign, right, span);
    }
    if (!left.dimension().is(right.dimension())) {
      throw mismatch(left, sign, right, span, "give both the same kind of unit");
    }
    return Value.of(left.value() + sign * right.value(), left.dimension());
  }

  private static Quantity addLevels(Quantity left, int sign, Quantity right, Span span) {
    if (isGain(right) && !left.isBare()) {
      Unit unit = left.unit();
      return unit != null && unit.decibel()
          ? unit.of(left.amount() + sign * right.amount())
          : Value.of(left.value() * Math.pow(right.value(), sign), left.dimension());
    }
    if (isGain(left) && sign > 0 && !right.isBare()) {
      return addLevels(right, sign, left, span);
    }
    Unit unit = left.unit();
    if (sign < 0 && unit != null && unit.decibel() && right.inDecibels() && !isGain(left)) {
      return Unit.DECIBEL.of(left.amount() - unit.measure(right));
    }
    throw mismatch(
        left, sign, right, span, "a level in dBm changes by dB, and powers add up in W or mW");
  }

  private static Quantity multiply(Quantity left, int exponent, Quantity right, Span span) {
    // 20 * log10(d) dB must be twenty times the level.
    if (isGain(left) && right.isBare()) {
      return Unit.DECIBEL.of(scale(left.amount(), exponent, right.value()));
    } else if (left.isBare() && isGain(right) && exponent > 0) {
      return Unit.DECIBEL.of(left.value() * right.amount());
    }
    if ((left.inDecibels() && right.dimension().is(Dimension.NONE))
        || (right.inDecibels()
            && left.dimension().is(Dimension.NONE)
            && (exponent > 0 || isGain(right)))) {
      throw new DiagnosticException(
          span,
          "scaling a level in decibels is ambiguous",
          "add or subtract dB, or put the whole amount before the unit: (2 * 15) dBm");
    }
    return withDimension(
        scale(left.value(), exponent, right.value()),
        left.dimension().times(right.dimension(), exponent),
        span);
  }

  private static Quantity raise(Quantity base, Quantity exponent, Span span) {
    double power = new Located("an exponent", exponent, span).asBare();
    if (base.isBare()) {
      return Value.of(Math.pow(base.value(), power));
    }
    if (base.inDecibels() || power % 1 != 0 || Math.abs(power) > LARGEST_UNIT_EXPONENT) {
      throw new DiagnosticException(
          span, "cannot raise " + base.describe() + " to the power " + exponent.describe());
    }
    return withDimension(
        Math.pow(base.value(), power), Dimension.NONE.times(base.dimension(), (int) power), span);
  }

  private static Quantity withDimension(double value, Dimension dimension, Span span) {
    int size =
        Math.abs(dimension.watts()) + Math.abs(dimension.seconds()) + Math.abs(dimension.bits());
    if (size > LARGEST_UNIT_EXPONENT) {
      throw new DiagnosticException(span, "nothing is measured in " + dimension.symbol());
    }
    return Value.of(value, dimension);
  }

  private static double scale(double value, int exponent, double factor) {
    return exponent > 0 ? value * factor : value / factor;
  }

  private static boolean isGain(Quantity quantity) {
    return quantity.inDecibels() && quantity.dimension().is(Dimension.NONE);
  }

  private static DiagnosticException mismatch(
      Quantity left, int sign, Quantity right, Span span, String hint) {
    String action =
        sign > 0 ? "add " + right.describe() + " to " : "subtract " + right.describe() + " from ";
    return new DiagnosticException(
        span,
        "cannot " + action + left.describe(),
        left.isBare() || right.isBare()
            ? "a unit belongs to the number just before it; write (A + B) UNIT for a whole sum"
            : hint);
  }
}
