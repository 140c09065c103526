package io.swipt.internal.language.experiment;

import io.swipt.Objective;
import io.swipt.internal.language.binding.BlockNames;
import io.swipt.internal.language.binding.Declarations;
import io.swipt.internal.language.binding.Mentions;
import io.swipt.internal.language.binding.Placement;
import io.swipt.internal.language.binding.Report;
import io.swipt.internal.language.binding.Setting;
import io.swipt.internal.language.channel.TrialInput;
import io.swipt.internal.language.evaluation.Located;
import io.swipt.internal.language.evaluation.Scope;
import io.swipt.internal.language.problem.Link;
import io.swipt.internal.language.solve.ProblemSolve;
import io.swipt.internal.language.solve.Solve;
import io.swipt.internal.language.solve.SolveBinder;
import io.swipt.internal.language.strategy.BoundStrategy;
import io.swipt.internal.study.Columns;
import io.swipt.internal.study.Experiment;
import io.swipt.internal.study.Layout;
import io.swipt.internal.study.Outline;
import io.swipt.internal.study.Plot;
import io.swipt.internal.study.Provenance;
import io.swipt.internal.study.Sweep;
import io.swipt.internal.syntax.DiagnosticException;
import io.swipt.internal.syntax.Expression;
import io.swipt.internal.syntax.Name;
import io.swipt.internal.syntax.Source;
import io.swipt.internal.syntax.Span;
import io.swipt.internal.syntax.Statement;
import io.swipt.internal.syntax.Statement.Block;
import io.swipt.internal.syntax.Syntax;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Binds one experiment. Each point is evaluated here at its first trial, so that its errors are
 * found before any run.
 */
public final class ExperimentBinder {
  private final Block block;
  private final SolveBinder solves;
  private final Points points;
  private final Map<Setting, Source> overriddenSettings;
  private final Report report;
  private final BlockNames names;
  private final Scope scope;
  private final List<SweptName> sweeps = new ArrayList<>();
  private final List<Statement.Plot> plots = new ArrayList<>();
  private final List<PlotBinder> boundPlots = new ArrayList<>();
  private final List<Statement.Let> lets = new ArrayList<>();
  private final List<Statement.Let> varyingLets = new ArrayList<>();
  private final Set<String> varying = new HashSet<>();
  private final Mentions mentioned = new Mentions();
  private final Trials trials = new Trials();
  private Statement.@Nullable Solve solve;

  public ExperimentBinder(
      Block block, Declarations declarations, SolveBinder solves, Points points, Report report) {
    this.points = points;
    this.overriddenSettings = declarations.settings;
    this.block = block;
    this.solves = solves;
    this.report = report;
    this.names = new BlockNames(block.kind(), report);
    this.scope = declarations.constants.child();
  }

  /**
   * Returns the experiment.
   *
   * @param inputs what its report lists besides its own text, to which its files are added
   * @param overridden whether the command line has changed anything
   */
  public Study bind(Map<String, String> inputs, boolean overridden) {
    int before = report.failures();
    if (!block.parameters().isEmpty()) {
      report.error(
          block.parameters().get(0).name().span(),
          "an experiment has no parameters",
          "use a let, which --set can change");
    }
    for (Statement statement : block.body()) {
      report.check(statement.span(), () -> read(statement));
    }
    overriddenSettings.forEach(
        (setting, text) ->
            report.check(
                block.span(),
                () -> trials.set(setting, fixed(setting.word(), Syntax.parseExpression(text)))));
    boolean wellFormed = report.failures() == before;
    Statement.Solve solve = this.solve;
    if (solve == null) {
      report.stopIfFailedSince(before);
      throw new DiagnosticException(
          block.name().span(), "this experiment solves nothing", "add a line solve PROBLEM");
    }
    try {
      bindPoints(solve, arguments(solve, wellFormed), before);
    } finally {
      // A model's columns are known only once it is compiled, and a problem's always.
      if (points.size() > 0 || !solves.isOfModel(solve)) {
        checkAgainst(
            new Columns(
                points.size() == 0
                    ? Layout.ofProblem(Objective.MINIMIZE_TOTAL_POWER, false)
                    : points.layout(),
                columns()));
      }
    }
    report.stopIfFailedSince(before);

    for (Solve point : points.solves()) {
      TrialInput channel =
          point instanceof ProblemSolve problem ? problem.link().channel().input() : null;
      point.inputs().forEach(input -> trials.add(input, input.equals(channel), inputs));
      if (point instanceof ProblemSolve problem
          && problem.link().inWatts() != points.layout().watts()) {
        throw new DiagnosticException(solve.span(), "only some points of the sweep have units");
      }
    }
    trials.warnOfIdleSettings(report);
    Outline outline =
        outline(boundPlots.stream().map(PlotBinder::plot).toList(), inputs, columns());
    boundPlots.forEach(plot -> plot.checkAgainst(outline, overridden, report));
    Experiment experiment = points.experiment(outline, trials);
    Solve start = points.solves().get(0);
    if (start instanceof ProblemSolve problem) {
      Link drawn = problem.link().with(trials.firstOf(problem.link().channel()));
      return new Study(
          experiment,
          new ProblemSolve(
              start.name(),
              start.arguments(),
              drawn,
              problem.drawn(),
              problem.strategies(),
              problem.solvers(),
              start.span()));
    }
    return new Study(experiment, start);
  }

