package io.swipt.internal.language.evaluation;

import io.swipt.internal.syntax.Argument;
import io.swipt.internal.syntax.Binding;
import io.swipt.internal.syntax.Diagnostic;
import io.swipt.internal.syntax.DiagnosticException;
import io.swipt.internal.syntax.Expression;
import io.swipt.internal.syntax.Expression.Operator;
import io.swipt.internal.syntax.Limits;
import io.swipt.internal.syntax.Name;
import io.swipt.internal.syntax.Span;
import io.swipt.internal.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Evaluates one expression within a bounded number of steps. Operators map over lists. */
final class Evaluator {

  private final Span whole;
  private final Indices indices = new Indices(this::evaluate);
  private int stepsLeft = Limits.TOKENS;

  Evaluator(Span whole) {
    this.whole = whole;
  }

  /** In a model a channel is its matrix. Elsewhere it stays a channel until it is computed with. */
  Value evaluate(Expression expression, Scope scope) {
    Value value = compute(expression, scope);
    return scope.convertsUnits() ? scope.open(value, expression.span()) : value;
  }

  private Value compute(Expression expression, Scope scope) {
    spend(1, scope);
    Span span = expression.span();
    if (expression instanceof Expression.Numeral numeral) {
      return numeral.imaginary()
          ? ComplexArithmetic.of(0, numeral.value(), span)
          : Value.of(numeral.value());
    } else if (expression instanceof Expression.Reference reference) {
      return scope.valueOf(reference).orElseThrow(() -> unknownName(reference, scope));
    } else if (expression instanceof Expression.Text text) {
      return new Value.Text(text.value());
    } else if (expression instanceof Expression.Binary binary) {
      return combine(binary, evaluate(binary.left(), scope), rightOperand(binary, scope), scope);
    } else if (expression instanceof Expression.MatrixProduct product) {
      return MatrixProduct.of(
          located("each side of @", product.left(), scope),
          located("each side of @", product.right(), scope),
          this,
          scope,
          span);
    } else if (expression instanceof Expression.Negation negation) {
      return map(
          evaluate(negation.operand(), scope),
          scope,
          value -> Arithmetic.negate(scope.plain(value), span));
    } else if (expression instanceof Expression.WithUnit quantity) {
      return withUnit(quantity, scope);
    } else if (expression instanceof Expression.ListOf list) {
      List<Value> elements = new ArrayList<>(list.elements().size());
      for (Expression element : list.elements()) {
        elements.add(evaluate(element, scope));
      }
      return Lists.of(elements, whole);
    } else if (expression instanceof Expression.Range range) {
      Expression step = range.step();
      return RangeValues.of(
          located("the start of a range", range.from(), scope),
          located("the end of a range", range.to(), scope),
          step == null ? null : located("the step", step, scope),
          span);
    } else if (expression instanceof Expression.Index index) {
      return element(index, scope);
    } else if (expression instanceof Expression.Aggregate aggregate) {
      return aggregate(aggregate, scope);
    }
    return call((Expression.Call) expression, scope);
  }

  /** Returns a body's values in nested lists, one level for each index. */
  Value table(List<Binding> bindings, Expression body, Scope scope) {
    return indices.nest(bindings, scope, inner -> evaluate(body, inner), "a list counts from 1");
  }

  Value map(Value value, Scope scope, UnaryOperator<Value> operation) {
    spend(1, scope);
    if (!(scope.open(value, whole) instanceof Value.Items list)) {
      return operation.apply(value);
    }
    List<Value> mapped = new ArrayList<>();
    for (Value element : list.elements()) {
      mapped.add(map(element, scope, operation));
    }
    return Lists.of(mapped, whole);
  }

  /** A model or a formulation has one budget for all its expressions. */
  void spend(int steps, Scope scope) {
    Budget budget = scope.budget();
    if (budget != null) {
      budget.spend(0, steps, whole);
      return;
    }
    stepsLeft -= steps;
    if (stepsLeft < 0) {
      throw new DiagnosticException(
          whole, "this takes more than " + Limits.TOKENS + " steps to compute");
    }
  }

  private Located located(String purpose, Expression expression, Scope scope) {
    return new Located(purpose, evaluate(expression, scope), expression.span());
  }

  /** A unit may stand alone after a slash, as in 150 / W. */
  private Value rightOperand(Expression.Binary binary, Scope scope) {
    if (binary.operator() == Operator.DIVIDE
        && binary.right() instanceof Expression.Reference reference
        && !scope.has(reference.name())) {
      Optional<Unit> unit = Unit.find(reference.name()).filter(found -> !found.decibel());
      if (unit.isPresent()) {
        return unit.get().of(1);
      }
    }
    return evaluate(binary.right(), scope);
  }

  private Value combine(Expression.Binary binary, Value left, Value right, Scope scope) {
    Span span = binary.span();
    Value first = scope.open(left, span);
    Value second = scope.open(right, span);
    if (first instanceof Value.Items || second instanceof Value.Items) {
      Value onDemand = LazyProduct.combine(binary.operator(), first, second, scope, span);
      return onDemand != null
          ? onDemand
          : Lists.pair(
              first,
              second,
              span,
              (one, other) -> {
                spend(1, scope);
                Optional.ofNullable(scope.budget()).ifPresent(budget -> budget.spend(1, 0, span));
                return combine(binary, one, other, scope);
              });
    }
    boolean keepsUnits = Arithmetic.changesLevel(binary.operator(), first, second);
    return Arithmetic.apply(
        binary.operator(),
        keepsUnits ? first : scope.plain(first),
        keepsUnits ? second : scope.plain(second),
        span);
  }

