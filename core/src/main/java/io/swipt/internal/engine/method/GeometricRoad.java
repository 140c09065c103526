package io.swipt.internal.engine.method;

import io.swipt.Status;
import io.swipt.StopReason;
import io.swipt.internal.engine.cone.Magnitudes;
import io.swipt.internal.engine.convexity.ConvexForm;
import io.swipt.internal.engine.convexity.NormalModel;
import io.swipt.internal.engine.convexity.rule.Signs;
import io.swipt.internal.engine.formula.Evaluation;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.Range;
import io.swipt.internal.engine.formula.Refusal;
import io.swipt.internal.engine.formula.WrittenModel;
import io.swipt.internal.engine.function.Exp;
import io.swipt.internal.engine.function.Ln;
import io.swipt.internal.engine.function.Max;
import io.swipt.internal.engine.search.Candidate;
import io.swipt.internal.engine.search.Findings;
import io.swipt.internal.engine.search.Goal;
import io.swipt.internal.engine.search.Setup;
import io.swipt.internal.progress.Gauge;
import io.swipt.internal.text.Numbers;
import io.swipt.model.Affine;
import io.swipt.model.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A geometric programme, which is convex in the logarithms of its variables (Duffin, Peterson and
 * Zener, 1967). Each variable x that cannot be negative becomes c·exp(y), and the objective its
 * logarithm where it has one.
 */
final class GeometricRoad implements Road {
  /** The share of its usual size at which an objective counts as 0. */
  private static final double VANISHING = 1e-18;

  private final NormalModel normal;
  private final WrittenModel written;

  /** For each variable its c, or 0 if it stays as it is. */
  private final double[] centres;

  private final List<Variable> variables = new ArrayList<>();
  private final IdentityHashMap<Formula, Formula> replaced = new IdentityHashMap<>();
  private final Zeros zeros;
  private final boolean provesInfeasibility;
  private boolean objectiveInLogarithms;
  private @Nullable DirectRoad inLogarithms;

  private GeometricRoad(NormalModel normal) {
    this.normal = normal;
    written = normal.written();
    centres = new double[normal.variables().size()];
    for (Variable own : normal.variables()) {
      boolean taken = !own.integer() && own.lower() >= 0 && own.lower() < own.upper();
      double centre = taken ? Magnitudes.middle(Affine.of(own)) : 0;
      centres[own.index()] = centre;
      variables.add(inLogarithms(own));
    }
    zeros = new Zeros(normal, this::isTaken);
    provesInfeasibility = zeros.areLimits();
  }

  private Variable inLogarithms(Variable own) {
    double centre = centres[own.index()];
    return centre == 0
        ? own
        : new Variable(
            own.index(),
            "ln(" + own.name() + ")",
            Math.log(Math.max(0, own.lower()) / centre),
            Math.log(own.upper() / centre),
            false);
  }

  static Optional<Road> of(NormalModel normal) {
    GeometricRoad road = new GeometricRoad(normal);
    if (!road.provesInfeasibility
        && road.written.maximize()
        && Signs.isPositive(normal.objective(), normal.analysis().ranges(), road::isTaken)) {
      // A point that makes the objective 0 is worse than any other, so it may be left out.
      road.zeros.requirePositive(normal.objective());
    }
    return road.zeros.areLimits() && road.recognise() ? Optional.of(road) : Optional.empty();
  }

  /** Returns a refusal whose hint is to leave out 0, if that alone bars a geometric programme. */
  static Optional<Refusal> forItsZeros(Refusal refusal, NormalModel normal) {
    GeometricRoad road = new GeometricRoad(normal);
    List<String> names =
        road.written.variables().stream()
            .filter(
                own ->
                    road.centres[own.index()] > 0
                        && normal.variables().get(own.index()).lower() == 0)
            .map(WrittenModel::arrayOf)
            .distinct()
            .toList();
    Refusal.Reason first = refusal.reasons().get(0);
    return names.isEmpty() || !road.recognise()
        ? Optional.empty()
        : Optional.of(
            new Refusal(
                first.origin(),
                first.message(),
                "this is a geometric programme if its variables cannot be 0: give "
                    + String.join(", ", names)
                    + " a lower bound above 0, as in 1e-9..inf"));
  }

  private boolean isTaken(Formula part) {
    return part.is(Formula.Kind.VARIABLE) && centres[part.variable().index()] > 0;
  }

  private boolean recognise() {
    if (!written.freeMatrices().isEmpty()) {
      return false;
    }
    WrittenModel restated = written.restated(variables, written.shapes(), this::replace);
    Formula objective = restated.objective();
    boolean hasLogarithm =
        Signs.isPositive(normal.objective(), normal.analysis().ranges(), this::isTaken);
    for (boolean logarithm : hasLogarithm ? new boolean[] {true, false} : new boolean[] {false}) {
      try {
        Formula own =
            logarithm ? Formula.call(Ln.ATOM, List.of(objective), objective.origin()) : objective;
        inLogarithms =
            new DirectRoad(
                ConvexForm.of(
                    restated.withObjective(own, written.maximize()), ConvexForm.Use.MODEL));
        objectiveInLogarithms = logarithm;
        return true;
      } catch (Refusal refusal) {
        inLogarithms = null;
      }
    }
    return false;
  }

  private Formula replace(Formula formula) {
    Formula known = replaced.get(formula);
    if (known == null) {
      if (isTaken(formula)) {
        int index = formula.variable().index();
        Formula exponential =
            Formula.call(Exp.ATOM, List.of(Formula.of(variables.get(index))), null);
        known = Formula.sum(0, new double[] {centres[index]}, new Formula[] {exponential}, null);
      } else {
        known =
            formula.size() == 0
                ? formula
                : formula.over(formula.operands().stream().map(this::replace).toList());
      }
      replaced.put(formula, known);
    }
    return known;
  }

