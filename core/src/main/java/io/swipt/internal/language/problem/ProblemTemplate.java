package io.swipt.internal.language.problem;

import io.swipt.Objective;
import io.swipt.internal.language.binding.BlockNames;
import io.swipt.internal.language.binding.Mentions;
import io.swipt.internal.language.binding.Parameters;
import io.swipt.internal.language.binding.Placement;
import io.swipt.internal.language.binding.Report;
import io.swipt.internal.language.binding.Setting;
import io.swipt.internal.language.channel.Trial;
import io.swipt.internal.language.evaluation.Scope;
import io.swipt.internal.language.evaluation.Value;
import io.swipt.internal.syntax.DiagnosticException;
import io.swipt.internal.syntax.Expression;
import io.swipt.internal.syntax.Name;
import io.swipt.internal.syntax.Parameter;
import io.swipt.internal.syntax.Span;
import io.swipt.internal.syntax.Statement;
import io.swipt.internal.syntax.Statement.Block;
import io.swipt.internal.syntax.Statement.Relation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A problem block whose shape is checked once and whose values are computed for each use. What
 * depends on no parameter and no draw is computed only once, however many solves there are.
 */
public final class ProblemTemplate {
  private final Block block;
  private final Report report;
  private final BlockNames names;
  private final Parameters parameters;
  private final List<Line> lines = new ArrayList<>();
  private final Set<String> varying = new HashSet<>();
  private final Mentions mentioned = new Mentions();
  private final boolean wellFormed;
  private Objective objective = Objective.MINIMIZE_TOTAL_POWER;
  private Span objectiveSpan;
  private boolean used;

  public ProblemTemplate(Block block, Scope constants, Report report) {
    this.block = block;
    this.report = report;
    int before = report.failures();
    objectiveSpan = block.name().span();
    names = new BlockNames(block.kind(), report);
    parameters = new Parameters(block, constants, names, report);
    varying.addAll(parameters.names());
    for (Statement statement : block.body()) {
      report.check(statement.span(), () -> read(statement));
    }
    wellFormed = report.failures() == before;
    if (wellFormed) {
      warnOfUnusedParameters();
      warnOfLetsThatLookLikeSettings();
    }
  }

  public Block block() {
    return block;
  }

  public Parameters parameters() {
    return parameters;
  }

  /** Checks the values of a problem that nothing solves. */
  public void checkIfUnused() {
    if (!used) {
      report.check(
          block.name().span(),
          () ->
              instantiate(
                  parameters.defaults(), Map.of(), "", new Trial(1, OptionalLong.empty(), report)));
    }
  }

  /**
   * Returns the problem for bound parameters, or adds its errors to the trial's report. After its
   * first call, any thread may ask.
   *
   * @param occasion which use this is, to end the messages that depend on it
   */
  public Link instantiate(
      Scope bound, Map<String, Expression> arguments, String occasion, Trial trial) {
    used = true;
    Report report = trial.report();
    Scope scope = bound.during(trial);
    int before = report.failures();
    LinkBuilder link = new LinkBuilder(report);
    for (Line line : lines) {
      // Where a line only passes a parameter on, a wrong value is the argument's fault.
      Expression argument = line.varies ? arguments.get(line.span.text()) : null;
      Span blamed = argument == null ? line.span : argument.span();
      report.during(
          line.varies && argument == null ? occasion : "",
          () -> apply(line, blamed, scope, link, trial));
    }
    if (!wellFormed) {
      report.add(Report.SILENT);
    }
    link.checkUnits(report.failures() == before);
    report.stopIfFailedSince(before);
    return link.build(block.name(), objective, objectiveSpan);
  }

  private void read(Statement statement) {
    if (statement instanceof Statement.Let let) {
      if (names.admit(let.name())) {
        add(
            let.name().text(),
            new Mentions().add(let),
            let.value().span(),
            scope -> scope.evaluate(let),
            null);
        mentioned.add(let);
      }
    } else if (statement instanceof Statement.Setting written) {
      String name = written.name().text();
      // Later lines can use a setting, unless that would hide a parameter.
      add(
          parameters.names().contains(name) ? null : name,
          name,
          written.value(),
          names.admit(written).map(LinkBuilder::slot).orElse(null));
    } else if (statement instanceof Statement.Require requirement) {
      require(requirement);
    } else if (statement instanceof Statement.Objective goal) {
      optimise(goal);
    } else if (statement instanceof Statement.Broken broken) {
      Name name = broken.name();
      add(
          name == null ? null : name.text(),
          new Mentions(),
          broken.span(),
          scope -> {
            throw new DiagnosticException(Report.SILENT);
          },
          null);
      report.add(Report.SILENT);
    } else {
      report.add(Placement.misplaced(statement, "in a problem"));
    }
  }