  /** Checks the swept names and the plots against the columns of the results. */
  private void checkAgainst(Columns columns) {
    int before = report.failures();
    sweeps.forEach(
        swept -> report.check(swept.name().span(), () -> columns.checkSwept(swept.name().text())));
    if (report.failures() == before
        && sweeps.size() == block.body().stream().filter(Statement.Sweep.class::isInstance).count()
        && block.body().stream().noneMatch(Statement.Broken.class::isInstance)) {
      for (Statement.Plot plot : plots) {
        report
            .attempt(plot.span(), () -> new PlotBinder(plot, columns(), columns, scope, varying))
            .ifPresent(boundPlots::add);
      }
    }
  }

  private void read(Statement statement) {
    if (statement instanceof Statement.Sweep sweep) {
      sweep(sweep);
    } else if (statement instanceof Statement.Let let) {
      let(let);
    } else if (statement instanceof Statement.Setting written) {
      names
          .admit(written)
          .ifPresent(setting -> trials.set(setting, fixed(setting.word(), written.value())));
    } else if (statement instanceof Statement.Solve written) {
      if (solve != null) {
        throw new DiagnosticException(
            written.span(),
            "an experiment has one solve",
            "list several strategies after 'using', or write a second experiment");
      }
      solve = written;
    } else if (statement instanceof Statement.Plot plot) {
      plots.add(plot);
    } else if (statement instanceof Statement.Broken broken) {
      if (broken.name() != null) {
        scope.defineFailed(broken.name().text(), Report.SILENT);
      }
      report.add(Report.SILENT);
    } else {
      report.add(Placement.misplaced(statement, "in an experiment"));
    }
  }

  private void sweep(Statement.Sweep sweep) {
    if (names.admit(sweep.name())) {
      report
          .attempt(
              sweep.span(),
              () -> SweptName.of(sweep.name(), fixed("what is swept", sweep.values())))
          .ifPresent(sweeps::add);
      varying.add(sweep.name().text());
      scope.defineFailed(sweep.name().text(), Report.SILENT);
    }
  }

  private void let(Statement.Let let) {
    if (!names.admit(let.name())) {
      return;
    }
    lets.add(let);
    if (new Mentions().add(let).hasAny(varying)) {
      varyingLets.add(let);
      varying.add(let.name().text());
    } else {
      Declarations.define(let, scope, report);
    }
  }

  private Located fixed(String purpose, Expression expression) {
    if (new Mentions().add(expression).hasAny(varying)) {
      throw new DiagnosticException(
          expression.span(),
          purpose + " cannot depend on a swept name",
          "do the arithmetic in a let or in the solve's arguments");
    }
    mentioned.add(expression);
    return scope.evaluate(purpose, expression);
  }

