package io.swipt.internal.language.identity;

import io.swipt.Problem;
import io.swipt.Strategy;
import io.swipt.internal.language.binding.Report;
import io.swipt.internal.language.channel.ChannelFiles;
import io.swipt.internal.language.channel.ChannelValue;
import io.swipt.internal.language.channel.Seeding;
import io.swipt.internal.language.channel.TrialInput;
import io.swipt.internal.language.evaluation.Scope;
import io.swipt.internal.language.evaluation.Value;
import io.swipt.internal.language.model.FormulationCompiler;
import io.swipt.internal.language.model.GivenValue;
import io.swipt.internal.language.model.ModelTemplate;
import io.swipt.internal.language.problem.DrawnLinks;
import io.swipt.internal.language.solve.ModelSolve;
import io.swipt.internal.language.solve.SolveBinder;
import io.swipt.internal.language.strategy.BoundStrategy;
import io.swipt.internal.plugins.BackendChoice;
import io.swipt.internal.plugins.Registry;
import io.swipt.internal.plugins.WithPluginSteps;
import io.swipt.internal.study.PointKeys;
import io.swipt.internal.syntax.DiagnosticException;
import io.swipt.internal.syntax.Expression;
import io.swipt.internal.syntax.Parameter;
import io.swipt.internal.syntax.Statement;
import io.swipt.internal.text.Spelling;
import io.swipt.spi.Formulation;
import io.swipt.spi.Method;
import io.swipt.spi.Plugin;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Works out the keys of an experiment's points. Not thread-safe. */
public final class RowKeys {
  private final Registry registry;
  private final Digests digests;
  private final IdentityHashMap<Strategy, String> strategies = new IdentityHashMap<>();

  public RowKeys(Registry registry, ChannelFiles files) {
    this.registry = registry;
    digests = new Digests(files, registry);
  }

  /** Returns the keys of a problem as it is evaluated, with the draws of its experiment. */
  public PointKeys of(Problem problem, ChannelValue channel, List<BoundStrategy> bound) {
    Closure subject =
        new Closure(digests)
            .add("problem")
            .add(channel)
            .add(problem.estimationError())
            .add(problem.peakPower())
            .add(problem.harvester())
            .add(problem.noisePower())
            .add(problem.pathGain())
            .add(Spelling.word(problem.receiver()))
            .add(Spelling.word(problem.objective()))
            .add(problem.rateDemand())
            .add(problem.harvestDemand())
            .add(problem.powerBudget());
    return ofLink(subject, bound);
  }

  /** Returns the keys of a problem that is evaluated anew in each trial. */
  public PointKeys of(DrawnLinks links, List<TrialInput> inputs, List<BoundStrategy> bound) {
    Closure subject =
        new Closure(digests)
            .add("drawn problem")
            .add(links.template().block().body(), links.parameters(), Set.of());
    addSeed(subject, links.seed(), inputs);
    return ofLink(subject, bound);
  }

  /** Returns the keys of a model with its arguments. No strategy stands for the default road. */
  public PointKeys of(
      ModelTemplate template, SolveBinder.Use use, ModelSolve solve, List<BoundStrategy> bound) {
    Statement.Block block = template.block();
    Closure model = new Closure(digests).add("model");
    Scope scope = template.constants().inModel();
    for (Parameter parameter : block.parameters()) {
      String name = parameter.name().text();
      Expression given = use.arguments().get(name);
      Expression written = given != null ? given : Objects.requireNonNull(parameter.defaultValue());
      Scope where = given != null ? use.scope() : scope.givenTo(name, written.span());
      model.add(name);
      try {
        Value value = where.evaluate(written);
        model.add(value);
        scope.define(name, value);
      } catch (DiagnosticException needsTrial) {
        model.add(given != null ? "argument" : "default").add(written, where);
        scope.defineFailed(name, Report.SILENT);
      }
    }
    model.add(block.body(), template.constants(), Set.copyOf(template.signature().names()));
    OptionalLong seed = use.seed();
    addSeed(model, seed, solve.inputs());
    return new PointKeys(
        model.finish(),
        bound.isEmpty()
            ? List.of(addOpenChoices(new Closure(digests).add("default"), true, List.of()).finish())
            : bound.stream().map(each -> key(each.strategy(), seed, model)).toList());
  }

