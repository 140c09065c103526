package io.swipt.internal.language.evaluation;

import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.function.Det;
import io.swipt.internal.engine.function.Extreme;
import io.swipt.internal.engine.function.LogDet;
import io.swipt.internal.engine.function.Logarithm;
import io.swipt.internal.engine.function.NamedFunction;
import io.swipt.internal.engine.function.Norm;
import io.swipt.internal.syntax.DiagnosticException;
import io.swipt.internal.syntax.Expression;
import io.swipt.internal.syntax.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Applies the mathematical functions to numbers, lists and expressions in variables. */
public final class MathFunctions {
  /** A function as editors and hints show it. */
  public record Listed(String name, String description, String parameter) {
    public String signature() {
      return name + "(" + parameter + ")";
    }

    boolean takesList() {
      return parameter.equals(LIST);
    }
  }

  private static final String LIST = "list";
  private static final String NUMBER = "x";

  /** These take values apart or put them together, so the engine has no atom for them. */
  private static final List<Listed> STRUCTURAL =
      List.of(
          new Listed("sum", "the sum of a list, or over an index: sum(i in 1..4) x[i]", LIST),
          new Listed("product", "the product of a list, or over an index", LIST),
          new Listed("length", "the number of elements of a list", LIST),
          new Listed("real", "the real part", NUMBER),
          new Listed("imag", "the imaginary part", NUMBER),
          new Listed("conj", "the complex conjugate", NUMBER));

  private final Listed function;
  private final Evaluator evaluator;
  private final Scope scope;
  private final Span span;

  MathFunctions(Listed function, Evaluator evaluator, Scope scope, Span span) {
    this.function = function;
    this.evaluator = evaluator;
    this.scope = scope;
    this.span = span;
  }

  public static List<Listed> all() {
    return Stream.of(
            STRUCTURAL.stream(),
            NamedFunction.all().stream().map(MathFunctions::listed),
            Arrays.stream(MatrixFunction.values()).map(MatrixFunction::listed))
        .flatMap(functions -> functions)
        .toList();
  }

  static Optional<Listed> find(String name) {
    for (Listed structural : STRUCTURAL) {
      if (structural.name.equals(name)) {
        return Optional.of(structural);
      }
    }
    return NamedFunction.find(name)
        .map(MathFunctions::listed)
        .or(() -> Optional.ofNullable(MatrixFunction.find(name)).map(MatrixFunction::listed));
  }

  private static Listed listed(NamedFunction function) {
    return new Listed(function.name(), function.description(), function.reduces() ? LIST : NUMBER);
  }

  static boolean reduces(Listed function) {
    return function.takesList() && !function.name.equals("length");
  }

  Value call(List<Located> arguments) {
    if (arguments.isEmpty() || (arguments.size() > 1 && !reduces(function))) {
      throw new DiagnosticException(
          span, function.name + " takes one argument", "write " + function.signature());
    }
    Located first = arguments.get(0);
    MatrixFunction ofMatrix = MatrixFunction.find(function.name);
    if (ofMatrix != null) {
      return ofMatrix.apply(first, scope, this::spend, span);
    }
    if (!function.takesList()) {
      return evaluator.map(
          first.value(), scope, value -> ofOne(first.part(first.purpose(), scope.plain(value))));
    } else if (!reduces(function)) {
      return Value.of(first.asList().size());
    }
    List<Value> values = arguments.stream().map(Located::value).toList();
    if (arguments.size() > 1 && atom().filter(Extreme.class::isInstance).isPresent()) {
      return values.stream().anyMatch(Value.Items.class::isInstance)
          ? elementwise(values)
          : reduce(values, first);
    }
    // Outside a model or a formulation, one number in place of a list is an error.
    if (arguments.size() == 1 && !scope.isInBlock() && !function.name.equals("norm")) {
      first.asList();
    }
    return reduce(entries(values), first);
  }

  private void spend(long entries) {
    Optional.ofNullable(scope.budget()).ifPresent(budget -> budget.spend(entries, 0, span));
    evaluator.spend((int) Math.min(Integer.MAX_VALUE, entries), scope);
  }

