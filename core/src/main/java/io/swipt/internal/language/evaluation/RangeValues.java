package io.swipt.internal.language.evaluation;

import io.swipt.internal.language.evaluation.Value.Quantity;
import io.swipt.internal.syntax.DiagnosticException;
import io.swipt.internal.syntax.Span;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.AbstractList;
import org.jspecify.annotations.Nullable;

/** The values of a range. It steps in decimal, so that 0..1 step 0.1 holds 0.3 and ends at 1. */
final class RangeValues {
  private static final int LONGEST = 1_000_000;
  private static final MathContext DIGITS = new MathContext(15);

  private RangeValues() {}

  /** The end's unit serves a bare start and a bare step too, as in 0..30 dBm step 5. */
  static Value.Items of(Located from, Located to, @Nullable Located step, Span span) {
    Quantity end = to.asQuantity();
    Quantity start = from.asQuantity();
    if (!start.isBare()
        && (end.isBare()
            || !start.dimension().is(end.dimension())
            || start.inDecibels() != end.inDecibels())) {
      throw to.mustBe("in a unit like that of " + start.describe(), "give both ends the same unit");
    }
    Unit unit = end.unit();
    double first = start.isBare() ? start.value() : inUnitOf(end, start);
    double stride = step == null ? 1 : stride(step, start, end);
    double steps = Math.floor((end.amount() - first) / stride + 1e-9);
    if (!Double.isFinite(first) || !Double.isFinite(end.amount()) || steps >= LONGEST) {
      throw new DiagnosticException(
          span, "a range can have at most " + LONGEST + " values", "use a larger step");
    }
    int size = (int) Math.max(0, steps + 1);
    boolean whole = first % 1 == 0 && stride % 1 == 0;
    return new Value.Items(
        new AbstractList<>() {
          @Override
          public Value get(int index) {
            double amount = whole ? first + index * stride : inDecimal(first, index, stride);
            return unit == null ? Value.of(amount, end.dimension()) : unit.of(amount);
          }

          @Override
          public int size() {
            return size;
          }
        },
        1);
  }

  private static double stride(Located step, Quantity start, Quantity end) {
    Quantity given = step.asQuantity();
    double stride = given.amount();
    if (given.isBare()) {
      if (!start.isBare() && inUnitOf(end, start) != start.amount() && !end.inDecibels()) {
        throw new DiagnosticException(
            step.span(), "the step needs a unit", "the two ends are in different units");
      }
    } else if (end.inDecibels()) {
      if (!given.inDecibels()) {
        throw step.mustBe("in dB", "a range in decibels steps in decibels");
      }
    } else if (given.inDecibels() || !given.dimension().is(end.dimension())) {
      throw step.mustBe(end.dimension().describe() + " like the ends", "give them the same unit");
    } else {
      stride = inUnitOf(end, given);
    }
    if (stride == 0 || !Double.isFinite(stride)) {
      throw step.mustBe("finite and not 0", null);
    }
    return stride;
  }

  private static double inUnitOf(Quantity sample, Quantity quantity) {
    Unit unit = sample.unit();
    double amount = unit == null ? quantity.value() : unit.measure(quantity);
    return Double.isFinite(amount) ? new BigDecimal(amount, DIGITS).doubleValue() : amount;
  }

  private static double inDecimal(double first, int index, double stride) {
    return BigDecimal.valueOf(stride)
        .multiply(BigDecimal.valueOf(index))
        .add(BigDecimal.valueOf(first))
        .round(DIGITS)
        .doubleValue();
  }
}