  private DirectRoad road() {
    return Objects.requireNonNull(inLogarithms);
  }

  private Goal inner(Goal goal) {
    return objectiveInLogarithms
        ? new Goal(
            0,
            Math.max(goal.absoluteGap() > 1 ? goal.absoluteGap() : 0, Math.log1p(0.9 * goal.gap())),
            Double.POSITIVE_INFINITY)
        : goal;
  }

  @Override
  public Findings solve(Setup setup, Goal goal, double @Nullable [] start) {
    Findings found = solve(road(), setup, goal, start);
    boolean mayVanish = objectiveInLogarithms && !written.maximize() && found.bound() == 0;
    return mayVanish && found.stopReason() == StopReason.COMPLETED
        ? nearZero(found, setup, goal)
        : found;
  }

  /** Follows a least value of 0, which logarithms never reach, until it is as good as reached. */
  private Findings nearZero(Findings earlier, Setup setup, Goal goal) {
    WrittenModel model = road().form().normal().written();
    double usual = new Evaluation(new double[centres.length]).value(model.objective());
    if (!Double.isFinite(usual)) {
      return earlier;
    }
    Formula floored =
        Formula.call(
            Max.ATOM, List.of(model.objective(), Formula.of(usual + Math.log(VANISHING))), null);
    Candidate best =
        solve(
                new DirectRoad(
                    ConvexForm.of(model.withObjective(floored, false), ConvexForm.Use.MODEL)),
                setup,
                goal.shownOn(Gauge.NONE),
                null)
            .best();
    if (best == null || best.cost() > 2 * VANISHING * Math.exp(usual)) {
      return earlier;
    }
    Candidate rounded =
        Candidate.checked(
            written,
            IntStream.range(0, centres.length)
                .mapToDouble(
                    i ->
                        centres[i] > 0 && best.point()[i] < 1e-3 * centres[i]
                            ? written.variables().get(i).lower()
                            : best.point()[i])
                .toArray());
    return new Findings(
        rounded != null && rounded.cost() < best.cost() ? rounded : best,
        0,
        2 * VANISHING * Math.exp(usual),
        false,
        StopReason.COMPLETED,
        List.of());
  }

  private Findings solve(DirectRoad road, Setup setup, Goal goal, double @Nullable [] start) {
    Findings found = road.solve(setup, inner(goal), start == null ? null : logarithms(start));
    if (found.status(0) == Status.INFEASIBLE) {
      return provesInfeasibility
          ? found
          : Findings.nothing(found.stopReason(), "there is no solution with a positive objective");
    }
    Candidate best = found.best();
    Candidate checked = best == null ? null : Candidate.checked(written, restored(best.point()));
    double bound =
        objectiveInLogarithms
            ? written.flip(
                Math.min(
                    written.maximize() ? Double.POSITIVE_INFINITY : Double.MAX_VALUE,
                    Math.exp(written.flip(found.bound()))))
            : found.bound();
    // A logarithm that falls without end leaves its argument at 0.
    boolean unbounded =
        found.unbounded() && checked != null && (written.maximize() || !objectiveInLogarithms);
    return new Findings(
        checked,
        checked == null ? bound : Math.min(bound, checked.cost()),
        objectiveInLogarithms ? 0 : found.negligible(),
        unbounded,
        found.stopReason(),
        found.notes());
  }

  @Override
  public Optional<double[]> prices(Setup setup, Candidate optimum) {
    double rate = objectiveInLogarithms ? Math.abs(optimum.cost()) : 1;
    // The derived bounds that its variables have would take the prices of the limits behind them.
    WrittenModel model = road().form().normal().written();
    List<Variable> declared = written.variables().stream().map(this::inLogarithms).toList();
    ConvexForm form =
        ConvexForm.of(model.restated(declared, model.shapes(), same -> same), ConvexForm.Use.MODEL);
    return Pricing.of(form, setup, logarithms(optimum.point()))
        .map(prices -> Arrays.stream(prices).map(price -> price * rate).toArray());
  }

  private double[] logarithms(double[] point) {
    return IntStream.range(0, centres.length)
        .mapToDouble(i -> centres[i] > 0 ? Math.log(point[i] / centres[i]) : point[i])
        .toArray();
  }

  private double[] restored(double[] logarithms) {
    double[] point = logarithms.clone();
    for (Variable own : written.variables()) {
      int i = own.index();
      point[i] = centres[i] > 0 ? Range.of(own).nearest(centres[i] * Math.exp(point[i])) : point[i];
    }
    return point;
  }

  @Override
  public List<Section> explain(Setup setup) {
    List<Section> sections =
        new ArrayList<>(
            List.of(
                new Section(
                    "geometric programme (exact): convex in logarithms",
                    String.join("\n", substitutions()) + "\n")));
    sections.addAll(road().explain(setup));
    return sections;
  }

  @Override
  public Exported export(Setup setup, Goal goal) {
    return road().export(setup, inner(goal)).withNotes(substitutions());
  }

  private List<String> substitutions() {
    List<String> lines = new ArrayList<>();
    for (Variable own : written.variables()) {
      if (centres[own.index()] > 0) {
        lines.add(
            variables.get(own.index()).name()
                + " stands for the logarithm of "
                + own.name()
                + " / "
                + Numbers.rounded(centres[own.index()], 9));
      }
    }
    if (objectiveInLogarithms) {
      lines.add("the objective is the logarithm of the model's");
    }
    return lines;
  }
}
