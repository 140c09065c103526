package io.swipt.internal.language.strategy;

import io.swipt.InvalidInputException;
import io.swipt.Solver;
import io.swipt.Strategy;
import io.swipt.internal.engine.method.Convex;
import io.swipt.internal.engine.method.ModelMethod;
import io.swipt.internal.language.binding.Declarations;
import io.swipt.internal.language.binding.Labels;
import io.swipt.internal.language.binding.OptionValues;
import io.swipt.internal.language.binding.Report;
import io.swipt.internal.language.evaluation.Scope;
import io.swipt.internal.language.model.GivenValue;
import io.swipt.internal.language.problem.Link;
import io.swipt.internal.link.solve.Planner;
import io.swipt.internal.plugins.AddedLater;
import io.swipt.internal.plugins.Registry;
import io.swipt.internal.syntax.Argument;
import io.swipt.internal.syntax.DiagnosticException;
import io.swipt.internal.syntax.Limits;
import io.swipt.internal.syntax.Name;
import io.swipt.internal.syntax.Span;
import io.swipt.internal.syntax.Statement;
import io.swipt.internal.syntax.StrategyExpression;
import io.swipt.spi.Backend;
import io.swipt.spi.Method;
import io.swipt.spi.Plugin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/** Resolves the names and options of strategies. */
public final class StrategyBinder {
  private static final int MOST_STEPS = 100;

  private final Registry registry;
  private final Planner planner;
  private final Declarations declarations;
  private final FormulationBinder formulations;
  private final Report report;
  private final Map<String, Optional<Strategy>> declared = new HashMap<>();
  private final IdentityHashMap<BoundStrategy, Solver> solvers = new IdentityHashMap<>();
  private final List<String> resolving = new ArrayList<>();
  private int depth;

  /** Whether the strategy being bound is for a model, which decides what hints suggest. */
  private boolean forModel;

  public StrategyBinder(Registry registry, Declarations declarations, Report report) {
    this.registry = registry;
    this.planner = new Planner(registry);
    this.declarations = declarations;
    this.formulations = new FormulationBinder(registry, declarations.constants, report);
    this.report = report;
  }

  public BoundStrategy bind(StrategyExpression written, Scope scope, boolean forModel) {
    this.forModel = forModel;
    return new BoundStrategy(Labels.of(written), strategy(written, scope), written.span());
  }

  /** Returns the solver of a strategy, or throws if it does not suit a problem. */
  public Solver solver(BoundStrategy bound, Link link) {
    for (Strategy.Step step : bound.strategy().steps()) {
      if (isForModels(step)) {
        throw new InvalidInputException(
            step.name() + " solves models, and this is a problem",
            "use exact, or state the problem in a model block");
      }
    }
    planner.check(bound.strategy(), link.sketch());
    return solvers.computeIfAbsent(bound, key -> planner.prepare(key.strategy()));
  }

  private boolean isForModels(Strategy.Step step) {
    return registry.methodOf(step).isEmpty();
  }

  /** Checks the strategies and formulations that nothing uses too. */
  public void checkDeclarations() {
    for (Statement.StrategyDeclaration strategy : declarations.strategies.values()) {
      refuseMethodName(strategy.name());
      report.check(strategy.span(), () -> declared(strategy.name(), strategy.value()));
    }
    for (Statement.Block formulation : declarations.formulations.values()) {
      refuseMethodName(formulation.name());
      report.check(formulation.name().span(), () -> formulations.checkIfUnused(formulation));
    }
  }

  private void refuseMethodName(Name name) {
    if (method(name.text()).isPresent()) {
      report.error(name.span(), "'" + name.text() + "' is already a method", "choose another name");
    }
  }

  private Strategy strategy(StrategyExpression written, Scope scope) {
    try {
      if (++depth > Limits.NESTING) {
        throw tooLong(written.span());
      } else if (written instanceof StrategyExpression.Then then) {
        return pair(then.first(), then.second(), scope, Strategy::then);
      } else if (written instanceof StrategyExpression.Else fallback) {
        return pair(fallback.first(), fallback.second(), scope, Strategy::orElse);
      } else if (written instanceof StrategyExpression.On on) {
        return on(on, scope);
      } else if (written instanceof StrategyExpression.Giving giving) {
        return giving(giving, scope);
      }
      return named((StrategyExpression.Named) written, scope);
    } finally {
      depth--;
    }
  }

