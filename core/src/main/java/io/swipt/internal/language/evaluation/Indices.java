package io.swipt.internal.language.evaluation;

import io.swipt.internal.syntax.Binding;
import io.swipt.internal.syntax.Comparison;
import io.swipt.internal.syntax.DiagnosticException;
import io.swipt.internal.syntax.Expression;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;

/** Walks the values of indices, and keeps those that pass their {@code where}. */
public final class Indices {
  private static final int MOST = 8;

  /** A walk is refused once this many of its rounds show that it would be far too long. */
  private static final int SAMPLED_ROUNDS = 3;

  private static final int FAR_TOO_LONG = 8;

  private final BiFunction<Expression, Scope, Value> evaluation;

  Indices(BiFunction<Expression, Scope, Value> evaluation) {
    this.evaluation = evaluation;
  }

  /** Visits each combination of some indices, in a scope that has them. */
  public static void forEach(List<Binding> bindings, Scope scope, Consumer<Scope> visit) {
    new Indices((expression, inner) -> inner.evaluate(expression)).walk(bindings, scope, visit);
  }

  /** Returns an element for each combination, in nested lists. One that is left out is 0. */
  public static Value table(List<Binding> bindings, Scope scope, Function<Scope, Value> element) {
    return new Indices((expression, inner) -> inner.evaluate(expression))
        .nest(bindings, scope, element, "an index counts from 1");
  }

  void walk(List<Binding> bindings, Scope scope, Consumer<Scope> visit) {
    if (bindings.isEmpty()) {
      visit.accept(scope);
      return;
    }
    each(
        bindings,
        scope,
        (index, inner) -> {
          if (passes(bindings.get(0), inner)) {
            walk(bindings.subList(1, bindings.size()), inner, visit);
          }
        });
  }

  Value nest(
      List<Binding> bindings, Scope scope, Function<Scope, Value> element, String notFromOne) {
    if (bindings.isEmpty()) {
      return element.apply(scope);
    }
    Binding first = bindings.get(0);
    List<Value> rows = new ArrayList<>();
    each(
        bindings,
        scope,
        (index, inner) -> {
          if (index.asBare() != rows.size() + 1) {
            throw new DiagnosticException(index.span(), notFromOne, "write 1..COUNT");
          }
          rows.add(
              nest(
                  bindings.subList(1, bindings.size()),
                  inner,
                  passes(first, inner) ? element : any -> Value.of(0),
                  notFromOne));
        });
    return Lists.of(rows, first.values().span());
  }

  private void each(List<Binding> bindings, Scope scope, BiConsumer<Located, Scope> visit) {
    if (bindings.size() > MOST) {
      throw new DiagnosticException(
          bindings.get(MOST).name().span(), "there can be at most " + MOST + " indices");
    }
    Binding first = bindings.get(0);
    Located range =
        new Located(
            "an index range", evaluation.apply(first.values(), scope), first.values().span());
    List<Value> values = range.asList();
    Budget budget = scope.budget();
    long cheapest = Long.MAX_VALUE;
    for (int i = 0; i < values.size(); i++) {
      long before = budget == null ? 0 : budget.terms();
      Value index = values.get(i);
      visit.accept(
          range.part("an index", index), scope.withIndex(first.name().text(), index, i + 1));
      if (budget != null) {
        cheapest = Math.min(cheapest, budget.terms() - before);
        long ahead = i + 1 == SAMPLED_ROUNDS ? cheapest * values.size() : 0;
        budget.spend(ahead > (long) FAR_TOO_LONG * Budget.MOST_TERMS ? ahead : 1, 0, range.span());
      }
    }
  }

  private boolean passes(Binding binding, Scope scope) {
    for (Comparison comparison : binding.filter()) {
      if (!comparison
          .sign()
          .holds(side(comparison.left(), scope), side(comparison.right(), scope))) {
        return false;
      }
    }
    return true;
  }

  private double side(Expression side, Scope scope) {
    Value value = evaluation.apply(side, scope);
    if (value.hasVariables()) {
      throw new DiagnosticException(
          side.span(),
          "'where' compares constants, but this holds a variable",
          "to switch a term by a variable, multiply it by a binary one");
    }
    return new Located("each side of a comparison", value, side.span()).asQuantity().value();
  }
}
