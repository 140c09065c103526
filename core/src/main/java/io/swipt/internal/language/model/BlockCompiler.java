package io.swipt.internal.language.model;

import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.MatrixVariable;
import io.swipt.internal.engine.formula.Requirement;
import io.swipt.internal.engine.formula.Shapes;
import io.swipt.internal.engine.formula.Shared;
import io.swipt.internal.engine.formula.WrittenModel;
import io.swipt.internal.language.evaluation.Budget;
import io.swipt.internal.language.evaluation.Indices;
import io.swipt.internal.language.evaluation.Lists;
import io.swipt.internal.language.evaluation.Located;
import io.swipt.internal.language.evaluation.Parts;
import io.swipt.internal.language.evaluation.Scope;
import io.swipt.internal.language.evaluation.Symbols;
import io.swipt.internal.language.evaluation.Value;
import io.swipt.internal.language.evaluation.Written;
import io.swipt.internal.linalg.Triangle;
import io.swipt.internal.syntax.Diagnostic;
import io.swipt.internal.syntax.DiagnosticException;
import io.swipt.internal.syntax.Expression;
import io.swipt.internal.syntax.Name;
import io.swipt.internal.syntax.Span;
import io.swipt.internal.syntax.Statement;
import io.swipt.internal.text.Numbers;
import io.swipt.internal.text.Spelling;
import io.swipt.model.Variable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads the statements of a model or a formulation into variables, requirements and an objective.
 */
final class BlockCompiler {
  /** In a formulation the total power needs a variable; in a model only a long sum is worth one. */
  private static final int SHORTEST_SHARED_IN_A_MODEL = 32;

  /** An entry of a matrix variable takes the memory of this many terms. */
  private static final long TERMS_FOR_EACH_ENTRY = 4;

  private final boolean isModel;
  private final String kind;
  private final Scope scope;
  private final Budget budget;
  private final Set<String> declared = new HashSet<>();
  private final Map<Span, Diagnostic> errors = new LinkedHashMap<>();
  private final List<Variable> variables = new ArrayList<>();
  private final List<Integer> complexes = new ArrayList<>();
  private final Requirements requirements;
  private final Map<String, Value> arrays = new LinkedHashMap<>();
  private final Map<String, Value> reports = new LinkedHashMap<>();
  private Statement.@Nullable Objective goal;
  private @Nullable Formula objective;
  private Statement.@Nullable Answer answer;

  /** Reads a block in a scope that has its budget and its parameters. */
  BlockCompiler(Statement.Block block, Scope scope) {

    this.scope = scope;
    isModel = block.kind() == Statement.BlockKind.MODEL;
    kind = Spelling.word(block.kind());
    budget = Objects.requireNonNull(scope.budget());
    requirements = new Requirements(scope, isModel);
    block.parameters().forEach(parameter -> attempt(() -> declare(parameter.name())));
    block.body().forEach(statement -> attempt(() -> read(statement)));
  }

  /** Runs work unless the block has grown too large, and keeps its error. */
  void attempt(Runnable work) {
    try {
      if (!budget.isSpent() || errors.isEmpty()) {
        work.run();
      }
    } catch (DiagnosticException e) {
      errors.putIfAbsent(e.diagnostic().span(), e.diagnostic());
    }
  }

  /** Returns the errors, one for each place. */
  List<Diagnostic> errors() {
    return List.copyOf(errors.values());
  }

  /** Returns each declared variable, as a number or nested lists of them. */
  Map<String, Value> arrays() {
    return arrays;
  }

  Map<String, Value> reports() {
    return reports;
  }

  Statement.@Nullable Answer answer() {
    return answer;
  }

  /** Returns the model, with an objective to minimise if it states none. */
  WrittenModel written(Formula usualObjective) {
    return new WrittenModel(
        List.copyOf(variables),
        objective == null ? usualObjective : objective,
        goal != null && goal.maximize(),
        requirements.all(),
        new Shapes(List.copyOf(complexes), scope.matrices().all()));
  }