  private Strategy pair(
      StrategyExpression first,
      StrategyExpression second,
      Scope scope,
      BinaryOperator<Strategy> join) {
    Optional<Strategy> left = report.attempt(first.span(), () -> strategy(first, scope));
    Strategy right = strategy(second, scope);
    Strategy joined = join.apply(orSilence(left), right);
    if (joined.steps().size() > MOST_STEPS) {
      throw tooLong(first.span().to(second.span()));
    }
    return joined;
  }

  private Strategy named(StrategyExpression.Named named, Scope scope) {
    String name = named.name().text();
    Optional<Method> method = method(name);
    if (method.isPresent()) {
      Map<String, Object> options =
          OptionValues.of(method.get(), named.arguments(), scope, named.span(), report);
      return withOptions(Strategy.method(name), options);
    }
    Statement.Block formulation = declarations.formulations.get(name);
    if (formulation != null) {
      return formulations.bind(formulation, named, scope);
    }
    Statement.StrategyDeclaration strategy = declarations.strategies.get(name);
    // The methods for models came later, so a name of the user's own wins over them.
    ModelMethod forModels =
        strategy == null || resolving.contains(name) ? ModelMethod.find(name).orElse(null) : null;
    if (forModels != null) {
      return withOptions(
          Strategy.method(name),
          OptionValues.of(forModels, named.arguments(), scope, named.span(), report));
    }
    if (strategy == null) {
      List<? extends Plugin> suitable = forModel ? ModelMethod.all() : registry.methods();
      List<String> known = new ArrayList<>(suitable.stream().map(Plugin::name).toList());
      known.addAll(forModel ? Set.of() : declarations.formulations.keySet());
      known.addAll(declarations.strategies.keySet());
      if (registry.backends().stream().anyMatch(backend -> backend.name().equals(name))) {
        throw new DiagnosticException(
            named.name().span(),
            "'" + name + "' is a back end, not a method",
            "write, for example, " + usual() + " on " + name);
      }
      Optional<String> hint = OtherSolvers.hint(name, usual(), registry);
      if (hint.isPresent()) {
        throw new DiagnosticException(
            named.name().span(), "'" + name + "' is a solver, not a method", hint.get());
      }
      throw declarations.unknown("method", named.name(), known);
    }
    if (!named.arguments().isEmpty()) {
      throw new DiagnosticException(
          named.span(),
          "the strategy '" + name + "' takes no options",
          "give them to the methods in its declaration");
    }
    return declared(named.name(), strategy.value());
  }

  static Strategy.Step withOptions(Strategy.Step plain, Map<String, Object> options) {
    Strategy.Step step = plain;
    for (Map.Entry<String, Object> option : options.entrySet()) {
      step = step.with(option.getKey(), option.getValue());
    }
    return step;
  }

  private Strategy declared(Name name, StrategyExpression value) {
    if (resolving.contains(name.text())) {
      throw new DiagnosticException(
          name.span(), "the strategy '" + name.text() + "' is defined in terms of itself");
    }
    Optional<Strategy> strategy = declared.get(name.text());
    if (strategy == null) {
      resolving.add(name.text());
      strategy = report.attempt(value.span(), () -> strategy(value, declarations.constants));
      resolving.remove(resolving.size() - 1);
      declared.put(name.text(), strategy);
    }
    return orSilence(strategy);
  }

  private Strategy on(StrategyExpression.On on, Scope scope) {
    Optional<Strategy> inner = report.attempt(on.span(), () -> strategy(on.strategy(), scope));
    Span span = on.backend().span();
    Backend backend =
        Report.at(span, () -> backend(on, inner.map(this::wantsBackend).orElse(false)));
    Map<String, Object> options = OptionValues.of(backend, on.arguments(), scope, span, report);
    if (!wantsBackend(orSilence(inner))) {
      throw new DiagnosticException(
          span,
          "'" + Labels.of(on.strategy()) + "' needs no back end",
          "remove 'on " + backend.name() + "', or use a method such as " + usual());
    }
    return eachStep(
        orSilence(inner), step -> wantsBackend(step) ? step.on(backend.name(), options) : step);
  }