  private PointKeys ofLink(Closure subject, List<BoundStrategy> bound) {
    return new PointKeys(
        subject.finish(),
        bound.stream().map(each -> key(each.strategy(), OptionalLong.empty(), subject)).toList());
  }

  /** Adds an experiment's seed, unless it is the one that every draw has anyway. */
  private static void addSeed(Closure subject, OptionalLong seed, List<TrialInput> inputs) {
    if (seed.isPresent()
        && inputs.stream()
            .anyMatch(each -> each instanceof Seeding drawn && drawn.seed() != seed.getAsLong())) {
      subject.add("seed " + seed.getAsLong());
    }
  }

  private String key(Strategy strategy, OptionalLong seed, Closure subject) {
    String key = strategies.get(strategy);
    if (key == null) {
      // A held value may read a file that only the model names, and so differ between points.
      Closure own = add(new Closure(digests), strategy, seed).seeing(subject);
      key = own.finish();
      if (!own.readsFiles()) {
        strategies.put(strategy, key);
      }
    }
    return key;
  }

  private Closure add(Closure key, Strategy strategy, OptionalLong seed) {
    if (strategy instanceof Strategy.Then then) {
      return add(add(key.add("then"), then.first(), seed), then.second(), seed);
    } else if (strategy instanceof Strategy.Else pair) {
      return add(add(key.add("else"), pair.first(), seed), pair.second(), seed);
    }
    Strategy.Step step = (Strategy.Step) strategy;
    Method method = registry.methodOf(step).orElse(null);
    Plugin plain = method instanceof Formulation offered ? WithPluginSteps.plain(offered) : method;
    if (plain instanceof FormulationCompiler.OfBlock block) {
      key.add("formulation").add(block.block().body(), block.scope(), Set.of());
    } else {
      key.add(step.name()).add(plain == null ? "" : digests.plugin(plain));
    }
    key.add(new TreeMap<>(step.options()).toString());
    addGiven(key.add("fixing"), step.fixed(), seed);
    addGiven(key.add("starting"), step.start(), seed);
    if (step.backend().isPresent()) {
      BackendChoice choice = new BackendChoice(step, any -> true, registry);
      key.add("on " + step.backend().get() + new TreeMap<>(step.backendOptions()))
          .add(digests.plugin(registry.backend(step.backend().get())))
          .add(choice.whyUnavailable() == null ? "available" : "unavailable");
    }
    return method == null || method.usesBackend() || plain instanceof FormulationCompiler.OfBlock
        ? addOpenChoices(key, step.backend().isEmpty(), step.options().values())
        : key;
  }

  private void addGiven(Closure key, Map<String, Object> values, OptionalLong seed) {
    new TreeMap<>(values)
        .forEach(
            (name, given) -> {
              GivenValue stated = (GivenValue) given;
              key.add(name).add(stated.value(), stated.scope());
              seed.ifPresent(own -> key.add("seed " + own));
            });
  }

  /** Adds the plugins that a step can come to use without naming them as its own. */
  private Closure addOpenChoices(Closure key, boolean picksBackend, Collection<Object> options) {
    Stream.<Plugin>concat(
            registry.backends().stream().filter(any -> picksBackend),
            registry.reformulations().stream()
                .filter(
                    step ->
                        step.runsUnasked()
                            || options.stream()
                                .anyMatch(
                                    via ->
                                        via instanceof List<?> names
                                            && names.contains(step.name()))))
        .map(digests::plugin)
        .filter(code -> !code.isEmpty())
        .forEach(key::add);
    return key;
  }
}