  Variable addVariable(String name, double lower, double upper, boolean whole) {
    Variable variable = new Variable(variables.size(), name, lower, upper, whole);
    variables.add(variable);
    return variable;
  }

  void addRequirement(Requirement requirement) {
    requirements.add(requirement);
  }

  private void read(Statement statement) {
    if (statement instanceof Statement.Variable variable) {
      arrays.put(
          variable.name().text(),
          define(
              variable.name(),
              () ->
                  Indices.table(
                      variable.indices(),
                      drawing(variable.name(), variable),
                      inner -> variable(variable, inner))));
    } else if (statement instanceof Statement.Let let) {
      define(let.name(), () -> shared(let.name().text(), drawing(let.name(), let).evaluate(let)));
    } else if (statement instanceof Statement.Require require) {
      requirements.add(require);
    } else if (statement instanceof Statement.RequireSemidefinite require) {
      requirements.add(require);
    } else if (statement instanceof Statement.Objective given) {
      objective(given);
    } else if (statement instanceof Statement.Reported report && isModel) {
      report(report.definition());
    } else if (statement instanceof Statement.Answer given && !isModel) {
      if (answer != null) {
        throw new DiagnosticException(given.span(), "a formulation has only one answer");
      }
      answer = given;
    } else if (statement instanceof Statement.Broken broken) {
      if (broken.name() != null) {
        scope.defineFailed(broken.name().text(), broken.cause());
      }
      throw new DiagnosticException(broken.cause());
    } else {
      throw new DiagnosticException(
          statement.span(),
          "this does not belong in a " + kind,
          "a "
              + kind
              + " holds var, let, minimize, require and "
              + (isModel ? "report" : "answer"));
    }
  }

  private Scope drawing(Name name, Statement statement) {
    return isModel ? scope.givenTo(name.text(), statement.span()) : scope;
  }

  private void declare(Name name) {
    if (!isModel && Predefined.MEANINGS.containsKey(name.text())) {
      throw new DiagnosticException(
          name.span(), "'" + name.text() + "' comes from the problem", "choose another name");
    }
    if (!declared.add(name.text())) {
      throw new DiagnosticException(
          name.span(), "'" + name.text() + "' is already defined", "choose another name");
    }
  }

  private Value define(Name name, Supplier<Value> definition) {
    declare(name);
    try {
      Value value = definition.get();
      scope.define(name.text(), value);
      return value;
    } catch (DiagnosticException e) {
      scope.defineFailed(name.text(), e.diagnostic());
      throw e;
    }
  }

  /** Marks each sum of a let as one that may get a variable of the let's name. */
  private Value shared(String name, Value value) {
    if (value instanceof Value.Items list && holdsSums(list)) {
      List<Value> elements = new ArrayList<>();
      String stem = name.endsWith("]") ? name.substring(0, name.length() - 1) + "," : name + "[";
      list.elements()
          .forEach(element -> elements.add(shared(stem + (elements.size() + 1) + "]", element)));
      return new Value.Items(elements, list.depth());
    }
    if (!(value instanceof Value.Symbolic symbolic) || !holdsSums(value)) {
      return value;
    }
    Formula formula = symbolic.formula();
    Formula sum = formula.is(Formula.Kind.CALL) ? formula.operand(0) : formula;
    return new Value.Symbolic(
        Formula.call(
            new Shared(name, isModel ? SHORTEST_SHARED_IN_A_MODEL : 2), List.of(sum), null));
  }

  private boolean holdsSums(Value value) {
    if (value instanceof Value.Items list) {
      return !Lists.isProduct(list) && list.elements().stream().anyMatch(this::holdsSums);
    }
    return value instanceof Value.Symbolic symbolic
        && ((symbolic.formula().is(Formula.Kind.SUM)
                && !symbolic.formula().isDiscrete()
                && (!isModel || symbolic.formula().size() >= SHORTEST_SHARED_IN_A_MODEL))
            || (symbolic.formula().is(Formula.Kind.CALL)
                && symbolic.formula().atom() instanceof Shared shared
                && shared.name().equals(Scope.UNNAMED_SUM)));
  }