  /** Reduces the terms of an index. A sum of lists is a list. */
  Value over(List<Value> terms) {
    Lists.checkSize(terms, span);
    boolean ofLists =
        function.name.equals("sum") && terms.stream().anyMatch(Value.Items.class::isInstance);
    return ofLists
        ? elementwise(terms)
        : reduce(entries(terms), new Located("the terms", new Value.Items(terms, 1), span));
  }

  private Value elementwise(List<Value> values) {
    Value.Items shape =
        (Value.Items)
            values.stream().filter(Value.Items.class::isInstance).findFirst().orElse(null);
    if (shape == null) {
      return reduce(values, new Located("the terms", new Value.Items(values, 1), span));
    }
    // Pairing refuses a list of another shape.
    values.stream()
        .filter(Value.Items.class::isInstance)
        .forEach(other -> Lists.pair(shape, other, span, (left, right) -> left));
    List<Value> reduced = new ArrayList<>();
    for (int i = 0; i < shape.elements().size(); i++) {
      int index = i;
      reduced.add(
          elementwise(
              values.stream()
                  .map(
                      value ->
                          value instanceof Value.Items list ? list.elements().get(index) : value)
                  .toList()));
    }
    return Lists.of(reduced, span);
  }

  private List<Value> entries(List<Value> values) {
    List<Value> entries = new ArrayList<>();
    for (Value value : values) {
      if (scope.open(value, span) instanceof Value.Items list) {
        evaluator.spend(list.elements().size(), scope);
        entries.addAll(entries(list.elements()));
      } else {
        entries.add(value);
      }
    }
    return entries;
  }

  private Optional<NamedFunction> atom() {
    return NamedFunction.find(function.name);
  }

  private Value reduce(List<Value> terms, Located whole) {
    evaluator.spend(terms.size(), scope);
    boolean adds = function.name.equals("sum");
    if (adds || function.name.equals("product")) {
      boolean hasVariables = terms.stream().anyMatch(Value::hasVariables);
      boolean complex = hasVariables && terms.stream().anyMatch(Arithmetic::isComplex);
      if (complex && adds) {
        return Parts.sum(terms.stream().map(term -> Parts.of(term, span)).toList(), span)
            .value(span);
      }
      if (hasVariables && !complex) {
        return Symbols.of(
            adds
                ? scope.shared(Symbols.sum(formulas(terms), 1, span))
                : Symbols.product(formulas(terms), span),
            span);
      }
      return terms.stream()
          .reduce(
              (left, right) ->
                  Arithmetic.apply(
                      adds ? Expression.Operator.ADD : Expression.Operator.MULTIPLY,
                      scope.plain(left),
                      scope.plain(right),
                      span))
          .orElse(Value.of(adds ? 0 : 1));
    }
    NamedFunction atom = atom().orElseThrow();
    if (terms.isEmpty()) {
      if (atom.equals(Norm.ATOM)) {
        return Value.of(0);
      }
      throw whole.mustBe("at least one number", null);
    }
    List<Value> sizes =
        atom.equals(Norm.ATOM)
            ? terms.stream().flatMap(MathFunctions::coordinates).toList()
            : terms;
    if (sizes.stream().anyMatch(Value::hasVariables)) {
      return Symbols.of(Formula.call(atom, formulas(sizes), new Written(span)), span);
    } else if (atom instanceof Extreme extreme) {
      return sizes.stream()
          .map(scope::plain)
          .reduce((left, right) -> further(extreme, left, right))
          .orElseThrow();
    }
    List<Value.Quantity> quantities = sizes.stream().map(this::quantity).toList();
    Value.Quantity sample =
        quantities.stream().filter(each -> each.value() != 0).findFirst().orElse(quantities.get(0));
    for (Value.Quantity other : quantities) {
      if (other.value() != 0 && !other.dimension().is(sample.dimension())) {
        throw unlike("combine", sample, other);
      }
    }
    double[] numbers = quantities.stream().mapToDouble(Value.Quantity::value).toArray();
    // A norm and a mean grow in proportion to their arguments, so they have their dimension.
    return Value.of(
        Arithmetic.check(
            atom.value(numbers), Arrays.stream(numbers).anyMatch(Double::isInfinite), span),
        sample.dimension());
  }

