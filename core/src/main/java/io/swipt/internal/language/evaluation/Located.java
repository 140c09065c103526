package io.swipt.internal.language.evaluation;

import io.swipt.internal.syntax.DiagnosticException;
import io.swipt.internal.syntax.Span;
import io.swipt.internal.text.Numbers;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A value with the place and the purpose that a complaint about it would name. Each {@code as}
 * method throws {@link DiagnosticException} if the value is of another kind.
 */
public record Located(String purpose, Value value, Span span) {
  private static final double LARGEST_EXACT_WHOLE = 0x1p53;
  private static final String GAINS = "gains(...) lists a channel's eigenvalues";

  public Value.Quantity asQuantity() {
    if (value instanceof Value.Quantity quantity) {
      return quantity;
    }
    throw mustBe("a real number", hintForReal());
  }

  private @Nullable String hintForReal() {
    if (value instanceof Value.Complex) {
      return "take abs(...)^2 for the power of a complex number, or real(...)";
    }
    return value instanceof Value.Numeric ? GAINS : null;
  }

  /** Returns a bare number, or the ratio that a number in dB stands for. */
  public double asRatio() {
    if (!asQuantity().dimension().is(Dimension.NONE)) {
      throw mustBe("a plain number", "remove the unit");
    }
    return asQuantity().value();
  }

  public double asBare() {
    if (!asQuantity().isBare()) {
      throw mustBe("a plain number", "remove the unit");
    }
    return asQuantity().value();
  }

  public long asWhole(long lowest, long highest) {
    double number = asBare();
    if (Math.abs(number) >= LARGEST_EXACT_WHOLE && Double.isFinite(number)) {
      throw mustBe(
          "at most " + Math.min(highest, (long) LARGEST_EXACT_WHOLE - 1) + " in size", null);
    }
    if (number % 1 != 0 || number < lowest || number > highest) {
      String range =
          highest == Long.MAX_VALUE ? " from " + lowest : " from " + lowest + " to " + highest;
      throw mustBe("a whole number" + (lowest == Long.MIN_VALUE ? "" : range), null);
    }
    return (long) number;
  }

  /** Returns a quantity in base units. The example unit goes into the hint. */
  public double as(Dimension dimension, String exampleUnit) {
    Value.Quantity quantity = asQuantity();
    if (quantity.isBare()) {
      throw new DiagnosticException(
          span,
          purpose + " needs a unit",
          "write, for example, " + Numbers.rounded(quantity.value(), 12) + " " + exampleUnit);
    }
    if (!quantity.dimension().is(dimension)) {
      throw mustBe(dimension.describe(), "use a unit such as " + exampleUnit);
    }
    return quantity.value();
  }

  public String asText() {
    if (value instanceof Value.Text text) {
      return text.text();
    }
    throw mustBe("text in quotes", null);
  }

  public List<Value> asList() {
    if (value instanceof Value.Items items) {
      return items.elements();
    }
    throw mustBe(
        "a list or a range",
        value instanceof Value.Numeric ? GAINS : "write [A, B, C] or FROM..TO");
  }

  /** Returns a part of this value, blamed on the same place. */
  public Located part(String purpose, Value part) {
    return new Located(purpose, part, span);
  }

  public DiagnosticException mustBe(String expected, @Nullable String hint) {
    return new DiagnosticException(
        span, purpose + " must be " + expected + ", but is " + value.describe(), hint);
  }
}
