package io.swipt.internal.language.evaluation;

import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.Shared;
import io.swipt.internal.syntax.Diagnostic;
import io.swipt.internal.syntax.DiagnosticException;
import io.swipt.internal.syntax.Expression;
import io.swipt.internal.syntax.Span;
import io.swipt.internal.syntax.Statement;
import io.swipt.internal.text.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Names and their values. Evaluating throws {@link DiagnosticException}. Any number of threads may
 * read a scope once nothing more is defined in it.
 */
public final class Scope {
  /** The name of the variable for a sum that no let names. */
  public static final String UNNAMED_SUM = "sum";

  /** A let that follows the trials, and so is evaluated in each. */
  public record Deferred(Statement.Let let, Scope scope) implements Value.Opaque {
    @Override
    public String describe() {
      return "a value that follows the trials";
    }
  }

  /** A name whose definition failed throws that error again, so it causes no second one. */
  private record Failed(Diagnostic cause) implements Value.Opaque {
    @Override
    public String describe() {
      return cause.message();
    }
  }

  private final @Nullable Scope parent;
  private final Context context;

  /** The value of the index that this scope binds, or its position if that value is no number. */
  private Value.@Nullable Quantity index;

  private final Map<String, Value> values = new LinkedHashMap<>(2);

  private Scope(@Nullable Scope parent, Context context) {
    this.parent = parent;
    this.context = context;
  }

  /** Returns a scope with {@code inf}, {@code pi} and the mathematical functions. */
  public static Scope standard() {
    return standard(Map.of());
  }

  /** Returns the standard scope with further functions. */
  public static Scope standard(Map<String, ExternalFunction> functions) {
    Scope scope = new Scope(null, new Context(functions, null, false, null));
    scope.define("inf", Value.of(Double.POSITIVE_INFINITY));
    scope.define("pi", Value.of(Math.PI));
    return scope;
  }

  /** Returns an empty scope inside this one. */
  public Scope child() {
    return new Scope(this, context);
  }

  /** Returns a scope inside this one in which draws have the values of one trial. */
  public Scope during(Occasion occasion) {
    return new Scope(this, context.with(occasion, context.recipient()));
  }

  /** Returns the scope of a model, which has a budget, and where a unit only converts to SI. */
  public Scope inModel() {
    return new Scope(
        this, new Context(context.functions(), new Budget("the model"), true, context.occasion()));
  }

  /** Returns the scope of a formulation, which has a budget. */
  public Scope inFormulation() {
    return new Scope(
        this, new Context(context.functions(), new Budget("the formulation"), false, null));
  }

  /**
   * Returns a scope inside this one whose draws, within a statement, are given to a name. Without
   * one, the statement's words tell its draws from others, wherever its line moves.
   */
  public Scope givenTo(@Nullable String name, Span statement) {
    return new Scope(this, context.with(context.occasion(), new Recipient(name, statement, true)));
  }

  /** Does the same for drawn numbers alone, unless this scope's draws already have a name. */
  public Scope numbersGivenTo(String name, Span statement) {
    return context.recipient() != null
        ? this
        : new Scope(this, context.with(context.occasion(), new Recipient(name, statement, false)));
  }

  /** Returns a scope inside this one whose draws are those of one element of an array. */
  public Scope atElement(int position) {
    return withIndex("", Value.of(position), position);
  }

  /** Returns what tells a channel inside a model from every other. Outside a model it is empty. */
  public String channelStream(Expression.Call draw) {
    Recipient recipient = context.recipient();
    return recipient == null || !recipient.inModel() ? "" : recipient.stream(draw, indices());
  }

  /** Returns what tells a drawn number from every other. */
  public String numberStream(Expression.Call draw) {
    Recipient recipient = context.recipient();
    return (recipient == null ? new Recipient("", draw.span(), false) : recipient)
        .stream(draw, indices());
  }

  /** Returns the values of the indices that are bound here, outermost first, as in "2,1". */
  public String indices() {
    String outer = parent == null ? "" : parent.indices();
    return index == null
        ? outer
        : (outer.isEmpty() ? "" : outer + ",") + Numbers.exact(index.value());
  }

  public @Nullable Budget budget() {
    return context.budget();
  }

