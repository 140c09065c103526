package io.swipt.internal.language.experiment;

import io.swipt.internal.language.binding.Report;
import io.swipt.internal.language.evaluation.Located;
import io.swipt.internal.language.evaluation.Unit;
import io.swipt.internal.language.evaluation.Value;
import io.swipt.internal.study.Outline;
import io.swipt.internal.study.Sweep;
import io.swipt.internal.syntax.Name;
import java.util.ArrayList;
import java.util.List;

/**
 * An evaluated {@code sweep}.
 *
 * @param values what the name stands for at each index
 * @param column the same values as results and plots show them
 */
record SweptName(Name name, List<Value> values, Sweep column) {
  static SweptName of(Name name, Located list) {
    List<Value> values = list.asList();
    if (values.isEmpty() || values.size() > Outline.MAX_SUMMARY_LINES) {
      throw list.mustBe(
          "1 to " + Outline.MAX_SUMMARY_LINES + " values",
          values.isEmpty() ? "a range that goes down needs a negative step" : "use a larger step");
    }
    // Zero and infinity may go without a unit, so the first value that has one sets it.
    Value.Quantity sample = Value.of(0);
    for (Value value : values) {
      if (sample.isBare() && value instanceof Value.Quantity quantity) {
        sample = quantity;
      }
    }
    List<Sweep.Value> cells = new ArrayList<>();
    for (Value value : values) {
      cells.add(cell(list.part("each swept value", value), sample));
    }
    Unit unit = sample.unit();
    String symbol = unit == null ? sample.dimension().symbol() : unit.symbol();
    return new SweptName(
        name, values, Report.at(name.span(), () -> new Sweep(name.text(), symbol, cells)));
  }

  private static Sweep.Value cell(Located given, Value.Quantity sample) {
    if (given.value() instanceof Value.Word word) {
      return Sweep.Value.word(word.word());
    } else if (given.value() instanceof Value.Text text) {
      return Sweep.Value.word(text.text());
    }
    if (!(given.value() instanceof Value.Quantity quantity)) {
      throw given.mustBe("a real number, a word or text", "sweep an index into a list of them");
    }
    boolean unitless =
        quantity.isBare() && (quantity.value() == 0 || Double.isInfinite(quantity.value()));
    if (!unitless
        && (!quantity.dimension().is(sample.dimension()) || quantity.isBare() != sample.isBare())) {
      throw given.mustBe("in a unit like that of " + sample.describe(), "write [A, B, C] UNIT");
    }
    Unit unit = sample.unit();
    return Sweep.Value.number(
        quantity.value(), unit == null ? quantity.value() : unit.measure(quantity));
  }
}
