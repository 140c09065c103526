package io.swipt.internal.engine.method;

import io.swipt.InvalidInputException;
import io.swipt.Status;
import io.swipt.StopReason;
import io.swipt.internal.engine.convexity.ConvexForm;
import io.swipt.internal.engine.convexity.NormalModel;
import io.swipt.internal.engine.convexity.rule.Analysis;
import io.swipt.internal.engine.convexity.rule.Level;
import io.swipt.internal.engine.formula.Algebra;
import io.swipt.internal.engine.formula.Curvature;
import io.swipt.internal.engine.formula.Denominators;
import io.swipt.internal.engine.formula.Evaluation;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.Range;
import io.swipt.internal.engine.formula.Refusal;
import io.swipt.internal.engine.formula.WrittenModel;
import io.swipt.internal.engine.function.Min;
import io.swipt.internal.engine.scaling.Sizes;
import io.swipt.internal.engine.search.Candidate;
import io.swipt.internal.engine.search.Findings;
import io.swipt.internal.engine.search.Goal;
import io.swipt.internal.engine.search.Setup;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An objective that is a ratio, the worst of several, or a monotone function of those.
 *
 * <p>It is better than a level λ just where each N − λ·D is above 0, which is concave. Maximising
 * the least of these finds a better point if there is one (Dinkelbach, 1967; Crouzeix, Ferland and
 * Schaible, 1985), and otherwise proves λ a bound. Each level lies just beyond the best so far.
 * That creeps where denominators range widely, so after a few levels every other one halves the
 * gap.
 */
final class RatioRoad implements Road {
  private static final int MOST_LEVELS = 200;

  private static final int LEVELS_BEFORE_HALVING = 5;

  /** How many times a level moves further out, when one so near proves nothing. */
  private static final int MOST_WIDENINGS = 8;

  /** The weight of a ratio's unwanted part in the search for a first point. */
  private static final double SLIGHT = 1e-3;

  /** A level needs only the sign of its optimum, and a point that is nearly best. */
  private static final Goal PROBE = Goal.within(0.01).below(0);

  /** A ratio, and the side of a level on which it is wanted. */
  private record Ratio(Formula top, Formula bottom, Level level) {}

  private final NormalModel normal;
  private final WrittenModel written;
  private final Algebra algebra;

  private RatioRoad(NormalModel normal) {
    this.normal = normal;
    written = normal.written();
    algebra = normal.analysis().algebra();
  }

  static Optional<Road> of(NormalModel normal) {
    RatioRoad road = new RatioRoad(normal);
    try {
      if (!road.hasRatios()) {
        return Optional.empty();
      }
      road.sample();
      return Optional.of(road);
    } catch (Refusal levelIsNotConvex) {
      return Optional.empty();
    }
  }

  /** Returns a refusal without its complaint about an objective that is a good ratio. */
  static Refusal withoutTheObjective(Refusal refusal, NormalModel normal) {
    if (new RatioRoad(normal).hasRatios()) {
      try {
        ConvexForm.of(normal.written().withObjective(Formula.of(0), false), ConvexForm.Use.MODEL);
      } catch (Refusal ofRequirements) {
        return ofRequirements;
      }
    }
    return refusal;
  }

  private boolean hasRatios() {
    Analysis analysis = normal.analysis();
    List<Ratio> ratios = ratios(sampleCost());
    // Lifting turns a norm into the root of a trace, which is a ratio over 1.
    return (!written.shapes().matrices().isEmpty()
            || ratios.stream().anyMatch(ratio -> !ratio.bottom.is(Formula.Kind.CONSTANT)))
        && ratios.stream()
            .allMatch(
                ratio ->
                    analysis.range(ratio.bottom).isNotNegative()
                        && analysis.has(surplus(ratio, 1), Curvature.CONCAVE)
                        && analysis.has(wanted(ratio), Curvature.CONCAVE));
  }

  /** Returns a cost well within the objective's range, at which every function can be inverted. */
  private double sampleCost() {
    Range range = normal.analysis().range(normal.objective());
    double middle = (range.lower() + range.upper()) / 2;
    return written.flip(
        Double.isFinite(middle)
            ? middle
            : new Range(range.lower() + 1, range.upper() - 1).nearest(1));
  }

  /** Returns the convex model of the level 1, or throws a {@link Refusal}. */
  private ConvexForm sample() {
    return ConvexForm.of(
        least(ratios(sampleCost()).stream().map(ratio -> surplus(ratio, 1)).toList()),
        ConvexForm.Use.MODEL);
  }

  private List<Ratio> ratios(double cost) {
    List<Ratio> ratios = new ArrayList<>();
    for (Level level :
        new Level(normal.objective(), written.flip(cost), written.maximize() ? 1 : -1)
            .peeled(normal.analysis(), true)) {
      Formula bottom = Denominators.common(level.formula(), algebra);
      bottom = algebra.times(normal.analysis().range(bottom).sign() < 0 ? -1 : 1, bottom);
      Formula top = algebra.timesEachTerm(level.formula(), bottom);
      // A normal form may have turned the top round, and left the sign outside.
      boolean turned =
          normal.analysis().range(top).sign() < 0
              || (level.level() < 0
                  && normal.analysis().range(top).sign() == 0
                  && !normal.analysis().has(algebra.times(level.sign(), top), Curvature.CONCAVE));
      ratios.add(
          turned
              ? new Ratio(
                  algebra.times(-1, top),
                  bottom,
                  new Level(level.formula(), -level.level(), -level.sign()))
              : new Ratio(top, bottom, level));
    }
    return ratios;
  }

