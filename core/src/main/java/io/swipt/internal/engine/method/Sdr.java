package io.swipt.internal.engine.method;

import io.swipt.Status;
import io.swipt.StopReason;
import io.swipt.internal.engine.formula.Refusal;
import io.swipt.internal.engine.formula.WrittenModel;
import io.swipt.internal.engine.matrix.Lifted;
import io.swipt.internal.engine.matrix.Recovery;
import io.swipt.internal.engine.matrix.Restriction;
import io.swipt.internal.engine.search.Candidate;
import io.swipt.internal.engine.search.Findings;
import io.swipt.internal.engine.search.Goal;
import io.swipt.internal.engine.search.Setup;
import io.swipt.internal.text.Numbers;
import io.swipt.spi.Option;
import io.swipt.spi.Options;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The semidefinite relaxation (Luo, Ma, So, Ye and Zhang, 2010): a bound from the {@link Lifted}
 * model, which {@code convex} solves, and vectors by {@link Recovery}.
 */
final class Sdr implements ModelMethod {
  static final String NAME = "sdr";

  private static final Option<Integer> SAMPLES =
      Option.integer(
              "samples",
              "how many vectors are drawn where the relaxation is not tight",
              0,
              1_000_000)
          .withDefault(300);

  private static final Option<Integer> SEED =
      Option.integer("seed", "the seed of those draws", 0, Integer.MAX_VALUE).withDefault(1);

  /** The share of the gap that the relaxation may take. The rest is for the vectors. */
  private static final double RELAXATION_SHARE = 0.5;

  /**
   * A lifted model, the same without the variables that it no longer has, and the road for that.
   */
  private record Relaxation(Lifted lifted, Restriction compact, Road road) {
    static Relaxation of(WrittenModel model, boolean keepsNorms) {
      Lifted lifted = new Lifted(model, keepsNorms);
      Restriction compact = new Restriction(lifted.model(), Map.of());
      try {
        return new Relaxation(lifted, compact, Road.explained(compact.model()));
      } catch (Refusal refusal) {
        throw lifted.explained(refusal);
      }
    }

    static Relaxation of(WrittenModel model) {
      return model.analyses().get(Relaxation.class, () -> tightest(model));
    }

    private static Relaxation tightest(WrittenModel model) {
      try {
        return of(model, false);
      } catch (Refusal first) {
        try {
          return of(model, true);
        } catch (Refusal second) {
          throw second.reasons().size() < first.reasons().size() ? second : first;
        }
      }
    }
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "bounds quadratic forms in complex vectors by their semidefinite relaxation, and recovers vectors from it";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(Convex.GAP, SAMPLES, SEED, Option.TIME_LIMIT);
  }

  @Override
  public void check(WrittenModel model, Options options) {
    try {
      Relaxation.of(model);
    } catch (Refusal refusal) {
      throw Holding.advise(refusal, model, NAME, Relaxation::of);
    }
  }

  @Override
  public boolean needsMatrices(WrittenModel model) {
    return true;
  }

