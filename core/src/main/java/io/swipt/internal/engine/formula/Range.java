package io.swipt.internal.engine.formula;

import io.swipt.model.Affine;
import io.swipt.model.Variable;
import java.util.function.DoubleUnaryOperator;

/** The values that something can take, both ends included. What is unknown is infinite. */
public record Range(double lower, double upper) {
  public static final Range ALL = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  public static final Range NOT_NEGATIVE = new Range(0, Double.POSITIVE_INFINITY);

  /** A sum this small beside its parts is what rounding left of 0. */
  static final double CANCELLED = 0x1p-50;

  public Range {
    // An end that overflowed is only known to be large. Adding zero turns −0 into 0.
    lower =
        Double.isNaN(lower) ? Double.NEGATIVE_INFINITY : Math.min(lower, Double.MAX_VALUE) + 0.0;
    upper =
        Double.isNaN(upper) ? Double.POSITIVE_INFINITY : Math.max(upper, -Double.MAX_VALUE) + 0.0;
  }

  public static Range of(double value) {
    return new Range(value, value);
  }

  public static Range of(Variable variable) {
    return new Range(variable.lower(), variable.upper());
  }

  public static Range of(Affine expression) {
    return new Range(expression.lower(), expression.upper());
  }

  public boolean isNotNegative() {
    return lower >= 0;
  }

  public boolean isNotPositive() {
    return upper <= 0;
  }

  /** Returns 1 or −1 if all its values lie on that side of 0 or at 0, and otherwise 0. */
  public int sign() {
    return isNotNegative() ? 1 : isNotPositive() ? -1 : 0;
  }

  /** Returns the part within another range, or the other's nearest end if they do not meet. */
  public Range within(Range other) {
    return new Range(other.nearest(lower), other.nearest(upper));
  }

  public double nearest(double value) {
    return Math.max(lower, Math.min(upper, value));
  }

  /** Returns what a rising function makes of it. */
  public Range map(DoubleUnaryOperator rising) {
    return new Range(rising.applyAsDouble(lower), rising.applyAsDouble(upper));
  }

  public Range abs() {
    return new Range(Math.abs(nearest(0)), Math.max(-lower, upper));
  }

  /** Rounds outward, so that 1 + 1e-20·x is not taken for the constant 1. */
  public Range plus(Range other) {
    return new Range(-sumUpward(-lower, -other.lower), sumUpward(upper, other.upper));
  }

  public Range times(double factor) {
    return times(Range.of(factor));
  }

  public Range times(Range other) {
    double first = product(lower, other.lower);
    double second = product(lower, other.upper);
    double third = product(upper, other.lower);
    double fourth = product(upper, other.upper);
    return new Range(
        Math.min(Math.min(first, second), Math.min(third, fourth)),
        Math.max(Math.max(first, second), Math.max(third, fourth)));
  }

  /** A fractional power is taken of the part that is not negative. */
  public Range power(double exponent) {
    Range base = exponent % 1 != 0 ? within(NOT_NEGATIVE) : exponent % 2 == 0 ? abs() : this;
    if (exponent > 0) {
      return base.map(value -> Math.pow(value, exponent));
    }
    return switch (base.sign()) {
      case 1 -> new Range(Math.pow(base.upper, exponent), Math.pow(base.lower, exponent));
      case -1 -> base.times(-1).power(exponent).times(-1);
      default -> ALL;
    };
  }

  private static double product(double first, double second) {
    return first == 0 || second == 0 ? 0 : first * second;
  }

  private static double sumUpward(double first, double second) {
    double sum = first + second;
    if (Double.isFinite(sum) && Math.abs(sum) <= CANCELLED * Math.abs(first)) {
      return 0;
    }
    double lost =
        Math.abs(first) > Math.abs(second) ? second - (sum - first) : first - (sum - second);
    return lost > 0 ? Math.nextUp(sum) : sum;
  }
}
