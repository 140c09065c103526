package io.swipt.internal.language.binding;

import io.swipt.internal.language.evaluation.Scope;
import io.swipt.internal.language.evaluation.Value;
import io.swipt.internal.syntax.DiagnosticException;
import io.swipt.internal.syntax.Expression;
import io.swipt.internal.syntax.Parameter;
import io.swipt.internal.syntax.Span;
import io.swipt.internal.syntax.Statement;
import io.swipt.internal.syntax.Statement.Block;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The parameters of a problem or a formulation. A default may use the parameters before it. */
public final class Parameters {
  private final Block block;
  private final Scope constants;
  private final Report report;
  private final List<String> names;
  private final Map<String, Value> fixedDefaults = new HashMap<>();

  public Parameters(Block block, Scope constants, BlockNames declared, Report report) {
    this.block = block;
    this.constants = constants;
    this.report = report;
    this.names = block.parameters().stream().map(parameter -> parameter.name().text()).toList();
    Set<String> earlier = new HashSet<>();
    for (Parameter parameter : block.parameters()) {
      declared.admit(parameter.name());
      Expression fallback = parameter.defaultValue();
      if (fallback != null && !new Mentions().add(fallback).hasAny(earlier)) {
        report
            .attempt(fallback.span(), () -> evaluate(parameter, fallback, constants))
            .ifPresent(value -> fixedDefaults.put(parameter.name().text(), value));
      }
      earlier.add(parameter.name().text());
    }
  }

  public List<String> names() {
    return names;
  }

  public Arguments signature() {
    return new Arguments(block.name().text(), "parameter", names, names.size());
  }

  /** Returns the block's scope for one use, whose arguments are evaluated where it stands. */
  public Scope bind(Map<String, Expression> arguments, Scope caller, Span use) {
    for (Parameter parameter : block.parameters()) {
      String name = parameter.name().text();
      if (parameter.defaultValue() == null && !arguments.containsKey(name)) {
        report.add(signature().missing(name, use).diagnostic());
      }
    }
    return bind(arguments, caller);
  }

  /** Returns the block's scope for checking it alone. What has no default stays unknown. */
  public Scope defaults() {
    return bind(Map.of(), constants);
  }

  private Scope bind(Map<String, Expression> arguments, Scope caller) {
    Scope scope = constants.child();
    for (Parameter parameter : block.parameters()) {
      String name = parameter.name().text();
      Expression argument = arguments.get(name);
      Expression fallback = parameter.defaultValue();
      Value fixed = fixedDefaults.get(name);
      try {
        if (argument != null) {
          scope.define(name, evaluate(parameter, argument, caller));
        } else if (fallback != null) {
          scope.define(name, fixed != null ? fixed : evaluate(parameter, fallback, scope));
        } else {
          scope.defineFailed(name, Report.SILENT);
        }
      } catch (DiagnosticException failure) {
        report.add(failure.diagnostic());
        scope.defineFailed(name, Report.SILENT);
      }
    }
    return scope;
  }

  /** Returns a parameter's value, which like a let's may wait for a trial. */
  private static Value evaluate(Parameter parameter, Expression value, Scope scope) {
    return scope.evaluate(new Statement.Let(parameter.name(), List.of(), value, value.span()));
  }
}