  /** A sweep also fills the problem's parameter of its name, unless the solve does. */
  private Map<String, Expression> arguments(Statement.Solve solve, boolean wellFormed) {
    Map<String, Expression> arguments = solves.arguments(solve);
    List<String> parameters = solves.signature(solve).names();
    mentioned.addArguments(solve.arguments());
    solve.strategies().forEach(mentioned::add);
    solves.written(solve).forEach(mentioned::add);
    if (wellFormed) {
      followLets();
    }
    for (SweptName swept : sweeps) {
      Name name = swept.name();
      if (parameters.contains(name.text()) && !arguments.containsKey(name.text())) {
        arguments.put(name.text(), new Expression.Reference(name.text(), name.span()));
      } else if (wellFormed && !mentioned.has(name.text())) {
        report.error(
            name.span(),
            "the sweep of '" + name.text() + "' changes nothing",
            "give "
                + solve.problem().text()
                + " a parameter for it, and write solve "
                + solve.problem().text()
                + "(PARAMETER = "
                + name.text()
                + ")");
      }
    }
    return arguments;
  }

  /** Counts what the used lets mention, and warns of the others: a problem cannot see them. */
  private void followLets() {
    for (Statement.Plot plot : plots) {
      mentioned.addArguments(plot.options());
    }
    for (int index = lets.size() - 1; index >= 0; index--) {
      Name name = lets.get(index).name();
      if (mentioned.has(name.text())) {
        mentioned.add(lets.get(index));
      } else {
        report.warn(
            name.span(),
            "this let has no effect",
            "a problem sees only top-level lets, so pass it as an argument of the solve");
      }
    }
  }

  /** Stops at the first point that fails, as the others tend to fail alike. */
  private void bindPoints(Statement.Solve solve, Map<String, Expression> arguments, int before) {
    Mentions inStrategies = new Mentions();
    solves.written(solve).forEach(inStrategies::add);
    boolean strategiesVary = inStrategies.hasAny(varying);
    List<BoundStrategy> strategies = List.of();
    Outline grid = null;
    do {
      StringJoiner where = new StringJoiner(", ");
      Scope inner = scope.child();
      List<Integer> indices = grid == null ? null : grid.indices(points.size());
      for (int sweep = 0; sweep < sweeps.size(); sweep++) {
        SweptName swept = sweeps.get(sweep);
        int index = indices == null ? 0 : indices.get(sweep);
        inner.define(swept.name().text(), swept.values().get(index));
        where.add(
            swept.name().text()
                + " = "
                + swept.column().values().get(index).label(swept.column().unit()));
      }
      for (Statement.Let let : varyingLets) {
        Declarations.define(let, inner, report);
      }
      strategies =
          points.size() == 0 || strategiesVary ? solves.strategies(solve, inner) : strategies;
      String occasion = sweeps.isEmpty() ? "" : " (where " + where + ")";
      SolveBinder.Use use =
          new SolveBinder.Use(
              solve,
              where.toString(),
              arguments,
              inner,
              occasion,
              !sweeps.isEmpty(),
              trials.statedSeed());
      points.add(solves.bind(use, strategies), use, solves.model(solve).orElse(null), strategies);
      report.stopIfFailedSince(before);
      if (grid == null) {
        // The outline enforces the limit on points, so it comes before the others are bound.
        // Its sweeps go unnamed, as their names are checked at their own places.
        List<Sweep> unnamed =
            sweeps.stream().map(swept -> new Sweep("", "", swept.column().values())).toList();
        grid = outline(List.of(), Map.of(), unnamed);
      }
    } while (points.size() < grid.pointCount());
  }

  private Outline outline(List<Plot> plots, Map<String, String> inputs, List<Sweep> swept) {
    Span span = block.span();
    String file =
        span.source().path().map(path -> "" + path.getFileName()).orElse(span.source().name());
    return new Outline(
        block.name().text(),
        swept,
        trials.count(),
        trials.seed(),
        points.solves().get(0).labels(),
        points.layout(),
        plots,
        new Provenance(file, span.source().text(), inputs));
  }

  private List<Sweep> columns() {
    return sweeps.stream().map(SweptName::column).toList();
  }
}
