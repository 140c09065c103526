package io.swipt.internal.language.solve;

import io.swipt.Solver;
import io.swipt.Strategy;
import io.swipt.internal.engine.formula.Refusal;
import io.swipt.internal.engine.method.ModelPlan;
import io.swipt.internal.language.binding.Arguments;
import io.swipt.internal.language.binding.Declarations;
import io.swipt.internal.language.binding.Imports;
import io.swipt.internal.language.binding.Labels;
import io.swipt.internal.language.binding.Report;
import io.swipt.internal.language.channel.ChannelValue;
import io.swipt.internal.language.channel.Trial;
import io.swipt.internal.language.channel.TrialInput;
import io.swipt.internal.language.evaluation.Scope;
import io.swipt.internal.language.model.ModelTemplate;
import io.swipt.internal.language.model.Refusals;
import io.swipt.internal.language.model.StatedModel;
import io.swipt.internal.language.problem.DrawnLinks;
import io.swipt.internal.language.problem.Link;
import io.swipt.internal.language.problem.ProblemTemplate;
import io.swipt.internal.language.strategy.BoundStrategy;
import io.swipt.internal.language.strategy.StrategyBinder;
import io.swipt.internal.plugins.Registry;
import io.swipt.internal.syntax.DiagnosticException;
import io.swipt.internal.syntax.Expression;
import io.swipt.internal.syntax.Source;
import io.swipt.internal.syntax.Span;
import io.swipt.internal.syntax.Statement;
import io.swipt.internal.syntax.StrategyExpression;
import io.swipt.internal.syntax.Syntax;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Binds {@code solve} statements, alone or at the points of an experiment. */
public final class SolveBinder {
  private final Registry registry;
  private final Supplier<ModelPlan> standardPlan;
  private final Declarations declarations;
  private final StrategyBinder strategies;
  private final Report report;
  private final Map<String, ProblemTemplate> problems = new LinkedHashMap<>();
  private final Map<String, ModelTemplate> models = new LinkedHashMap<>();
  private final Set<String> usedModels = new HashSet<>();
  private final @Nullable List<StrategyExpression> replacement;

  public SolveBinder(
      Registry registry,
      Supplier<ModelPlan> standardPlan,
      Declarations declarations,
      StrategyBinder strategies,
      @Nullable Source using,
      Report report) {
    this.registry = registry;
    this.standardPlan = standardPlan;
    this.declarations = declarations;
    this.strategies = strategies;
    this.report = report;
    declarations.problems.forEach(
        (name, block) ->
            problems.put(name, new ProblemTemplate(block, declarations.constants, report)));
    declarations.models.forEach(
        (name, block) -> models.put(name, new ModelTemplate(block, declarations.constants)));
    this.replacement = using == null ? null : parse(using, report);
  }

  public Solve single(Statement.Solve solve) {
    int before = report.failures();
    Scope scope = declarations.constants;
    List<BoundStrategy> bound = strategies(solve, scope);
    String occasion =
        solve.arguments().isEmpty() ? "" : " (for the solve on line " + solve.span().line() + ")";
    Use use =
        new Use(
            solve,
            Labels.of(solve.arguments()),
            arguments(solve),
            scope,
            occasion,
            false,
            OptionalLong.empty());
    Solve checked = bind(use, bound);
    for (TrialInput input : checked.inputs()) {
      if (input instanceof ChannelValue.Stored stored && stored.count() > 1) {
        throw new DiagnosticException(
            stored.span(),
            stored.file().name() + " holds " + stored.count() + " matrices, but a solve takes one",
            "pick one with index = 1, or walk them all in an experiment");
      }
    }
    report.stopIfFailedSince(before);
    return checked;
  }

  /**
   * One use of a problem or a model.
   *
   * @param shown its arguments as results show them
   * @param occasion which use this is, to end the messages that depend on it
   * @param isSwept whether it is a point of a sweep, on which its strategies can depend too
   * @param seed the seed of its experiment, if that has one
   */
  public record Use(
      Statement.Solve solve,
      String shown,
      Map<String, Expression> arguments,
      Scope scope,
      String occasion,
      boolean isSwept,
      OptionalLong seed) {}

  /** Returns the solve, and reports the strategies that do not suit it. */
  public Solve bind(Use use, List<BoundStrategy> bound) {
    ModelTemplate model = models.get(use.solve.problem().text());
    return model != null ? bindModel(model, use, bound) : bindProblem(use, bound);
  }

