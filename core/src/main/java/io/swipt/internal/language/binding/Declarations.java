package io.swipt.internal.language.binding;

import io.swipt.internal.language.evaluation.Scope;
import io.swipt.internal.language.evaluation.Value;
import io.swipt.internal.syntax.DiagnosticException;
import io.swipt.internal.syntax.Expression;
import io.swipt.internal.syntax.Name;
import io.swipt.internal.syntax.Source;
import io.swipt.internal.syntax.Span;
import io.swipt.internal.syntax.Statement;
import io.swipt.internal.syntax.Statement.Block;
import io.swipt.internal.syntax.Syntax;
import io.swipt.internal.text.Spelling;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What a file and its imports declare. Constants count from their line on; all else anywhere. */
public final class Declarations {
  public final Scope constants;
  public final Map<String, Block> problems = new LinkedHashMap<>();
  public final Map<String, Block> models = new LinkedHashMap<>();
  public final Map<String, Block> formulations = new LinkedHashMap<>();
  public final Map<String, Statement.StrategyDeclaration> strategies = new LinkedHashMap<>();

  /** What {@code --set} gives the settings of every experiment, where no let has their name. */
  public final Map<Setting, Source> settings = new EnumMap<>(Setting.class);

  private final Report report;
  private final boolean complete;
  private final Set<String> broken = new HashSet<>();
  private final Map<String, Span> declared = new HashMap<>();

  public Declarations(Imports imports, Scope builtIn, Overrides overrides, Report report) {
    this.report = report;
    this.complete = imports.isComplete();
    this.constants = builtIn.child();
    for (Statement statement : imports.statements()) {
      if (report.isFull()) {
        return;
      }
      declare(statement, overrides);
    }
    overrides.lets().forEach(this::useIfSetting);
    for (String name : overrides.data().keySet()) {
      if (!hasLet(name)) {
        reportNoLet(name, Source.of("the call", name + " = ..."), "a keyword");
      }
    }
  }

  private boolean hasLet(String name) {
    return declared.containsKey("let " + name) || broken.contains(name);
  }

  /** What {@code --set} gives to no let must be a setting of the experiments. */
  private void useIfSetting(String name, String value) {
    if (hasLet(name)) {
      return;
    }
    Optional<Setting> setting =
        Setting.find(name).filter(own -> own.block() == Statement.BlockKind.EXPERIMENT);
    if (setting.isPresent()
        && declared.keySet().stream().anyMatch(key -> key.startsWith("experiment "))) {
      settings.put(setting.get(), Source.of("--set " + name, value));
    } else {
      reportNoLet(name, Source.of("--set", name + "=" + value), "--set");
    }
  }

  private void reportNoLet(String name, Source assignment, String means) {
    List<String> lets =
        constants.names().stream().filter(each -> declared.containsKey("let " + each)).toList();
    String rule = means + " changes a top-level let";
    report.error(
        new Span(assignment, 0, name.length()),
        "the file has no 'let " + name + "'",
        Stream.concat(models.values().stream(), problems.values().stream())
            .flatMap(block -> howToLift(name, block).stream())
            .findFirst()
            .map(advice -> rule + ", so " + advice)
            .orElse(lets.isEmpty() ? rule : Spelling.hint(name, lets)));
  }

  /** Returns how to make a top-level let of a name that belongs to a block, if it does. */
  private static Optional<String> howToLift(String name, Block block) {
    String owner = block.name().text();
    if (block.parameters().stream().anyMatch(each -> each.name().text().equals(name))) {
      return Optional.of("add one, and write solve " + owner + "(" + name + " = " + name + ")");
    }
    return block.body().stream()
        .filter(each -> each instanceof Statement.Let let && let.name().text().equals(name))
        .findAny()
        .map(let -> "move the one on line " + let.span().line() + " above " + owner);
  }

