package io.swipt.internal.language.model;

import io.swipt.InvalidInputException;
import io.swipt.ModelBlock;
import io.swipt.ModelResult;
import io.swipt.Status;
import io.swipt.Strategy;
import io.swipt.internal.engine.method.ModelPlan;
import io.swipt.internal.language.binding.Report;
import io.swipt.internal.language.channel.Trial;
import io.swipt.internal.language.evaluation.Value;
import io.swipt.internal.plugins.Registry;
import io.swipt.internal.syntax.Span;
import io.swipt.internal.text.Checks;
import io.swipt.internal.text.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Supplier;

/** A model block as Java code holds it. */
public record LoadedModel(
    ModelTemplate template, Map<String, Value> arguments, long trial, Registry registry)
    implements ModelBlock {
  @Override
  public String name() {
    return template.name().text();
  }

  @Override
  public ModelBlock with(String parameter, Object value) {
    List<String> names = template.signature().names();
    if (!names.contains(parameter)) {
      throw new InvalidInputException(
          name() + " has no parameter '" + parameter + "'", Spelling.hint(parameter, names));
    }
    Map<String, Value> changed = new HashMap<>(arguments);
    changed.put(parameter, JavaValues.of(parameter, value, template.name().span()));
    return new LoadedModel(template, changed, trial, registry);
  }

  @Override
  public ModelBlock inTrial(long other) {
    Checks.positive("trial", (double) other);
    return new LoadedModel(template, arguments, other, registry);
  }

  @Override
  public ModelResult solve() {
    return solve(ModelPlan.standard(registry), true);
  }

  @Override
  public ModelResult solve(Strategy strategy) {
    return solve(
        new ModelPlan(strategy, registry),
        strategy instanceof Strategy.Step step && step.fixed().isEmpty() && step.start().isEmpty());
  }

  private ModelResult solve(ModelPlan plan, boolean isPlain) {
    StatedModel model = stated();
    // A check analyses the model too. One plain step finds out by itself whether it applies.
    ModelResult result = isPlain ? model.solve(plan) : null;
    if (result == null || result.status() == Status.UNKNOWN) {
      Report report = new Report(false);
      Refusals.check(plan, model, template.name().span(), report);
      report.throwFirstError();
    }
    return result == null ? model.solve(plan) : result;
  }

  /** Evaluates the block, or throws its first error. */
  public StatedModel stated() {
    Span span = template.name().span();
    Map<String, Supplier<Value>> given = new HashMap<>();
    arguments.forEach((name, value) -> given.put(name, () -> value));
    return Report.orFirstError(
        span,
        report ->
            template.instantiate(given, span, new Trial(trial, OptionalLong.empty(), report)));
  }
}
