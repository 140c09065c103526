package io.swipt.internal.language;

import io.swipt.InvalidInputException;
import io.swipt.ModelBlock;
import io.swipt.internal.engine.method.ModelPlan;
import io.swipt.internal.language.binding.Declarations;
import io.swipt.internal.language.binding.Imports;
import io.swipt.internal.language.binding.Overrides;
import io.swipt.internal.language.binding.Report;
import io.swipt.internal.language.channel.BuiltIns;
import io.swipt.internal.language.channel.ChannelFiles;
import io.swipt.internal.language.experiment.ExperimentBinder;
import io.swipt.internal.language.experiment.Points;
import io.swipt.internal.language.experiment.Study;
import io.swipt.internal.language.model.LoadedModel;
import io.swipt.internal.language.model.ModelTemplate;
import io.swipt.internal.language.solve.Solve;
import io.swipt.internal.language.solve.SolveBinder;
import io.swipt.internal.language.strategy.StrategyBinder;
import io.swipt.internal.plugins.Registry;
import io.swipt.internal.study.KeyRecovery;
import io.swipt.internal.syntax.Source;
import io.swipt.internal.syntax.Statement;
import io.swipt.internal.syntax.Syntax;
import io.swipt.internal.syntax.SyntaxTree;
import io.swipt.internal.text.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Checks files and prepares what they ask for, without solving anything. One thread may use a
 * binder again and again; it remembers the channel files that it has read.
 */
public final class Binder {
  private static final String SET = "--set ";
  private static final String USING = "--using";

  private final Registry registry;
  private final ChannelFiles files;
  private final RecentTrees recent = new RecentTrees();
  private @Nullable ModelPlan standardPlan;

  public Binder(Registry registry) {
    this.registry = registry;
    this.files = new ChannelFiles(registry::channelReaders);
  }

  /** Returns the checked file. Bad input never throws: it is in the diagnostics. */
  public Program bind(Source source, Overrides overrides) {
    return bind(source, overrides, Map.of(), new Report(false));
  }

  /**
   * Does the same, but a mistake is an error even where it would not keep the file from running.
   */
  public Program check(Source source, Overrides overrides) {
    return bind(source, overrides, Map.of(), new Report(true));
  }

  /** Returns a file without its experiments, for a client that calls in a loop. */
  public Program solves(Source source, Overrides overrides) {
    Report report = new Report(false);
    return bind(new Imports(source, Map.of(), recent::parse, report), overrides, false, report);
  }

  /** Binds stored sources again, as if they stood in the place of a file. */
  public KeyRecovery recovery(Path place) {
    return stored -> {
      Map<String, String> inputs = stored.source().inputs();
      Map<String, String> lets = new LinkedHashMap<>();
      inputs.forEach(
          (label, text) -> {
            if (label.startsWith(SET)) {
              lets.put(label.substring(SET.length()), text);
            }
          });
      return bind(
              Source.of(place, stored.source().text()),
              new Overrides(lets, inputs.get(USING)),
              inputs,
              new Report(false))
          .studies()
          .stream()
          .map(Study::experiment)
          .filter(experiment -> experiment.outline().isFromSameInput(stored))
          .findFirst()
          .map(experiment -> experiment.keys().get());
    };
  }

  /**
   * Returns a model of a file, or its only one. Throws {@link InvalidInputException} at any error.
   */
  public ModelBlock model(Source source, @Nullable String name) {
    Report report = new Report(false);
    Declarations declarations =
        new Declarations(
            new Imports(source, Map.of(), Syntax::parse, report),
            BuiltIns.scope(files, report),
            Overrides.NONE,
            report);
    report.throwFirstError();
    Set<String> names = declarations.models.keySet();
    Statement.Block block =
        declarations.models.get(name == null && names.size() == 1 ? names.iterator().next() : name);
    if (block == null) {
      throw new InvalidInputException(
          source.name()
              + (name == null
                  ? " has " + names.size() + " models, not one"
                  : " has no model '" + name + "'"),
          Spelling.hint(name == null ? "" : name, names));
    }
    return new LoadedModel(new ModelTemplate(block, declarations.constants), Map.of(), 1, registry);
  }

  private Program bind(
      Source source, Overrides overrides, Map<String, String> storedImports, Report report) {
    return bind(new Imports(source, storedImports, Syntax::parse, report), overrides, true, report);
  }

  private Program bind(
      Imports imports, Overrides overrides, boolean withExperiments, Report report) {
    ChannelFiles pinned = files.pinned();
    Declarations declarations =
        new Declarations(imports, BuiltIns.scope(pinned, report), overrides, report);
    StrategyBinder strategies = new StrategyBinder(registry, declarations, report);
    SolveBinder binder =
        new SolveBinder(
            registry, this::standardPlan, declarations, strategies, overrides.strategies(), report);
    List<Solve> solves = new ArrayList<>();
    List<Study> studies = new ArrayList<>();
    for (Statement statement : imports.statements()) {
      if (report.isFull()) {
        break;
      } else if (statement instanceof Statement.Solve solve) {
        report.attempt(solve.span(), () -> binder.single(solve)).ifPresent(solves::add);
      } else if (withExperiments
          && statement instanceof Statement.Block block
          && block.kind() == Statement.BlockKind.EXPERIMENT) {
        ExperimentBinder experiment =
            new ExperimentBinder(block, declarations, binder, new Points(registry, pinned), report);
        report
            .attempt(
                block.name().span(),
                () ->
                    experiment.bind(inputs(imports, overrides), !overrides.equals(Overrides.NONE)))
            .ifPresent(studies::add);
      }
    }
    if (!report.isFull()) {
      binder.checkDeclarations();
      strategies.checkDeclarations();
    }
    List<Source> order = imports.trees().stream().map(SyntaxTree::source).toList();
    return new Program(
        List.copyOf(imports.trees()),
        List.copyOf(solves),
        List.copyOf(studies),
        report.sorted(order));
  }

  /** It is made on first use, since a file of links has no need to rank the back ends. */
  private ModelPlan standardPlan() {
    if (standardPlan == null) {
      standardPlan = ModelPlan.standard(registry);
    }
    return standardPlan;
  }

  /** Returns what decides an experiment's rows besides the text of its own file. */
  private static Map<String, String> inputs(Imports imports, Overrides overrides) {
    Map<String, String> inputs = new LinkedHashMap<>(imports.texts());
    overrides.lets().forEach((name, value) -> inputs.put(SET + name, value));
    if (overrides.strategies() != null) {
      inputs.put(USING, overrides.strategies().text());
    }
    return inputs;
  }
}