  private Value.Quantity quantity(Value term) {
    return new Located("each value", scope.plain(term), span).asQuantity();
  }

  private DiagnosticException unlike(String verb, Value.Quantity first, Value.Quantity second) {
    return new DiagnosticException(
        span,
        "cannot " + verb + " " + first.describe() + " with " + second.describe(),
        "give both the same kind of unit");
  }

  private static Stream<Value> coordinates(Value term) {
    if (term instanceof Value.ComplexSymbolic complex) {
      return complex.parts().coordinates().stream().map(Value.Symbolic::new);
    }
    return Stream.of(
        term instanceof Value.Complex z ? Value.of(ComplexArithmetic.magnitude(z)) : term);
  }

  private List<Formula> formulas(List<Value> terms) {
    return terms.stream().map(term -> Symbols.formula(term, span)).toList();
  }

  /** Returns one of two quantities, with its unit. */
  private Value further(Extreme extreme, Value left, Value right) {
    Value.Quantity first = quantity(left);
    Value.Quantity second = quantity(right);
    if (!first.dimension().is(second.dimension()) || first.isBare() != second.isBare()) {
      throw unlike("compare", first, second);
    }
    return (first.value() <= second.value()) == (extreme.side() < 0) ? first : second;
  }

  private Value ofComplexVariables(Located argument, Parts parts) {
    return switch (function.name) {
      case "real" -> new Parts(parts.real(), Formula.of(0)).value(span);
      case "imag" -> new Parts(parts.imaginary(), Formula.of(0)).value(span);
      case "conj" -> parts.conjugate(span).value(span);
      case "exp" -> parts.tidy().exponential(span).value(span);
      default ->
          function.name.equals("abs") && !parts.isReal()
              ? Symbols.of(
                  Formula.call(
                      Norm.ATOM, List.of(parts.real(), parts.imaginary()), new Written(span)),
                  span)
              : ofOne(
                  argument.part(argument.purpose(), new Value.Symbolic(Symbols.formula(argument))));
    };
  }

  /** The logarithm of a determinant is concave, though the determinant is not. */
  private Formula call(NamedFunction atom, Formula argument) {
    Written origin = new Written(span);
    if (atom instanceof Logarithm logarithm
        && argument.is(Formula.Kind.CALL)
        && argument.atom() instanceof Det det) {
      Formula nats = Formula.call(new LogDet(det.shape()), argument.operands(), origin);
      return Symbols.times(
          Formula.of(1 / logarithm.natsPerUnit()),
          Symbols.sum(List.of(nats, Formula.of(det.factor())), 1, span),
          span);
    }
    return Formula.call(atom, List.of(argument), origin);
  }

  private Value ofOne(Located argument) {
    if (argument.value() instanceof Value.ComplexSymbolic complex) {
      return ofComplexVariables(argument, complex.parts());
    }
    if (argument.value() instanceof Value.Complex z) {
      return switch (function.name) {
        case "sqrt" -> ComplexArithmetic.apply(Expression.Operator.POWER, z, Value.of(0.5), span);
        case "exp" -> ComplexArithmetic.polar(Math.exp(z.real()), z.imaginary(), span);
        case "abs" -> Value.of(ComplexArithmetic.magnitude(z));
        case "real" -> Value.of(z.real());
        case "imag" -> Value.of(z.imaginary());
        case "conj" -> new Value.Complex(z.real(), -z.imaginary());
        default -> throw argument.mustBe("a real number", null);
      };
    }
    if (!(argument.value() instanceof Value.Symbolic) && !argument.asQuantity().isBare()) {
      throw argument.mustBe("a plain number", "divide by a unit to drop it, as in x / (1 W)");
    }
    NamedFunction atom = atom().orElse(null);
    if (atom == null) {
      return function.name.equals("imag") ? Value.of(0) : argument.value();
    } else if (argument.value() instanceof Value.Symbolic symbolic) {
      return Symbols.of(call(atom, symbolic.formula()), span);
    }
    double x = argument.asQuantity().value();
    return Value.of(Arithmetic.check(atom.value(new double[] {x}), Double.isInfinite(x), span));
  }
}