  private Value withUnit(Expression.WithUnit quantity, Scope scope) {
    Name symbol = quantity.unit();
    Unit unit =
        Unit.find(symbol.text()).orElseThrow(() -> Unit.unknown(symbol, scope.has(symbol.text())));
    Located amounts = located("a number before a unit", quantity.value(), scope);
    return map(
        amounts.value(),
        scope,
        amount -> unit.of(amounts.part(amounts.purpose(), amount).asBare()));
  }

  private Value element(Expression.Index index, Scope scope) {
    Located target = located("what is indexed", index.target(), scope);
    for (Expression position : index.indices()) {
      List<Value> parts =
          target.value() instanceof Value.Numeric numeric ? numeric.parts() : List.of();
      List<Value> elements =
          parts.isEmpty()
              ? target.part(target.purpose(), scope.open(target.value(), index.span())).asList()
              : parts;
      Located chosen = located("the index", position, scope);
      if (chosen.asBare() < 1 || chosen.asBare() % 1 != 0) {
        throw chosen
            .mustBe(
                "a whole number from 1", "the first element is [1], and the last [length(LIST)]")
            .about(Diagnostic.Topic.IMPOSSIBLE_INDEX);
      } else if (chosen.asBare() > elements.size()) {
        throw chosen
            .mustBe(
                "a whole number from 1 to " + elements.size(),
                elements.size() == 1 && elements.get(0) instanceof Value.Items
                    ? "this is a matrix of one row, so that row is [1], and its entries are [1, 1], [1, 2] and so on"
                    : null)
            .about(Diagnostic.Topic.LENGTH);
      }
      target = target.part(target.purpose(), elements.get((int) chosen.asBare() - 1));
    }
    return target.value();
  }

  private Value aggregate(Expression.Aggregate aggregate, Scope scope) {
    Name name = aggregate.function();
    MathFunctions.Listed function =
        MathFunctions.find(name.text())
            .filter(MathFunctions::reduces)
            .orElseThrow(
                () ->
                    new DiagnosticException(
                        name.span(),
                        "'" + name.text() + "' cannot run over an index",
                        Spelling.hint(
                            name.text(),
                            MathFunctions.all().stream()
                                .filter(MathFunctions::reduces)
                                .map(MathFunctions.Listed::name)
                                .toList())));
    List<Value> terms = new ArrayList<>();
    indices.walk(
        aggregate.bindings(), scope, inner -> terms.add(evaluate(aggregate.body(), inner)));
    return new MathFunctions(function, this, scope, aggregate.span()).over(terms);
  }

  private Value call(Expression.Call call, Scope scope) {
    String name = call.function().text();
    ExternalFunction external = scope.functions().get(name);
    if (external != null) {
      return external.call(call, scope);
    }
    MathFunctions.Listed function =
        MathFunctions.find(name).orElseThrow(() -> unknownFunction(call, scope));
    List<Located> arguments = new ArrayList<>();
    for (Argument argument : call.arguments()) {
      if (argument.name() != null) {
        throw new DiagnosticException(
            argument.span(), name + " takes no named arguments", "write " + function.signature());
      }
      Located given = located("the argument of " + name, argument.value(), scope);
      arguments.add(given.part(given.purpose(), scope.open(given.value(), given.span())));
    }
    return new MathFunctions(function, this, scope, call.span()).call(arguments);
  }

  private static DiagnosticException unknownFunction(Expression.Call call, Scope scope) {
    Name name = call.function();
    List<String> known = new ArrayList<>(scope.functions().keySet());
    known.sort(null);
    MathFunctions.all().forEach(function -> known.add(function.name()));
    String hint =
        scope.has(name.text())
            ? "pick an element with " + name.text() + "[...], or multiply with *"
            : Objects.requireNonNullElseGet(
                ForeignCalls.hint(call), () -> Spelling.hint(name.text(), known));
    return new DiagnosticException(name.span(), "unknown function '" + name.text() + "'", hint);
  }

  private static DiagnosticException unknownName(Expression.Reference reference, Scope scope) {
    String name = reference.name();
    if (name.equalsIgnoreCase("nan")) {
      return new DiagnosticException(
          reference.span(), "NaN is not a usable number", "give a real value here");
    }
    String hint = hintForName(name, scope);
    return new DiagnosticException(
        reference.span(),
        "unknown name '" + name + "'",
        hint == null ? "define it first, with let " + name + " = ..." : hint);
  }

  private static @Nullable String hintForName(String name, Scope scope) {
    if (scope.functions().containsKey(name) || MathFunctions.find(name).isPresent()) {
      return "it is a function: write " + name + "(...)";
    }
    return switch (name) {
      case "i", "j" ->
          "an index is known up to the next + or -, so bracket the body of its sum; the imaginary unit is written 1"
              + name;
      case "e" -> "Euler's number is exp(1)";
      case "infinity", "Infinity" -> "did you mean 'inf'?";
      default ->
          Spelling.closest(name, scope.names())
              .filter(match -> name.length() > 1 || match.equalsIgnoreCase(name))
              .map(match -> "did you mean '" + match + "'?")
              .orElse(null);
    };
  }
}
