package io.swipt.internal.language.data;

import io.swipt.internal.language.binding.Overrides;
import io.swipt.internal.language.binding.Report;
import io.swipt.internal.language.channel.Trial;
import io.swipt.internal.language.evaluation.Lists;
import io.swipt.internal.language.evaluation.Scope;
import io.swipt.internal.language.evaluation.Value;
import io.swipt.internal.syntax.DiagnosticException;
import io.swipt.internal.syntax.Expression;
import io.swipt.internal.syntax.Name;
import io.swipt.internal.syntax.Source;
import io.swipt.internal.syntax.Statement;
import io.swipt.internal.syntax.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;

/**
 * Turns what a client sends into the value of a let.
 *
 * @param padded whether axes of length 1 may mean nothing, as in MATLAB, where numbers and vectors
 *     are matrices too. An array then keeps as many axes as the let's own value has, if it can.
 */
public record ClientData(Datum datum, boolean padded) implements Overrides.Data {
  @Override
  public Value replacing(Statement.Let let, Scope scope) {
    Replaced replaced = padded || holdsText(datum) ? Replaced.of(let, scope) : Replaced.UNKNOWN;
    return value(datum, replaced, let.name(), scope);
  }

  /** The kind of a let's own value: how deep its lists are, and whether they end in text. */
  private record Replaced(int depth, boolean isText) {
    static final Replaced UNKNOWN = new Replaced(0, false);

    static Replaced of(Statement.Let let, Scope scope) {
      Scope trial = scope.during(new Trial(1, OptionalLong.empty(), new Report(false)));
      try {
        int depth = 0;
        Value first = trial.open(trial.evaluate(let), let.span());
        for (; first instanceof Value.Items list; depth++) {
          first =
              list.elements().isEmpty()
                  ? Value.of(0)
                  : trial.open(list.elements().get(0), let.span());
        }
        return new Replaced(depth, first instanceof Value.Text);
      } catch (DiagnosticException onlyAPlaceholder) {
        return UNKNOWN;
      }
    }
  }

  private static boolean holdsText(Datum part) {
    return part instanceof Datum.Elements list
        ? list.elements().stream().anyMatch(ClientData::holdsText)
        : part instanceof Datum.Text;
  }

  private Value value(Datum part, Replaced replaced, Name name, Scope scope) {
    if (part instanceof Datum.Array array) {
      return nested(array, padded ? withAxes(array, replaced.depth()) : array.shape(), 0, 0, name);
    } else if (part instanceof Datum.Elements list) {
      Replaced element = new Replaced(replaced.depth() - 1, replaced.isText());
      return Lists.of(
          list.elements().stream().map(each -> value(each, element, name, scope)).toList(),
          name.span());
    }
    String text = ((Datum.Text) part).text();
    return replaced.isText() ? new Value.Text(text) : spelt(Source.of(name.text(), text), scope);
  }

  /**
   * Returns the number with its unit that a text spells, or a word such as {@code spatial}. Any
   * other text stays text, and is never evaluated.
   */
  private static Value spelt(Source source, Scope scope) {
    String text = source.text();
    Expression whole;
    try {
      whole = Syntax.parseExpression(source);
    } catch (DiagnosticException noExpression) {
      return new Value.Text(text);
    }
    Expression amount = whole instanceof Expression.WithUnit quantity ? quantity.value() : whole;
    Expression size = amount instanceof Expression.Negation negated ? negated.operand() : amount;
    return size instanceof Expression.Numeral
        ? scope.evaluate(whole)
        : scope.findIfSound(text).filter(Value.Word.class::isInstance).orElse(new Value.Text(text));
  }

  /** Drops axes of length 1, the last first, or appends them. */
  private static List<Integer> withAxes(Datum.Array array, int wanted) {
    List<Integer> axes = new ArrayList<>(array.real().length == 0 ? List.of(0) : array.shape());
    while (axes.size() > wanted && axes.contains(1)) {
      axes.remove(axes.lastIndexOf(1));
    }
    while (axes.size() < wanted) {
      axes.add(1);
    }
    return axes;
  }

  /** Returns the part of an array from one axis on, which has {@code position} such before it. */
  private static Value nested(
      Datum.Array array, List<Integer> axes, int axis, int position, Name name) {
    if (axis == axes.size()) {
      return entry(array, axes, position, name);
    }
    int length = axes.get(axis);
    List<Value> elements = new ArrayList<>(length);
    for (int index = 0; index < length; index++) {
      elements.add(nested(array, axes, axis + 1, position * length + index, name));
    }
    return Lists.of(elements, name.span());
  }

  private static Value entry(Datum.Array array, List<Integer> axes, int position, Name name) {
    double real = array.real()[position];
    double imaginary = array.imaginary() == null ? 0 : array.imaginary()[position];
    if (imaginary == 0 && !Double.isNaN(real)) {
      return Value.of(real);
    } else if (Double.isFinite(real) && Double.isFinite(imaginary)) {
      return new Value.Complex(real, imaginary);
    }
    List<String> indices = new ArrayList<>();
    for (int axis = axes.size() - 1, rest = position; axis >= 0; rest /= axes.get(axis--)) {
      indices.add(0, Integer.toString(rest % axes.get(axis) + 1));
    }
    throw new DiagnosticException(
        name.span(),
        "the value given for '"
            + name.text()
            + (Double.isNaN(real) || Double.isNaN(imaginary)
                ? "' holds NaN"
                : "' holds an infinite complex number")
            + (indices.isEmpty() ? "" : " at " + indices + ", counted from 1"));
  }
}