  private Formula surplus(Ratio ratio, double level) {
    return algebra.times(ratio.level.sign(), algebra.plus(ratio.top, -level, ratio.bottom));
  }

  /** Returns the part of a ratio of which more is better. */
  private static Formula wanted(Ratio ratio) {
    return ratio.level.sign() > 0 ? ratio.top : ratio.bottom;
  }

  private WrittenModel least(List<Formula> parts) {
    return written.withObjective(algebra.call(Min.ATOM, parts), true);
  }

  @Override
  public Findings solve(Setup setup, Goal goal, double @Nullable [] start) {
    Candidate best = start == null ? null : Candidate.checked(written, start);
    Findings last = Findings.nothing(StopReason.COMPLETED, "no level has been tried");
    if (best == null || growsWithItsTops()) {
      last = opening(setup);
      best = best == null ? checked(last.best()) : best;
      if (best != null && last.unbounded()) {
        return last.with(best, Double.NEGATIVE_INFINITY);
      } else if (best == null) {
        boolean empty = last.status(0) == Status.INFEASIBLE;
        return empty
            ? last
            : new Findings(
                    null, Double.NEGATIVE_INFINITY, 0, false, last.stopReason(), last.notes())
                .withNotes(
                    last.best() == null
                        ? List.of()
                        : List.of("no point was found at which the ratio is defined"));
      }
    }
    Range range = normal.analysis().range(normal.objective());
    double bound = written.maximize() ? -range.upper() : range.lower();
    int widenings = 0;
    List<Double> history = new ArrayList<>(List.of(best.cost()));
    for (int level = 0;
        level < MOST_LEVELS
            && widenings <= MOST_WIDENINGS
            && last.stopReason() == StopReason.COMPLETED;
        level++) {
      double cost =
          best.cost()
              - Math.pow(8, widenings)
                  * 0.9
                  * Math.max(
                      Findings.ROUNDING * Math.abs(best.cost()), goal.allowance(best.cost()));

      if (bound >= cost) {
        break;
      }
      boolean halves = level >= LEVELS_BEFORE_HALVING && level % 2 == 1;
      cost = halves ? Math.min(cost, between(bound, best.cost())) : cost;
      last = probe(cost, best, setup);
      Candidate found = checked(last.best());
      // Where a top and its bottom vanish together, the best surplus is 0 at every level.
      double rounding = found == null && last.cost() == 0 ? 1e-12 * levelSize(cost) : 0;
      bound = last.bound() >= -rounding ? cost : bound;
      // A level that happens to lie at the optimum proves nothing, but brings a better point.
      boolean gains = found != null && best.cost() - found.cost() >= (best.cost() - cost) / 4;
      widenings += halves || gains ? 0 : 1;
      best = found != null && found.cost() < best.cost() ? found : best;
      history.add(best.cost());
      goal.gauge().show(best.cost(), bound);
    }
    boolean open =
        best.cost() - bound > goal.allowance(best.cost())
            && last.stopReason() == StopReason.COMPLETED;
    List<String> notes =
        open
            ? List.of(
                "no level near the best ratio could be proved out of reach; its denominator may come close to 0, or it may have no best value")
            : List.of();
    return new Findings(
            best,
            Math.min(bound, best.cost()),
            0,
            false,
            last.stopReason(),
            last.stopReason() == StopReason.COMPLETED ? notes : last.notes())
        .withHistory(history);
  }

  /**
   * Returns a cost between a bound and a solution's, halfway in its logarithm if they are far
   * apart.
   */
  private static double between(double bound, double cost) {
    if (bound * cost > 0 && Double.isFinite(bound)) {
      return Math.copySign(Math.sqrt(Math.abs(bound)) * Math.sqrt(Math.abs(cost)), cost);
    }
    return Double.isFinite(bound) ? (bound + cost) / 2 : cost - 4 * Math.abs(cost);
  }

  private double levelSize(double cost) {
    return ratios(cost).stream()
        .mapToDouble(ratio -> Math.abs(ratio.level.level()))
        .filter(Double::isFinite)
        .min()
        .orElse(0);
  }

