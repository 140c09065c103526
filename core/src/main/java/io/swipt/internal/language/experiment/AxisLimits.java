package io.swipt.internal.language.experiment;

import io.swipt.internal.language.evaluation.Located;
import io.swipt.internal.language.evaluation.Scope;
import io.swipt.internal.language.evaluation.Unit;
import io.swipt.internal.language.evaluation.Value;
import io.swipt.internal.study.PlotStyle;
import io.swipt.internal.syntax.DiagnosticException;
import io.swipt.internal.syntax.Expression;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Evaluates the limits of a plot's axis, as {@code LOW..HIGH} or {@code [LOW, HIGH]}. */
final class AxisLimits {
  private AxisLimits() {}

  /** Returns them in the axis's unit, which a bare number is taken to be in. */
  static PlotStyle.Limits of(
      String purpose, Expression given, String unit, boolean logarithmic, Scope scope) {
    List<Located> ends = ends(purpose, given, scope);
    Value.Quantity low = ends.get(0).asQuantity();
    Unit highUnit = ends.get(1).asQuantity().unit();
    // As in a sweep, the end's unit serves a bare start too.
    if (low.isBare() && highUnit != null && Double.isFinite(low.value())) {
      ends.set(0, ends.get(0).part(purpose, highUnit.of(low.value())));
    }
    PlotStyle.Limits limits =
        new PlotStyle.Limits(inUnit(ends.get(0), unit), inUnit(ends.get(1), unit));
    if (!(limits.low() < limits.high())) {
      throw new DiagnosticException(given.span(), purpose + " must rise", "write LOW..HIGH");
    } else if (logarithmic
        && (limits.high() <= 0 || (limits.low() <= 0 && Double.isFinite(limits.low())))) {
      throw new DiagnosticException(
          given.span(),
          "a logarithmic axis needs limits above 0",
          "write -inf for an end that follows the values");
    }
    return limits;
  }

  private static List<Located> ends(String purpose, Expression given, Scope scope) {
    List<Located> ends = new ArrayList<>();
    if (given instanceof Expression.Range range && range.step() == null) {
      ends.add(scope.evaluate(purpose, range.from()));
      ends.add(scope.evaluate(purpose, range.to()));
      return ends;
    }
    Located pair = scope.evaluate(purpose, given);
    if (!(pair.value() instanceof Value.Items list) || list.elements().size() != 2) {
      throw pair.mustBe("two numbers", "write LOW..HIGH");
    }
    list.elements().forEach(end -> ends.add(pair.part(purpose, end)));
    return ends;
  }

  private static double inUnit(Located end, String symbol) {
    Value.Quantity quantity = end.asQuantity();
    Optional<Unit> unit = Unit.find(symbol).filter(own -> own.dimension().is(quantity.dimension()));
    if (quantity.isBare() || (symbol.isEmpty() && !quantity.inDecibels())) {
      return quantity.value();
    } else if (unit.isEmpty()) {
      throw end.mustBe(symbol.isEmpty() ? "a plain number" : "in " + symbol, "remove the unit");
    }
    return unit.get().measure(quantity);
  }
}