  public DeclaredMatrix.Register matrices() {
    return context.matrices();
  }

  public @Nullable Occasion occasion() {
    return context.occasion();
  }

  /** Returns the error for a value that follows the trials, where there is no trial. */
  public static DiagnosticException needsTrial(Span span) {
    return new DiagnosticException(
            span,
            "this changes from trial to trial, so only a model or a problem can compute with it",
            "pick one for good, with trial = 1 in a draw or index = 1 in a file")
        .about(Diagnostic.Topic.NEEDS_TRIAL);
  }

  /** Returns the numbers of a channel, and any other value as it is. */
  public Value open(Value value, Span span) {
    return value instanceof Value.Numeric numeric ? numeric.numbers(this, span) : value;
  }

  boolean isInBlock() {
    return context.budget() != null;
  }

  public boolean convertsUnits() {
    return context.convertsUnits();
  }

  /** Returns a quantity without its unit, where a unit only converts to SI. */
  Value plain(Value value) {
    return context.convertsUnits() && value instanceof Value.Quantity quantity && !quantity.isBare()
        ? Value.of(quantity.value())
        : value;
  }

  /** Marks a sum in a formulation as one that may get a variable, as the total power needs to. */
  Formula shared(Formula sum) {
    return isInBlock() && !convertsUnits() && !sum.isDiscrete()
        ? Formula.call(new Shared(UNNAMED_SUM, 2), List.of(sum), null)
        : sum;
  }

  Scope withIndex(String name, Value value, int position) {
    Scope child = child();
    child.define(name, value);
    child.index = value instanceof Value.Quantity number ? number : Value.of(position);
    return child;
  }

  /** Returns the value of a name, which a let that follows the trials has only in one. */
  Optional<Value> valueOf(Expression.Reference reference) {
    Optional<Value> found = find(reference.name());
    if (!(found.orElse(null) instanceof Deferred deferred)) {
      return found;
    }
    Occasion occasion = context.occasion();
    if (occasion == null) {
      throw needsTrial(reference.span());
    }
    return Optional.of(
        occasion.remembered(
            deferred, () -> deferred.scope.during(occasion).evaluate(deferred.let)));
  }

  public void define(String name, Value value) {
    values.put(name, value);
  }

  /** Defines a name whose value is unknown because of an error. */
  public void defineFailed(String name, Diagnostic cause) {
    define(name, new Failed(cause));
  }

  public boolean has(String name) {
    return lookUp(name) != null;
  }

  public Optional<Value> find(String name) {
    Value value = lookUp(name);
    if (value instanceof Failed failed) {
      throw new DiagnosticException(failed.cause());
    }
    return Optional.ofNullable(value);
  }

  /** Returns the value of a name, unless it has none or its definition failed. */
  public Optional<Value> findIfSound(String name) {
    return Optional.ofNullable(lookUp(name)).filter(value -> !(value instanceof Failed));
  }

  /** Returns the names, innermost first. */
  public List<String> names() {
    List<String> names = new ArrayList<>();
    for (Scope scope = this; scope != null; scope = scope.parent) {
      names.addAll(scope.values.keySet());
    }
    return names;
  }

  public Value evaluate(Expression expression) {
    return new Evaluator(expression.span()).evaluate(expression, this);
  }

  /** Returns what a {@code let} defines, which is a list if it has indices. */
  public Value evaluate(Statement.Let let) {
    try {
      return new Evaluator(let.value().span())
          .table(let.indices(), let.value(), numbersGivenTo(let.name().text(), let.span()));
    } catch (DiagnosticException failure) {
      if (failure.diagnostic().topic() != Diagnostic.Topic.NEEDS_TRIAL) {
        throw failure;
      }
      return new Deferred(let, this);
    }
  }

  /** Evaluates an expression for a purpose that errors will name. */
  public Located evaluate(String purpose, Expression expression) {
    return new Located(purpose, evaluate(expression), expression.span());
  }

  Map<String, ExternalFunction> functions() {
    return context.functions();
  }

  private @Nullable Value lookUp(String name) {
    for (Scope scope = this; scope != null; scope = scope.parent) {
      Value value = scope.values.get(name);
      if (value != null) {
        return value;
      }
    }
    return null;
  }
}
