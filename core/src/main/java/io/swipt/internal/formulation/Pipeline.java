package io.swipt.internal.formulation;

import io.swipt.internal.reformulation.Lowering;
import io.swipt.internal.reformulation.Scaling;
import io.swipt.internal.text.Numbers;
import io.swipt.model.Affine;
import io.swipt.model.Constraint;
import io.swipt.model.Model;
import io.swipt.spi.Reformulation.Fidelity;
import io.swipt.spi.SolveContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The way from a bounded model to the one that a back end is given. */
final class Pipeline {
  /**
   * A model after every step.
   *
   * @param stages the model after each step, in the user's units
   * @param provesBounds whether no step has lost a point
   */
  record Lowered(List<Stage> stages, Model model, Scaling scaling, boolean provesBounds) {}

  private final Route route;
  private final Lowering lowering;

  Pipeline(Route route, SolveContext context) {
    this.route = route;
    List<String> chosen = new ArrayList<>(Formulations.via(context));
    boolean cones = route == Route.CONES;
    if (!context.options().get(Formulations.LOWERING).equals("auto")
        || route == Route.SEGMENTS
        || route == Route.FROZEN_SEGMENTS) {
      chosen.add(Lowering.logSumStep(cones));
    }
    lowering =
        new Lowering(
            context.reformulations(),
            chosen,
            cones,
            context.backend().accepts(),
            context.options());
  }

  Lowered lower(Model bounded, List<ToDoubleFunction<Affine>> earlierPoints) {
    List<Stage> stages = new ArrayList<>();
    Model model = route == Route.FROZEN_SEGMENTS ? frozen(bounded, stages) : bounded;
    boolean provesBounds = true;
    for (Lowering.Step step : lowering.steps(model, earlierPoints)) {
      model = step.model();
      provesBounds &= step.fidelity() != Fidelity.RESTRICTION;
      stages.add(
          new Stage(
              step.reformulation().name(),
              step.reformulation().description(),
              step.fidelity(),
              model));
    }
    Scaling scaling = new Scaling(model, bounded.variables().size());
    return new Lowered(stages, model, scaling, provesBounds);
  }

  /** Fixes the denominator of the rate at its least value, which can only raise the rate. */
  private static Model frozen(Model model, List<Stage> stages) {
    for (Constraint constraint : model.constraints()) {
      if (constraint instanceof Constraint.LogSum sum && !sum.denominator().terms().isEmpty()) {
        double least = sum.denominator().lower();
        Model frozen =
            model.toBuilder(
                    model.constraints().stream().filter(other -> !other.equals(sum)).toList())
                .add(
                    new Constraint.LogSum(
                        sum.name(), sum.numerators(), Affine.of(least), sum.bits()))
                .build();
        String description =
            "noise and interference held at " + Numbers.rounded(least, 6) + " for the first MILP";
        stages.add(new Stage("freeze", description, Fidelity.RELAXATION, frozen));
        return frozen;
      }
    }
    return model;
  }
}