  private ProblemSolve bindProblem(Use use, List<BoundStrategy> bound) {
    ProblemTemplate template = problem(use.solve);
    Scope parameters =
        template.parameters().bind(use.arguments, use.scope, use.solve.problem().span());
    Trial first = new Trial(1, use.seed, report);
    Link link = template.instantiate(parameters, use.arguments, use.occasion, first);
    DrawnLinks drawn =
        first.hasDrawn() ? new DrawnLinks(template, parameters, first.inputs(), use.seed) : null;
    List<Solver> solvers = new ArrayList<>();
    for (BoundStrategy strategy : bound) {
      report.during(
          use.isSwept ? use.occasion : "",
          () ->
              report
                  .attempt(strategy.span(), () -> strategies.solver(strategy, link))
                  .ifPresent(solvers::add));
    }
    return new ProblemSolve(
        use.solve.problem().text(), use.shown, link, drawn, bound, solvers, use.solve.span());
  }

  private ModelSolve bindModel(ModelTemplate template, Use use, List<BoundStrategy> bound) {
    List<String> labels = new ArrayList<>(bound.stream().map(BoundStrategy::label).toList());
    boolean isFirst = usedModels.isEmpty();
    usedModels.add(template.name().text());
    Function<Trial, StatedModel> compiler =
        trial -> template.instantiate(use.arguments, use.scope, use.solve.problem().span(), trial);
    Trial first = new Trial(1, use.seed, report);
    List<StatedModel> compiled = new ArrayList<>();
    List<ModelPlan> plans = new ArrayList<>();
    report.during(
        use.occasion,
        () -> {
          StatedModel model = compiler.apply(first);
          compiled.add(model);
          if (written(use.solve).isEmpty()) {
            plans.add(standardPlan.get());
            labels.add(road(plans.get(0), model, use.solve.problem().span()));
          }
          for (BoundStrategy strategy : bound) {
            report
                .attempt(strategy.span(), () -> new ModelPlan(strategy.strategy(), registry))
                .ifPresent(
                    plan -> {
                      plans.add(plan);
                      Refusals.check(plan, model, strategy.span(), report);
                    });
          }
        });
    StatedModel model = compiled.get(0);
    return new ModelSolve(
        template.name().text(),
        use.shown,
        compiler,
        new AtomicReference<>(isFirst ? model : null),
        labels,
        plans,
        model.written().maximize(),
        model.scalarReports(),
        first.inputs(),
        use.seed,
        use.solve.span());
  }

  private String road(ModelPlan standard, StatedModel model, Span span) {
    try {
      return standard.road(model);
    } catch (Refusal refusal) {
      Refusals.diagnostics(refusal, span).forEach(report::add);
      return "";
    }
  }

  private ProblemTemplate problem(Statement.Solve solve) {
    ProblemTemplate template = problems.get(solve.problem().text());
    if (template == null) {
      throw declarations.unknown(
          problems.isEmpty() && !models.isEmpty() ? "model" : "problem",
          solve.problem(),
          Stream.concat(problems.keySet().stream(), models.keySet().stream()).toList());
    }
    return template;
  }

  /** Returns the model of a solve, unless that is of a problem. */
  public Optional<ModelTemplate> model(Statement.Solve solve) {
    return Optional.ofNullable(models.get(solve.problem().text()));
  }

  public boolean isOfModel(Statement.Solve solve) {
    return model(solve).isPresent();
  }

  /** Returns the parameters of what is solved. */
  public Arguments signature(Statement.Solve solve) {
    ModelTemplate model = models.get(solve.problem().text());
    return model != null ? model.signature() : problem(solve).parameters().signature();
  }

  public Map<String, Expression> arguments(Statement.Solve solve) {
    return signature(solve).match(solve.arguments(), report);
  }

  public List<StrategyExpression> written(Statement.Solve solve) {
    return replacement == null ? solve.strategies() : replacement;
  }

  /** Returns the strategies that have no error. */
  public List<BoundStrategy> strategies(Statement.Solve solve, Scope scope) {
    List<BoundStrategy> bound = new ArrayList<>();
    // What suits a model is known only once it is compiled.
    if (written(solve).isEmpty() && !isOfModel(solve)) {
      Strategy.Step standard = Strategy.standard();
      bound.add(new BoundStrategy(standard.name(), standard, solve.problem().span()));
    }
    for (StrategyExpression written : written(solve)) {
      report
          .attempt(written.span(), () -> strategies.bind(written, scope, isOfModel(solve)))
          .ifPresent(bound::add);
    }
    return List.copyOf(bound);
  }

  /** Checks the problems and models that nothing solves too. */
  public void checkDeclarations() {
    problems.values().forEach(ProblemTemplate::checkIfUnused);
    for (ModelTemplate model : models.values()) {
      if (!usedModels.contains(model.name().text())) {
        model.checkAlone(report);
      }
      model.warn(report);
    }
  }

  private static @Nullable List<StrategyExpression> parse(Source using, Report report) {
    try {
      return Syntax.parseStrategies(using);
    } catch (DiagnosticException failure) {
      report.add(Imports.withKeywordHint(failure.diagnostic()));
      return null;
    }
  }
}
