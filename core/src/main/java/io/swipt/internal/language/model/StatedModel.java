package io.swipt.internal.language.model;

import io.swipt.ModelResult;
import io.swipt.Values;
import io.swipt.internal.engine.formula.Algebra;
import io.swipt.internal.engine.formula.Evaluation;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.Normalizer;
import io.swipt.internal.engine.formula.Ranges;
import io.swipt.internal.engine.formula.Refusal;
import io.swipt.internal.engine.formula.WrittenModel;
import io.swipt.internal.engine.method.ModelPlan;
import io.swipt.internal.engine.method.Series;
import io.swipt.internal.engine.method.Subject;
import io.swipt.internal.language.binding.Mentions;
import io.swipt.internal.language.channel.LinkFunction;
import io.swipt.internal.language.channel.Trial;
import io.swipt.internal.language.evaluation.Located;
import io.swipt.internal.language.evaluation.Parts;
import io.swipt.internal.language.evaluation.Scope;
import io.swipt.internal.language.evaluation.Value;
import io.swipt.internal.study.TrialFigure;
import io.swipt.internal.syntax.DiagnosticException;
import io.swipt.internal.syntax.Expression;
import io.swipt.internal.syntax.Span;
import io.swipt.internal.text.Spelling;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A model for one use, with the shapes of its variables and its reports. Not thread-safe. */
public final class StatedModel implements Subject {
  private final WrittenModel written;
  private final Map<String, Value> arrays;
  private final Map<String, Value> reports;
  private final Scope scope;
  private final Trial trial;
  private final Span span;

  StatedModel(BlockCompiler compiled, Scope scope, Trial trial, Span span) {
    written = compiled.written(Formula.of(0));
    arrays = compiled.arrays();
    reports = compiled.reports();
    this.scope = scope;
    this.trial = trial;
    this.span = span;
  }

  @Override
  public WrittenModel written() {
    return written;
  }

  /** Returns the names of the reports that are one real number. */
  public List<String> scalarReports() {
    return reports.keySet().stream().filter(name -> scalar(reports.get(name)) != null).toList();
  }

  /**
   * Returns those reports, and what the variables' ranges say of their signs and the objective's.
   */
  public TrialFigure.Reports figures() {
    Algebra algebra = new Algebra(false);
    Normalizer normalizer = new Normalizer(written.variables(), algebra);
    Ranges ranges = new Ranges(written.variables(), algebra);
    Predicate<@Nullable Formula> neverNegative =
        formula -> {
          try {
            return formula != null && ranges.of(normalizer.of(formula)).isNotNegative();
          } catch (Refusal hasNoValue) {
            return false;
          }
        };
    return new TrialFigure.Reports(
        scalarReports(),
        reports.keySet().stream()
            .filter(name -> neverNegative.test(scalar(reports.get(name))))
            .collect(Collectors.toSet()),
        neverNegative.test(written.objective()));
  }

  private static @Nullable Formula scalar(@Nullable Value value) {
    if (value instanceof Value.ComplexSymbolic complex && complex.parts().isReal()) {
      return complex.parts().real();
    } else if (value instanceof Value.Symbolic symbolic) {
      return symbolic.formula();
    }
    return value instanceof Value.Quantity number ? Formula.of(number.value()) : null;
  }

  public ModelResult solve(ModelPlan plan) {
    return solve(plan, Series.NONE);
  }

  /** Solves it as one trial of a series. */
  public ModelResult solve(ModelPlan plan, Series series) {
    return new SolvedModel(this, plan.run(this, series));
  }

  Map<String, Values> variablesAt(double[] point) {
    return valuesAt(arrays, point);
  }

  Map<String, Values> reportsAt(double[] point) {
    return valuesAt(reports, point);
  }

  private static Map<String, Values> valuesAt(Map<String, Value> named, double[] point) {
    Evaluation at = new Evaluation(point);
    Map<String, Values> values = new LinkedHashMap<>();
    named.forEach((name, value) -> values.put(name, valuesAt(value, at)));
    return Collections.unmodifiableMap(values);
  }

  private static Values valuesAt(Value value, Evaluation at) {
    if (value instanceof Value.Items list) {
      return Values.of(list.elements().stream().map(element -> valuesAt(element, at)).toList());
    } else if (value instanceof Value.Complex number) {
      return Values.of(number.real(), number.imaginary());
    } else if (value instanceof Value.ComplexSymbolic complex) {
      Parts parts = complex.parts();
      return parts.isReal()
          ? Values.of(at.value(parts.real()))
          : Values.of(at.value(parts.real()), at.value(parts.imaginary()));
    }
    return Values.of(
        value instanceof Value.Symbolic symbolic
            ? at.value(symbolic.formula())
            : ((Value.Quantity) value).value());
  }

  @Override
  public Map<Integer, Double> resolve(Map<String, Object> named, boolean holds) {
    Map<Integer, Double> values = new HashMap<>();
    named.forEach(
        (name, given) -> {
          Value array = arrays.get(name);
          if (array == null) {
            throw new DiagnosticException(
                given instanceof GivenValue stated ? stated.name().span() : span,
                "the model has no variable '" + name + "'",
                Spelling.hint(name, arrays.keySet()));
          }
          new VariableValues(written, values)
              .add(
                  array,
                  given instanceof GivenValue stated
                      ? evaluate(stated, array, holds ? "fixing" : "starting")
                      : new Located(name, JavaValues.of(name, given, span), span));
        });
    return values;
  }

  /** A name means what it does where the strategy stands, or else what it does in the model. */
  private Located evaluate(GivenValue stated, Value array, String keyword) {
    Scope inner = stated.scope().during(trial).inModel();
    for (String name : scope.names()) {
      if (!stated.scope().has(name)) {
        scope.find(name).ifPresent(value -> inner.define(name, value));
      }
    }
    Scope given = inner.givenTo(keyword + " " + stated.name().text(), stated.value().span());
    Located value = given.evaluate(stated.name().text(), stated.value());
    boolean drawsOne =
        !(value.value() instanceof Value.Items)
            && new Mentions()
                .add(stated.value()).parts().stream().anyMatch(LinkFunction::drawsNumber);
    return drawsOne ? value.part(value.purpose(), drawEach(stated.value(), array, given)) : value;
  }

  /** Returns a value in the shape of an array, with draws of its own for each element. */
  private static Value drawEach(Expression value, Value array, Scope scope) {
    return array instanceof Value.Items list
        ? new Value.Items(
            IntStream.range(0, list.elements().size())
                .mapToObj(
                    index ->
                        drawEach(value, list.elements().get(index), scope.atElement(index + 1)))
                .toList(),
            list.depth())
        : scope.evaluate(value);
  }
}
