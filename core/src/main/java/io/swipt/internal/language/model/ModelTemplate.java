package io.swipt.internal.language.model;

import io.swipt.internal.language.binding.Arguments;
import io.swipt.internal.language.binding.Mentions;
import io.swipt.internal.language.binding.Report;
import io.swipt.internal.language.channel.Trial;
import io.swipt.internal.language.evaluation.Scope;
import io.swipt.internal.language.evaluation.Value;
import io.swipt.internal.syntax.Expression;
import io.swipt.internal.syntax.Name;
import io.swipt.internal.syntax.Parameter;
import io.swipt.internal.syntax.Span;
import io.swipt.internal.syntax.Statement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;

/** A {@code model} block, which is compiled anew for each use. Any thread may ask. */
public final class ModelTemplate {
  private final Statement.Block block;
  private final Scope constants;

  public ModelTemplate(Statement.Block block, Scope constants) {
    this.block = block;
    this.constants = constants;
  }

  public Statement.Block block() {
    return block;
  }

  public Scope constants() {
    return constants;
  }

  public Name name() {
    return block.name();
  }

  public Arguments signature() {
    List<String> names =
        block.parameters().stream().map(parameter -> parameter.name().text()).toList();
    return new Arguments(block.name().text(), "parameter", names, names.size());
  }

  /** Returns the model for arguments that are evaluated where they stand. */
  public StatedModel instantiate(
      Map<String, Expression> arguments, Scope caller, Span use, Trial trial) {
    Map<String, Supplier<Value>> values = new HashMap<>();
    arguments.forEach(
        (name, argument) ->
            values.put(
                name,
                () ->
                    caller.during(trial).numbersGivenTo(name, argument.span()).evaluate(argument)));
    return instantiate(values, use, trial);
  }

  /** Returns the model, or adds its errors to the trial's report and throws a silent one. */
  StatedModel instantiate(Map<String, Supplier<Value>> arguments, Span use, Trial trial) {
    Report report = trial.report();
    int before = report.failures();
    for (Parameter parameter : block.parameters()) {
      if (parameter.defaultValue() == null && !arguments.containsKey(parameter.name().text())) {
        report.add(signature().missing(parameter.name().text(), use).diagnostic());
      }
    }
    StatedModel model = compile(arguments, trial);
    report.stopIfFailedSince(before);
    return model;
  }

  /** Reports the errors that the block has whatever its arguments. */
  public void checkAlone(Report report) {
    compile(Map.of(), new Trial(1, OptionalLong.empty(), report));
  }

  /** Warns of what is legal but is rarely meant. */
  public void warn(Report report) {
    Mentions mentioned = new Mentions();
    block.parameters().stream()
        .map(Parameter::defaultValue)
        .filter(Objects::nonNull)
        .forEach(mentioned::add);
    block.body().forEach(mentioned::add);
    for (Parameter parameter : block.parameters()) {
      if (!mentioned.has(parameter.name().text())
          && block.body().stream().noneMatch(Statement.Broken.class::isInstance)) {
        report.warn(
            parameter.name().span(),
            "the parameter '" + parameter.name().text() + "' has no effect",
            "use it in the model, or remove it");
      }
    }
    if (block.body().stream()
        .noneMatch(
            each -> each instanceof Statement.Objective || each instanceof Statement.Broken)) {
      report.warn(
          block.name().span(),
          "this model has no objective, so any point that meets its requirements is optimal",
          "add minimize or maximize, or minimize 0 if that is meant");
    }
    for (Expression part : mentioned.parts()) {
      if (part instanceof Expression.Binary binary && readsAsDecibels(binary)) {
        report.warn(
            binary.span(),
            "in a model a unit only converts, so this is arithmetic on ratios, not on decibels",
            "to work in decibels, put the whole amount before the unit, as in (20 * log10(d) + 30) dB");
      }
    }
  }

  private static boolean readsAsDecibels(Expression.Binary binary) {
    return binary.right() instanceof Expression.WithUnit right
        && right.unit().text().startsWith("dB")
        && switch (binary.operator()) {
          case MULTIPLY -> right.value() instanceof Expression.Call;
          case ADD, SUBTRACT ->
              binary.left() instanceof Expression.WithUnit left && left.unit().text().equals("dB");
          default -> false;
        };
  }

  private StatedModel compile(Map<String, Supplier<Value>> arguments, Trial trial) {
    Report report = trial.report();
    Scope scope = constants.during(trial).inModel();
    for (Parameter parameter : block.parameters()) {
      String name = parameter.name().text();
      Expression fallback = parameter.defaultValue();
      Supplier<Value> given = arguments.get(name);
      Supplier<Value> value =
          given != null || fallback == null
              ? given
              : () -> scope.givenTo(name, fallback.span()).evaluate(fallback);
      Optional<Value> known =
          value == null ? Optional.empty() : report.attempt(parameter.name().span(), value);
      known.ifPresentOrElse(
          own -> scope.define(name, own), () -> scope.defineFailed(name, Report.SILENT));
    }
    BlockCompiler compiled = new BlockCompiler(block, scope);
    compiled.errors().forEach(report::add);
    return new StatedModel(compiled, scope, trial, block.name().span());
  }
}