  private Backend backend(StrategyExpression.On on, boolean wanted) {
    String name = on.backend().text();
    try {
      return registry.backend(name);
    } catch (InvalidInputException unknown) {
      String method = wanted ? Labels.of(on.strategy()) : usual();
      throw OtherSolvers.hint(name, method, registry)
          .map(hint -> new InvalidInputException(unknown.getMessage(), hint))
          .orElse(unknown);
    }
  }

  private String usual() {
    return forModel ? Convex.NAME : "misocp";
  }

  /**
   * Holds variables in each step, or starts the first from them, except where a step has values of
   * its own.
   */
  private Strategy giving(StrategyExpression.Giving giving, Scope scope) {
    Strategy inner = strategy(giving.strategy(), scope);
    if (giving.values().isEmpty()) {
      throw new DiagnosticException(
          giving.span(),
          giving.holds() ? "this holds nothing" : "this gives no start",
          "write " + giving.keyword() + " (VARIABLE = VALUE)");
    }
    Set<String> seen = new HashSet<>();
    for (Argument argument : giving.values()) {
      Name name = argument.name();
      if (name == null || !seen.add(name.text())) {
        throw new DiagnosticException(
            argument.span(),
            name == null
                ? "this value needs the name of a variable"
                : "'" + name.text() + "' is given twice",
            "write " + giving.keyword() + " (VARIABLE = VALUE, ...)");
      }
      GivenValue given = new GivenValue(name, argument.value(), scope);
      inner =
          giving.holds()
              ? eachStep(
                  inner,
                  step ->
                      step.fixed().containsKey(name.text())
                          ? step
                          : step.fixing(name.text(), given))
              : eachFirstStep(
                  inner,
                  step ->
                      step.start().containsKey(name.text())
                          ? step
                          : step.starting(name.text(), given));
    }
    return inner;
  }

  /** Leaves out the steps that start from the answer before {@code then}. */
  private static Strategy eachFirstStep(Strategy strategy, UnaryOperator<Strategy.Step> change) {
    if (strategy instanceof Strategy.Then then) {
      return eachFirstStep(then.first(), change).then(then.second());
    } else if (strategy instanceof Strategy.Else pair) {
      return eachFirstStep(pair.first(), change).orElse(eachFirstStep(pair.second(), change));
    }
    return change.apply((Strategy.Step) strategy);
  }

  private static Strategy eachStep(Strategy strategy, UnaryOperator<Strategy.Step> change) {
    if (strategy instanceof Strategy.Then then) {
      return eachStep(then.first(), change).then(eachStep(then.second(), change));
    } else if (strategy instanceof Strategy.Else pair) {
      return eachStep(pair.first(), change).orElse(eachStep(pair.second(), change));
    }
    return change.apply((Strategy.Step) strategy);
  }

  /** Returns whether any step uses a back end and has none yet. */
  private boolean wantsBackend(Strategy strategy) {
    return strategy.steps().stream()
        .anyMatch(step -> step.backend().isEmpty() && usesBackend(step));
  }

  private boolean usesBackend(Strategy.Step step) {
    return registry
        .methodOf(step)
        .map(Method::usesBackend)
        .orElseGet(
            () ->
                ModelMethod.find(step.name()).orElseThrow().backend() != ModelMethod.Need.NOTHING);
  }

  private Optional<Method> method(String name) {
    boolean isOwn =
        declarations.formulations.containsKey(name)
            || (declarations.strategies.containsKey(name) && !resolving.contains(name));
    for (Method method : registry.methods()) {
      if (method.name().equals(name) && !(isOwn && method instanceof AddedLater)) {
        return Optional.of(method);
      }
    }
    return Optional.empty();
  }

  private static Strategy orSilence(Optional<Strategy> strategy) {
    return strategy.orElseThrow(() -> new DiagnosticException(Report.SILENT));
  }

  private static DiagnosticException tooLong(Span span) {
    return new DiagnosticException(span, "a strategy can have at most " + MOST_STEPS + " steps");
  }
}
