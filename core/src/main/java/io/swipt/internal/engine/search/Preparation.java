package io.swipt.internal.engine.search;

import io.swipt.internal.engine.cone.SemidefiniteGeometry;
import io.swipt.internal.engine.reformulation.LogSumAsMean;
import io.swipt.internal.engine.reformulation.Lowering;
import io.swipt.internal.engine.scaling.Caution;
import io.swipt.internal.engine.scaling.Scaling;
import io.swipt.internal.engine.scaling.Sizes;
import io.swipt.internal.engine.scaling.Units;
import io.swipt.model.Affine;
import io.swipt.model.Constraint;
import io.swipt.model.Model;
import io.swipt.spi.Reformulation;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** The way from a bounded model to the one that a back end is given, and the ways to retreat. */
public final class Preparation {
  /** A model after every reformulation, with the stages on the way in the user's units. */
  public record Lowered(List<Stage> stages, Model model) {
    boolean isExact() {
      return stages.stream().allMatch(stage -> stage.fidelity() == Reformulation.Fidelity.EXACT);
    }

    boolean provesBounds() {
      return stages.stream()
          .noneMatch(stage -> stage.fidelity() == Reformulation.Fidelity.RESTRICTION);
    }
  }

  private final Setup setup;
  private final List<String> chosen;
  private final boolean insists;
  private boolean logSumsAsCones;
  private boolean nativeCones = true;
  private Caution caution;

  /**
   * Plans the steps.
   *
   * @param chosen the names of steps to take even where the back end could do without
   * @param logSumsAsCones whether a log-sum becomes cones rather than segments
   * @param insists whether it does so even for a back end that takes log-sums
   */
  public Preparation(
      Setup setup, List<String> chosen, boolean logSumsAsCones, boolean insists, Caution caution) {
    this.setup = setup;
    this.chosen = chosen;
    this.logSumsAsCones = logSumsAsCones;
    this.insists = insists;
    this.caution = caution;
  }

  /** Returns the plan for a model that has no log-sums. */
  public static Preparation plain(Setup setup) {
    return new Preparation(setup, List.of(), true, false, Caution.LITTLE);
  }

  public Setup setup() {
    return setup;
  }

  /** Turns from cones to segments if a model is beyond their precision, and says if it did. */
  public boolean spareCones(Model bounded) {
    return logSumsAsCones && !LogSumAsMean.isPrecise(bounded) && useSegments(bounded);
  }

  /** Turns log-sums from cones to segments, and returns whether that changes anything. */
  boolean useSegments(Model bounded) {
    boolean changes =
        logSumsAsCones
            && bounded.constraints().stream().anyMatch(Constraint.LogSum.class::isInstance);
    logSumsAsCones = false;
    return changes;
  }

  /** Turns from the back end's own cones to cuts, and returns whether that changes anything. */
  boolean useCuts(Model lowered) {
    // Nothing cuts a matrix, and cuts of the other cones would only add rows to it.
    if (SemidefiniteGeometry.isIn(lowered)) {
      return false;
    }
    boolean changes = lowered.constraints().stream().anyMatch(Constraint.Cone.class::isInstance);
    nativeCones = false;
    return changes;
  }

  /** Makes later models easier on a solver's arithmetic, and returns false if none can be. */
  boolean retreat(Model bounded, Model lowered) {
    if (useSegments(bounded) || useCuts(lowered)) {
      return true;
    }
    Caution before = caution;
    caution = caution.greater();
    return caution != before;
  }

  public Lowered lower(Model bounded, List<ToDoubleFunction<Affine>> earlierPoints) {
    List<String> steps = new ArrayList<>(chosen);
    if (insists) {
      steps.add(Lowering.logSumStep(logSumsAsCones));
    }
    Set<Constraint.Kind> accepted = nativeCones ? setup.backend().accepts() : Set.of();
    List<Stage> stages = new ArrayList<>();
    Model model = bounded;
    for (Lowering.Step step :
        new Lowering(setup.reformulations(), steps, logSumsAsCones, accepted, setup.options())
            .steps(bounded, earlierPoints)) {
      model = step.model();
      stages.add(
          new Stage(
              step.reformulation().name(),
              step.reformulation().description(),
              step.fidelity(),
              model));
    }
    return new Lowered(stages, model);
  }

  boolean makesCones() {
    return logSumsAsCones;
  }

  /** Returns the last stage of a model that still has cones. */
  Model withCones(Model bounded) {
    Model last = bounded;
    for (Stage stage : lower(bounded, List.of()).stages()) {
      last =
          stage.model().constraints().stream().anyMatch(Constraint.Cone.class::isInstance)
              ? stage.model()
              : last;
    }
    return last;
  }

  /** Scales a lowered model, given the units of the variables that it had before. */
  public Scaling scale(Lowered lowered, Units units, boolean byRanges) {
    double[] sizes = units.sizes();
    for (Stage stage : lowered.stages()) {
      sizes = Sizes.extended(stage.model(), sizes, byRanges);
    }
    return new Scaling(lowered.model(), new Units(sizes, units.origin()), caution);
  }

  /** Returns the model after each step of a first round, up to the one that the back end gets. */
  public List<Stage> firstRound(
      Model bounded, List<ToDoubleFunction<Affine>> earlierPoints, Units units) {
    Lowered lowered = lower(bounded, earlierPoints);
    List<Stage> stages = new ArrayList<>(lowered.stages());
    stages.add(
        new Stage(
            "scaling",
            "sizes far from 1 scaled by powers of two, and negligible terms taken out",
            Reformulation.Fidelity.RELAXATION,
            scale(lowered, units, true).model()));
    return stages;
  }
}
