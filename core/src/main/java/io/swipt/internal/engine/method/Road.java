package io.swipt.internal.engine.method;

import io.swipt.internal.engine.convexity.ConvexForm;
import io.swipt.internal.engine.convexity.NormalModel;
import io.swipt.internal.engine.formula.Refusal;
import io.swipt.internal.engine.formula.WrittenModel;
import io.swipt.internal.engine.search.Candidate;
import io.swipt.internal.engine.search.Findings;
import io.swipt.internal.engine.search.Goal;
import io.swipt.internal.engine.search.Setup;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One way in which {@code convex} takes a model. Points are those of the written variables. */
interface Road {
  /** Returns the findings in terms of the model's cost. */
  Findings solve(Setup setup, Goal goal, double @Nullable [] start);

  /** Returns how far the cost falls for each unit by which each labelled requirement is eased. */
  Optional<double[]> prices(Setup setup, Candidate optimum);

  List<Section> explain(Setup setup);

  /** Returns one model that the back end takes, whose optimum is the model's. */
  Exported export(Setup setup, Goal goal);

  static boolean suits(WrittenModel model) {
    try {
      of(model);
      return true;
    } catch (Refusal refusal) {
      return false;
    }
  }

  /** Returns the first road that suits a model, or throws why the plainest does not. */
  static Road of(WrittenModel model) {
    return of(model, false);
  }

  /** Does the same, but throws only after the further analyses that make a refusal helpful. */
  static Road explained(WrittenModel model) {
    return of(model, true);
  }

  private static Road of(WrittenModel model, boolean explains) {
    return model
        .analyses()
        .get(Road.class, () -> SubspaceRoad.around(model, within -> first(within, explains)));
  }

  private static Road first(WrittenModel model, boolean explains) {
    try {
      return new DirectRoad(ConvexForm.of(model, ConvexForm.Use.MODEL));
    } catch (Refusal refusal) {
      NormalModel normal = new NormalModel(model, false);
      return RatioRoad.of(normal)
          .or(() -> GeometricRoad.of(normal))
          .orElseThrow(
              () ->
                  !explains
                      ? refusal
                      : GeometricRoad.forItsZeros(refusal, normal)
                          .orElseGet(() -> RatioRoad.withoutTheObjective(refusal, normal)));
    }
  }
}