  private void require(Statement.Require requirement) {
    Relation relation = requirement.relation();
    Optional<Figure> left = Figure.namedBy(requirement.left());
    Figure figure =
        left.or(() -> Figure.namedBy(requirement.right()))
            .orElseThrow(() -> Figure.notOne(requirement.left()));
    if (relation == Relation.EQUAL
        || (relation == figure.relation()) != left.isPresent()
        || !requirement.bindings().isEmpty()) {
      String sign = figure.relation() == Relation.AT_LEAST ? " >= " : " <= ";
      throw new DiagnosticException(
          requirement.span(),
          "a problem cannot require this of " + figure.word(),
          "write require " + figure.word() + sign + "VALUE; anything else needs a formulation");
    }
    Expression bound = left.isPresent() ? requirement.right() : requirement.left();
    if (names.admit("the requirement on " + figure.word(), requirement.span())) {
      add(null, figure.word(), bound, LinkBuilder.slot(figure));
    }
  }

  private void optimise(Statement.Objective goal) {
    Figure figure = Figure.namedBy(goal.value()).orElseThrow(() -> Figure.notOne(goal.value()));
    if (goal.maximize() == (figure == Figure.TOTAL_POWER)) {
      throw new DiagnosticException(
          goal.span(),
          figure.word() + " cannot be " + (goal.maximize() ? "maximized" : "minimized"),
          "write minimize total_power, maximize rate or maximize harvest");
    }
    if (names.admit("the objective", goal.span())) {
      objectiveSpan = goal.span();
      objective =
          switch (figure) {
            case TOTAL_POWER -> Objective.MINIMIZE_TOTAL_POWER;
            case RATE -> Objective.MAXIMIZE_RATE;
            case HARVEST -> Objective.MAXIMIZE_HARVEST;
          };
    }
  }

  private void add(
      @Nullable String name, String purpose, Expression value, LinkBuilder.@Nullable Slot slot) {
    add(
        name,
        new Mentions().add(value),
        value.span(),
        scope -> scope.numbersGivenTo(purpose, value.span()).evaluate(value),
        slot);
    mentioned.add(value);
  }

  private void add(
      @Nullable String name,
      Mentions mentions,
      Span span,
      Function<Scope, Value> formula,
      LinkBuilder.@Nullable Slot slot) {
    boolean varies = mentions.hasAny(varying);
    if (varies && name != null) {
      varying.add(name);
    }
    lines.add(new Line(name, span, formula, slot, varies));
  }

  private static void apply(Line line, Span blamed, Scope scope, LinkBuilder link, Trial trial) {
    Report report = trial.report();
    Value value =
        line.constant != null
            ? line.constant
            : report.attempt(line.span, () -> line.formula.apply(scope)).orElse(null);
    if (line.constant == null && !line.varies && !trial.hasDrawn()) {
      line.constant = value;
    }
    LinkBuilder.Slot slot = line.slot;
    if (value != null && slot != null) {
      report.check(blamed, () -> slot.fill(link, value, blamed));
    }
    if (line.name != null && value != null) {
      scope.define(line.name, value);
    } else if (line.name != null) {
      scope.defineFailed(line.name, Report.SILENT);
    }
  }

  private void warnOfUnusedParameters() {
    for (Parameter parameter : block.parameters()) {
      if (parameter.defaultValue() != null) {
        mentioned.add(parameter.defaultValue());
      }
    }
    for (Parameter parameter : block.parameters()) {
      String name = parameter.name().text();
      if (!mentioned.has(name)) {
        report.warn(
            parameter.name().span(),
            "the parameter '" + name + "' has no effect",
            Setting.find(name).isPresent()
                ? "add the line " + name + " = " + name
                : "use it in the problem, or remove it");
      }
    }
  }

  private void warnOfLetsThatLookLikeSettings() {
    for (Statement statement : block.body()) {
      if (statement instanceof Statement.Let let
          && Setting.find(let.name().text()).isPresent()
          && !mentioned.has(let.name().text())) {
        report.warn(
            let.name().span(),
            "this let has no effect",
            "remove 'let' to set " + let.name().text());
      }
    }
  }

  /** A value that gets a name, fills a slot of the problem, or both. */
  private static final class Line {
    final @Nullable String name;
    final Span span;
    final Function<Scope, Value> formula;
    final LinkBuilder.@Nullable Slot slot;
    final boolean varies;
    @Nullable Value constant;

    Line(
        @Nullable String name,
        Span span,
        Function<Scope, Value> formula,
        LinkBuilder.@Nullable Slot slot,
        boolean varies) {
      this.name = name;
      this.span = span;
      this.formula = formula;
      this.slot = slot;
      this.varies = varies;
    }
  }
}