  private Value variable(Statement.Variable declaration, Scope inner) {
    String name = declaration.name().text() + Requirements.suffix(inner.indices());
    boolean complex = declaration.domain() == Statement.Domain.COMPLEX;
    Expression order = declaration.order();
    if (order != null) {
      Triangle shape =
          new Triangle(
              (int)
                  inner
                      .evaluate("the order of a matrix", order)
                      .asWhole(1, MatrixVariable.LARGEST_ORDER),
              complex);
      budget.spend(TERMS_FOR_EACH_ENTRY * shape.size(), 0, order.span());
      return scope.matrices().declare(name, shape, variables, declaration.span());
    } else if (complex) {
      complexes.add(variables.size());
      return new Value.ComplexSymbolic(new Parts(free(name + ".real"), free(name + ".imag")));
    }
    boolean binary = declaration.domain() == Statement.Domain.BINARY;
    boolean whole = declaration.domain() != Statement.Domain.CONTINUOUS;
    double lower = binary ? 0 : Double.NEGATIVE_INFINITY;
    double upper = binary ? 1 : Double.POSITIVE_INFINITY;
    Expression.Range bounds = declaration.bounds();
    if (bounds != null) {
      double from = bound(bounds.from(), inner);
      double to = bound(bounds.to(), inner);
      lower = Math.max(lower, whole ? Math.ceil(from) : from) + 0.0;
      upper = Math.min(upper, whole ? Math.floor(to) : to) + 0.0;
      if (lower > upper || (lower == upper && Double.isInfinite(lower))) {
        boolean oneUnit =
            bounds.to() instanceof Expression.WithUnit
                && !(bounds.from() instanceof Expression.WithUnit);
        throw new DiagnosticException(
            bounds.span(),
            name + " can take no value from " + Numbers.exact(from) + " to " + Numbers.exact(to),
            oneUnit ? "here a unit belongs to one end, so give each end its own" : null);
      }
    }
    return new Value.Symbolic(Formula.of(addVariable(name, lower, upper, whole)));
  }

  private Formula free(String name) {
    return Formula.of(addVariable(name, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false));
  }

  private static double bound(Expression bound, Scope inner) {
    Formula formula = Symbols.formula(inner.evaluate("the end of a range", bound));
    if (!formula.is(Formula.Kind.CONSTANT)) {
      throw new DiagnosticException(
          bound.span(), "a range cannot depend on a variable", "state that limit with require");
    }
    return formula.constant();
  }

  private void objective(Statement.Objective given) {
    if (goal != null) {
      throw new DiagnosticException(given.span(), "a " + kind + " has only one objective");
    }
    goal = given;
    Span span = given.value().span();
    Formula formula =
        Symbols.formula(
            (isModel ? scope.givenTo("minimize", given.span()) : scope)
                .evaluate("the objective", given.value()));
    if (!Double.isFinite(formula.constant())) {
      throw new DiagnosticException(span, "the objective must be finite");
    }
    objective = Formula.sum(0, new double[] {1}, new Formula[] {formula}, new Written(span));
  }

  private void report(Statement.Let report) {
    Name name = report.name();
    if (reports.containsKey(name.text())) {
      throw new DiagnosticException(
          name.span(), "the report '" + name.text() + "' appears twice", "rename one");
    }
    Supplier<Value> definition = () -> drawing(name, report).evaluate(report);
    Value value = declared.contains(name.text()) ? definition.get() : define(name, definition);
    Lists.forEachEntry(
        value,
        "",
        (indices, entry) -> {
          if (!(entry.hasVariables()
              || entry instanceof Value.Quantity
              || entry instanceof Value.Complex)) {
            throw new Located("a report", entry, report.value().span())
                .mustBe("a number, or lists of numbers", null);
          }
        });
    reports.put(name.text(), value);
  }
}
