package io.swipt.internal.language.model;

import io.swipt.Channel;
import io.swipt.Problem;
import io.swipt.internal.engine.formula.Refusal;
import io.swipt.internal.engine.method.Convex;
import io.swipt.internal.engine.method.ModelPlan;
import io.swipt.internal.language.evaluation.Scope;
import io.swipt.internal.link.formulation.Formulations;
import io.swipt.internal.link.formulation.LinkModel;
import io.swipt.internal.link.formulation.SmoothFormulation;
import io.swipt.internal.plugins.Registry;
import io.swipt.internal.syntax.Diagnostic;
import io.swipt.internal.syntax.DiagnosticException;
import io.swipt.internal.syntax.Statement.Block;
import io.swipt.spi.Instance;
import io.swipt.spi.Method;
import io.swipt.spi.Option;
import io.swipt.spi.Options;
import io.swipt.spi.Outcome;
import io.swipt.spi.SolveContext;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Makes a method of a {@code formulation} block. Each scope has the block's parameters bound. */
public final class FormulationCompiler {
  /** The names that a formulation gets from its problem, and what they mean. */
  public static final Map<String, String> PREDEFINED = Predefined.MEANINGS;

  /** A method that was made of a block. */
  public interface OfBlock {
    Block block();

    Scope scope();
  }

  private record Compiled(Block block, Scope scope, List<Option<?>> parameters)
      implements LinkModel.Source, OfBlock {
    @Override
    public String name() {
      return block.name().text();
    }

    @Override
    public String description() {
      return describe(block);
    }

    @Override
    public void check(Instance instance, Options options) {
      state(instance, options);
    }

    @Override
    public LinkModel linkModel(Instance instance, Options options) {
      return new FormulationBlock(block, scope, instance, Convex.NAME).model();
    }
  }

  /** A block for a method that needs no convexity. Such a method finds its own back ends. */
  private record Smooth(Block block, Scope scope, String method, Registry registry)
      implements Method, OfBlock {
    @Override
    public String name() {
      return block.name().text();
    }

    @Override
    public String description() {
      return describe(block) + ", solved by " + method;
    }

    @Override
    public List<Option<?>> options() {
      return Formulations.optionsWith(SmoothFormulation.OPTIONS);
    }

    @Override
    public boolean restricts() {
      return true;
    }

    @Override
    public void check(Instance instance, Options options) {
      try {
        new ModelPlan(SmoothFormulation.step(options), registry).check(stated(instance));
      } catch (Refusal refusal) {
        throw new DiagnosticException(Refusals.diagnostics(refusal, block.name().span()).get(0));
      }
    }

    @Override
    public Outcome solve(Instance instance, SolveContext context) {
      return stated(instance).solve(instance, context, registry);
    }

    private SmoothFormulation stated(Instance instance) {
      return new FormulationBlock(block, scope, instance, method).smooth();
    }
  }

  private static String describe(Block block) {
    return "the formulation at " + block.name().span();
  }

  private FormulationCompiler() {}

  /** Returns the method, which throws its first error when it is checked or run. */
  public static Method method(Block block, Scope scope, List<Option<?>> furtherOptions) {
    return new Compiled(block, scope, furtherOptions);
  }

  /** Returns the same for {@code local}, {@code alternate} or {@code global}. */
  public static Method smooth(Block block, Scope scope, String method, Registry registry) {
    return new Smooth(block, scope, method, registry);
  }

  /** Returns a block's errors for one problem. */
  public static List<Diagnostic> check(Block block, Scope scope, Instance instance) {
    return check(block, scope, instance, Convex.NAME);
  }

  private static List<Diagnostic> check(
      Block block, Scope scope, Instance instance, String method) {
    return new FormulationBlock(block, scope, instance, method).errors();
  }

  /**
   * Returns the errors that a block would have for any problem: those that two unlike links share.
   * Whether an index is in range, or a list as long as the link, is left for a real one to show.
   */
  public static List<Diagnostic> check(Block block, Scope scope, String method) {
    List<Diagnostic> first = check(block, scope, sample(1e-6, 5, 3, 2), method);
    if (first.isEmpty()) {
      return first;
    }
    List<Diagnostic> second = check(block, scope, sample(1e6, 7, 4, 2, 1), method);
    return first.stream()
        .filter(error -> second.stream().anyMatch(other -> sameFault(error, other)))
        .filter(
            error ->
                error.topic() != Diagnostic.Topic.LENGTH
                    && error.topic() != Diagnostic.Topic.IMPOSSIBLE_INDEX)
        .toList();
  }

  /** Returns the errors of indices that are in no list, for a small link and a large one alike. */
  public static List<Diagnostic> impossibleIndices(Block block, Scope scope) {
    List<Diagnostic> small =
        check(block, scope, sample(1e-6, 5, 3, 2)).stream()
            .filter(error -> error.topic() == Diagnostic.Topic.IMPOSSIBLE_INDEX)
            .toList();
    if (small.isEmpty()) {
      return small;
    }
    double[] many = IntStream.rangeClosed(1, 64).asDoubleStream().toArray();
    List<Diagnostic> large = check(block, scope, sample(1e6, many));
    return small.stream()
        .filter(error -> large.stream().anyMatch(other -> sameFault(error, other)))
        .toList();
  }

  private static boolean sameFault(Diagnostic first, Diagnostic second) {
    return first.span().equals(second.span()) && first.message().equals(second.message());
  }

  private static Instance sample(double peakPower, double... eigenvalues) {
    return Instance.of(
        Problem.builder(Channel.ofEigenvalues(eigenvalues))
            .estimationError(0.1)
            .peakPower(peakPower)
            .efficiency(0.5)
            .rateDemand(eigenvalues.length)
            .harvestDemand(eigenvalues[0])
            .build());
  }
}
