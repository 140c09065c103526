package io.swipt.internal.engine.method;

import io.swipt.StopReason;
import io.swipt.internal.engine.formula.WrittenModel;
import io.swipt.internal.engine.matrix.Nulls;
import io.swipt.internal.engine.matrix.Restriction;
import io.swipt.internal.engine.search.Candidate;
import io.swipt.internal.engine.search.Findings;
import io.swipt.internal.engine.search.Goal;
import io.swipt.internal.engine.search.Setup;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A model whose requirements confine matrices to subspaces: another road, within those. */
record SubspaceRoad(WrittenModel written, Restriction restriction, Road inner) implements Road {
  /** Returns a road for a model, which runs within subspaces if the model has any. */
  static Road around(WrittenModel model, Function<WrittenModel, Road> road) {
    Restriction within = Nulls.of(model).orElse(null);
    return within == null
        ? road.apply(model)
        : new SubspaceRoad(model, within, around(within.model(), road));
  }

  @Override
  public Findings solve(Setup setup, Goal goal, double @Nullable [] start) {
    Findings found = inner.solve(setup, goal, null);
    Candidate best = found.best();
    if (restriction.losesForm()) {
      found =
          found
              .with(best, Double.NEGATIVE_INFINITY)
              .withNotes(
                  List.of(
                      "a channel is nearly parallel to those that are nulled, so no bound is proved"));
    }
    Candidate checked =
        best == null ? null : Candidate.checked(written, restriction.restore(best.point()));
    return best != null && checked == null
        ? Findings.nothing(
            StopReason.REJECTED, "rejected: the point within the subspaces breaks a requirement")
        : found.with(
            checked, Math.min(found.bound(), checked == null ? found.bound() : checked.cost()));
  }

  /** The gain from easing such a requirement has no finite rate. */
  @Override
  public Optional<double[]> prices(Setup setup, Candidate optimum) {
    return Optional.empty();
  }

  @Override
  public List<Section> explain(Setup setup) {
    Section own =
        new Section(
            "subspaces (exact): each matrix within what its requirements leave",
            restriction.model().toString());
    return Stream.concat(Stream.of(own), inner.explain(setup).stream()).toList();
  }

  @Override
  public Exported export(Setup setup, Goal goal) {
    return inner
        .export(setup, goal)
        .withNotes(
            List.of(
                "a matrix named within_X is X in an orthonormal basis of the subspace that its requirements leave"));
  }
}