  @Override
  public Findings solve(WrittenModel model, Means means, Goal goal, double @Nullable [] start) {
    Setup setup = means.setup();
    Relaxation relaxation = Relaxation.of(model);
    Goal finer = new Goal(RELAXATION_SHARE * goal.gap(), goal.absoluteGap(), goal.cutoff());
    Findings relaxed = relaxation.road.solve(setup, finer.shownOn(goal.gauge().boundsOnly()), null);
    goal.gauge().show(Double.POSITIVE_INFINITY, relaxed.bound());
    Candidate solution = relaxed.best();
    if (solution == null) {
      return relaxed;
    }
    Recovery recovery =
        new Recovery(
            relaxation.lifted,
            relaxation.compact.restore(solution.point()),
            powers -> Road.of(powers).solve(setup.withGrace(), finer, null));
    if (start != null) {
      recovery.keep(start);
    }

    if (relaxed.unbounded()) {
      recovery.tryAnyDirections(setup.options().get(SEED));
    }
    recovery.run(
        setup.options().get(SAMPLES),
        setup.options().get(SEED),
        best -> meets(withVectors(relaxed, best), goal) || setup.deadline().reached().isPresent());
    Findings found = withVectors(relaxed, recovery.best());
    if (recovery.isUnbounded()) {
      return new Findings(
          recovery.best(), Double.NEGATIVE_INFINITY, 0, true, StopReason.COMPLETED, List.of());
    } else if (meets(found, goal)) {
      return found.withRanks(recovery.ranks(true));
    }
    Map<String, Integer> ranks = recovery.ranks(false);
    return found
        .withRanks(ranks)
        .stoppedBy(setup.deadline().reached().orElse(found.stopReason()))
        .withNotes(List.of(shortfall(relaxed, found, ranks)))
        .withNotes(
            relaxation.lifted.keepsNorms()
                ? List.of(
                    "a norm that is compared with variables is relaxed loosely; compare its square instead, as in norm(w)^2 <= power")
                : List.of());
  }

  static boolean suits(WrittenModel model) {
    try {
      Relaxation.of(model);
      return true;
    } catch (Refusal refusal) {
      return false;
    }
  }

  private static boolean meets(Findings found, Goal goal) {
    return goal.isMetBy(found) || found.status(goal.gap()) == Status.OPTIMAL;
  }

  /** The relaxation's own point is no solution, and its growing without end proves nothing. */
  private static Findings withVectors(Findings relaxed, @Nullable Candidate vectors) {
    Findings bound =
        new Findings(
            null,
            relaxed.bound(),
            relaxed.negligible(),
            false,
            relaxed.stopReason(),
            relaxed.notes());
    double excess = vectors == null ? 0 : relaxed.bound() - vectors.cost();
    if (vectors == null
        || excess
            <= Math.max(
                relaxed.negligible(), Findings.BOUND_TOLERANCE * Math.abs(vectors.cost()))) {
      return bound.with(
          vectors, vectors == null ? relaxed.bound() : Math.min(relaxed.bound(), vectors.cost()));
    }
    return bound
        .with(vectors, Double.NEGATIVE_INFINITY)
        .withNotes(List.of("the relaxation's bound was rejected, as checked vectors pass it"));
  }

  private static String shortfall(Findings relaxed, Findings found, Map<String, Integer> ranks) {
    if (relaxed.unbounded()) {
      return "the relaxation is unbounded, so it gives no bound";
    }
    int greatest = ranks.values().stream().max(Integer::compare).orElse(0);
    String cause =
        greatest > 1
            ? "the relaxation has a matrix of rank " + greatest
            : "the relaxation is not known to be tight";
    if (found.best() == null) {
      return cause + ", and no vectors were found that meet the requirements";
    }
    double gap = (found.cost() - found.bound()) / Math.abs(found.cost());
    return cause
        + (Double.isFinite(gap)
            ? ", and the gap from the best vectors to its bound is "
                + Numbers.rounded(100 * gap, 3)
                + "%"
            : "");
  }

  @Override
  public List<Section> explain(WrittenModel model, Means means) {
    Relaxation relaxation = Relaxation.of(model);
    String legend =
        relaxation.lifted.legend().stream().map(line -> line + "\n").collect(Collectors.joining());
    Section lifting =
        new Section(
            "lifting (relaxation): each vector's products as a semidefinite matrix of any rank",
            legend + relaxation.compact.model());
    return Stream.concat(Stream.of(lifting), relaxation.road.explain(means.setup()).stream())
        .toList();
  }

  @Override
  public Exported export(WrittenModel model, Setup setup, Goal goal) {
    Relaxation relaxation = Relaxation.of(model);
    return relaxation
        .road
        .export(setup, goal)
        .withNotes(
            List.of(
                "this is the semidefinite relaxation, whose optimum is a bound on the model's"));
  }
}