  /** Seeks a first point, with much of what is wanted of each ratio. */
  private Findings opening(Setup setup) {
    List<Ratio> ratios = ratios(sampleCost());
    List<Formula> parts = new ArrayList<>(ratios.stream().map(RatioRoad::wanted).toList());
    ConvexForm form = ConvexForm.of(least(parts), ConvexForm.Use.MODEL);
    if (growsWithItsTops()
        || parts.stream()
            .anyMatch(part -> Double.isFinite(normal.analysis().range(part).upper()))) {
      return new DirectRoad(form).solve(setup, Goal.within(0.5), null);
    }
    // With no most to be had, the amount at a usual point will do. A slight charge for the other
    // part keeps an interior point from drifting far out.
    Evaluation usual = new Evaluation(Sizes.ofRanges(form.model()));
    double enough = sizeAt(usual, parts.get(0));
    parts.add(algebra.constant(enough));
    Formula aim = algebra.call(Min.ATOM, parts);
    for (Ratio ratio : ratios) {
      Formula unwanted = ratio.level.sign() > 0 ? ratio.bottom : ratio.top;
      boolean chargeable =
          normal.analysis().range(unwanted).isNotNegative()
              && normal.analysis().has(unwanted, Curvature.CONVEX);
      aim =
          algebra.plus(aim, chargeable ? -SLIGHT * enough / sizeAt(usual, unwanted) : 0, unwanted);
    }
    return new DirectRoad(ConvexForm.of(written.withObjective(aim, true), ConvexForm.Use.MODEL))
        .solve(setup, Goal.within(0.5), null);
  }

  private static double sizeAt(Evaluation point, Formula formula) {
    double size = Math.abs(point.value(formula));
    return size > 0 && Double.isFinite(size) ? size : 1;
  }

  /** Returns whether the objective has no limit if the tops of its ratios have none. */
  private boolean growsWithItsTops() {
    return ratios(-1e150).stream()
        .allMatch(
            ratio -> {
              Range bottom = normal.analysis().range(ratio.bottom);
              return ratio.level.sign() > 0
                  && ratio.level.level() > 1e100
                  && Double.isFinite(ratio.level.level())
                  && bottom.lower() > 0
                  && Double.isFinite(bottom.upper());
            });
  }

  /**
   * Seeks a point below a cost. A bound of 0 or more in what it returns proves that there is none.
   */
  private Findings probe(double cost, Candidate best, Setup setup) {
    Evaluation at = new Evaluation(best.point());
    List<Formula> surpluses = new ArrayList<>();
    double cap = 0;
    for (Ratio ratio : ratios(cost)) {
      double level = ratio.level.level();
      double bottom = at.value(ratio.bottom);
      surpluses.add(
          Double.isInfinite(level)
              ? ratio.level.surplus(algebra)
              : algebra.times(bottom > 0 ? 1 / bottom : 1, surplus(ratio, level)));
      cap = Math.max(cap, Double.isFinite(level) ? 1e3 * Math.abs(level) : 0);
    }
    // A surplus can grow without end where its ratio does not.
    if (cap > 0
        && surpluses.stream()
            .allMatch(surplus -> Double.isInfinite(normal.analysis().range(surplus).upper()))) {
      surpluses.add(algebra.constant(cap));
    }
    try {
      return new DirectRoad(ConvexForm.of(least(surpluses), ConvexForm.Use.MODEL))
          .solve(setup, PROBE, best.point());
    } catch (Refusal negativeLevel) {
      return Findings.nothing(StopReason.COMPLETED, negativeLevel.reasons().get(0).message());
    }
  }

  /**
   * Each surplus at the best level, in units of the cost, gains what the ratio does to first order.
   */
  @Override
  public Optional<double[]> prices(Setup setup, Candidate optimum) {
    double step = 1e-6 * Math.abs(optimum.cost());
    List<Ratio> at = ratios(optimum.cost());
    List<Ratio> beside = ratios(optimum.cost() + step);
    Evaluation values = new Evaluation(optimum.point());
    List<Formula> surpluses = new ArrayList<>();
    for (int i = 0; i < at.size(); i++) {
      Ratio ratio = at.get(i);
      double weight =
          step
              / Math.abs(
                  (beside.get(i).level.level() - ratio.level.level()) * values.value(ratio.bottom));
      if (!Double.isFinite(weight)) {
        return Optional.empty();
      }
      surpluses.add(algebra.times(weight, surplus(ratio, ratio.level.level())));
    }
    return Pricing.of(
        ConvexForm.of(least(surpluses), ConvexForm.Use.MODEL), setup, optimum.point());
  }

  private @Nullable Candidate checked(@Nullable Candidate probed) {
    return probed == null ? null : Candidate.checked(written, probed.point());
  }

  @Override
  public List<Section> explain(Setup setup) {
    StringBuilder text = new StringBuilder();
    for (Ratio ratio : ratios(sampleCost())) {
      text.append(ratio.level.sign() > 0 ? "more of (" : "less of (")
          .append(ratio.top)
          .append(") / (")
          .append(ratio.bottom)
          .append(")\n");
    }
    text.append(
        "Each level of the ratios is one convex model. The one below is that of the level 1.\n");
    List<Section> sections =
        new ArrayList<>(
            List.of(
                new Section(
                    "ratio (exact): a series of levels, each just beyond the best so far",
                    text.toString())));
    sections.addAll(new DirectRoad(sample()).explain(setup));
    return sections;
  }

  @Override
  public Exported export(Setup setup, Goal goal) {
    throw new InvalidInputException(
        "a ratio takes a series of models, not one, so it cannot be exported",
        "require the ratio to reach a level, and optimize its top or its bottom");
  }
}