  /** Defines a let in a scope, as failed if it has an error. */
  public static void define(Statement.Let let, Scope scope, Report report) {
    define(let, () -> scope.evaluate(let), scope, report);
  }

  private static void define(
      Statement.Let let, Supplier<Value> definition, Scope scope, Report report) {
    report
        .attempt(let.value().span(), definition)
        .ifPresentOrElse(
            value -> scope.define(let.name().text(), value),
            () -> scope.defineFailed(let.name().text(), Report.SILENT));
  }

  /** Returns the error for a name, which is silent if its declaration may have been unreadable. */
  public DiagnosticException unknown(String kind, Name name, Collection<String> known) {
    if (!complete || broken.contains(name.text())) {
      return new DiagnosticException(Report.SILENT);
    }
    return new DiagnosticException(
        name.span(),
        "unknown " + kind + " '" + name.text() + "'",
        known.isEmpty()
            ? "declare it with " + kind + " " + name.text() + " { ... }"
            : Spelling.hint(name.text(), known));
  }

  private void declare(Statement statement, Overrides overrides) {
    if (statement instanceof Statement.Let let) {
      if (isFirst("let " + let.name().text(), "'let " + let.name().text() + "'", let.name())) {
        constant(let, overrides);
      }
    } else if (statement instanceof Block block) {
      block(block);
    } else if (statement instanceof Statement.StrategyDeclaration strategy) {
      String name = strategy.name().text();
      if (isFirst("strategy " + name, "the name '" + name + "'", strategy.name())) {
        strategies.put(name, strategy);
      }
    } else if (statement instanceof Statement.Broken unreadable) {
      Name name = unreadable.name();
      if (name != null && broken.add(name.text()) && !constants.has(name.text())) {
        constants.defineFailed(name.text(), Report.SILENT);
      }
    } else if (!(statement instanceof Statement.Solve)) {
      report.add(Placement.misplaced(statement, "outside a block"));
      if (statement instanceof Statement.Setting setting && !constants.has(setting.name().text())) {
        constants.defineFailed(setting.name().text(), Report.SILENT);
      }
    }
  }

  private void constant(Statement.Let let, Overrides overrides) {
    String text = overrides.lets().get(let.name().text());
    Overrides.Data data = overrides.data().get(let.name().text());
    if (data != null) {
      define(let, () -> data.replacing(let, constants), constants, report);
    } else if (text != null) {
      Source source = Source.of("--set " + let.name().text(), text);
      define(let, () -> constants.evaluate(replacement(let, source)), constants, report);
    } else {
      define(let, constants, report);
    }
  }

  /** A shell eats quotes, so text needs none. */
  private static Statement.Let replacement(Statement.Let let, Source source) {
    String text = source.text();
    Expression value =
        let.value() instanceof Expression.Text && !text.startsWith("\"")
            ? new Expression.Text(text, new Span(source, 0, text.length()))
            : Syntax.parseExpression(source);
    return new Statement.Let(let.name(), List.of(), value, value.span());
  }

  private void block(Block block) {
    String name = block.name().text();
    String what = "the " + Spelling.word(block.kind()) + " '" + name + "'";
    switch (block.kind()) {
      case PROBLEM -> {
        if (isFirst("problem " + name, what, block.name())) {
          problems.put(name, block);
        }
      }
      case MODEL -> {
        if (isFirst("problem " + name, "the name '" + name + "'", block.name())) {
          models.put(name, block);
        }
      }
      case FORMULATION -> {
        if (isFirst("strategy " + name, "the name '" + name + "'", block.name())) {
          formulations.put(name, block);
        }
      }
      // It names a folder, and some file systems ignore case.
      case EXPERIMENT -> isFirst("experiment " + name.toLowerCase(Locale.ROOT), what, block.name());
    }
  }

  private boolean isFirst(String key, String what, Name name) {
    Span first = declared.putIfAbsent(key, name.span());
    if (first != null) {
      report.duplicate(name.span(), what, first);
    }
    return first == null;
  }
}
