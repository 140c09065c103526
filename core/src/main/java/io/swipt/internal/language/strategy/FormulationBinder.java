package io.swipt.internal.language.strategy;

import io.swipt.Strategy;
import io.swipt.internal.engine.method.Convex;
import io.swipt.internal.engine.method.Local;
import io.swipt.internal.language.binding.Arguments;
import io.swipt.internal.language.binding.BlockNames;
import io.swipt.internal.language.binding.OptionValues;
import io.swipt.internal.language.binding.Parameters;
import io.swipt.internal.language.binding.Report;
import io.swipt.internal.language.evaluation.Scope;
import io.swipt.internal.language.model.FormulationCompiler;
import io.swipt.internal.link.formulation.SmoothFormulation;
import io.swipt.internal.plugins.Registry;
import io.swipt.internal.plugins.WithPluginSteps;
import io.swipt.internal.syntax.Expression;
import io.swipt.internal.syntax.Statement;
import io.swipt.internal.syntax.Statement.Block;
import io.swipt.internal.syntax.StrategyExpression;
import io.swipt.spi.Method;
import io.swipt.spi.Option;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Binds a formulation's parameters and options, and hands the block to its compiler. */
final class FormulationBinder {
  private final Registry registry;
  private final Scope constants;
  private final Report report;

  /** The options of the nonconvex methods came later, so a plugin's own of the same name win. */
  private final List<Option<?>> ofMethods;

  private final Map<String, Parameters> parameters = new HashMap<>();

  /** The parameters with which each formulation was first checked. */
  private final Map<String, Scope> checked = new HashMap<>();

  private final Set<String> checkedAsConvex = new HashSet<>();
  private final Set<String> faulty = new HashSet<>();

  FormulationBinder(Registry registry, Scope constants, Report report) {
    this.registry = registry;
    this.constants = constants;
    this.report = report;
    Set<String> taken =
        registry.reformulations().stream()
            .flatMap(step -> OptionValues.names(step).stream())
            .collect(Collectors.toSet());
    ofMethods =
        SmoothFormulation.OPTIONS.stream()
            .filter(option -> !taken.contains(option.name()))
            .toList();
  }

  Strategy.Step bind(Block block, StrategyExpression.Named use, Scope caller) {
    int before = report.failures();
    Parameters own = parameters(block);
    List<String> names = new ArrayList<>(own.names());
    names.addAll(OptionValues.names(method(block, constants)));
    Map<String, Expression> arguments =
        new Arguments(block.name().text(), "parameter", names, own.names().size())
            .match(use.arguments(), report);
    Scope scope = own.bind(arguments, caller, use.name().span());
    Method method = method(block, scope);
    arguments.keySet().removeAll(own.names());
    Map<String, Object> options = OptionValues.evaluate(method, arguments, caller, report);
    String chosen =
        ofMethods.contains(SmoothFormulation.METHOD)
            ? (String) options.getOrDefault(SmoothFormulation.METHOD.name(), Convex.NAME)
            : Convex.NAME;
    // After a misspelt method the block is checked as for local, which asks the least of it.
    checkOnce(
        block,
        scope,
        arguments.containsKey(SmoothFormulation.METHOD.name())
                && !options.containsKey(SmoothFormulation.METHOD.name())
            ? Local.NAME
            : chosen);
    report.check(
        use.span(), () -> SmoothFormulation.checkOptions(chosen, ofMethods, options.keySet()));
    report.stopIfFailedSince(before);
    return StrategyBinder.withOptions(
        Strategy.method(
            chosen.equals(Convex.NAME)
                ? method
                : FormulationCompiler.smooth(block, scope, chosen, registry)),
        options);
  }

  void checkIfUnused(Block block) {
    Scope defaults = parameters(block).defaults();
    checkOnce(block, defaults, checked.containsKey(block.name().text()) ? Local.NAME : Convex.NAME);
    if (!faulty.contains(block.name().text())) {
      FormulationCompiler.impossibleIndices(
              block, checked.getOrDefault(block.name().text(), defaults))
          .forEach(report::addDormant);
    }
  }

  /**
   * Reports all the errors that the block has for any problem. A check for convex covers every
   * method.
   */
  private void checkOnce(Block block, Scope scope, String method) {
    String name = block.name().text();
    boolean isFirst = checked.putIfAbsent(name, scope) == null;
    if ((method.equals(Convex.NAME) && checkedAsConvex.add(name)) || isFirst) {
      int before = report.failures();
      if (block.body().stream().anyMatch(Statement.Broken.class::isInstance)) {
        report.add(Report.SILENT);
      } else {
        FormulationCompiler.check(block, scope, method).forEach(report::add);
      }
      if (report.failures() > before) {
        faulty.add(name);
      }
    }
    if (faulty.contains(name)) {
      report.add(Report.SILENT);
    }
  }

  private Method method(Block block, Scope scope) {
    return WithPluginSteps.offer(
        FormulationCompiler.method(block, scope, ofMethods), registry.reformulations());
  }

  private Parameters parameters(Block block) {
    return parameters.computeIfAbsent(
        block.name().text(),
        name -> new Parameters(block, constants, new BlockNames(block.kind(), report), report));
  }
}
