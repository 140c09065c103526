package io.swipt.internal.link.formulation;

import io.swipt.StopReason;
import io.swipt.internal.engine.bounds.Substitution;
import io.swipt.internal.engine.scaling.Sizes;
import io.swipt.internal.engine.scaling.Units;
import io.swipt.internal.engine.search.Candidate;
import io.swipt.internal.engine.search.Client;
import io.swipt.internal.engine.search.Findings;
import io.swipt.internal.engine.search.Goal;
import io.swipt.internal.engine.search.Preparation;
import io.swipt.internal.engine.search.Search;
import io.swipt.internal.engine.search.Stage;
import io.swipt.internal.link.algorithm.Gea;
import io.swipt.internal.link.algorithm.NativeContext;
import io.swipt.internal.progress.Gauge;
import io.swipt.internal.text.Numbers;
import io.swipt.model.Affine;
import io.swipt.model.Constraint;
import io.swipt.model.Model;
import io.swipt.model.Variable;
import io.swipt.spi.Allocation;
import io.swipt.spi.Formulation;
import io.swipt.spi.Instance;
import io.swipt.spi.Outcome;
import io.swipt.spi.Reformulation;
import io.swipt.spi.SolveContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One formulation applied to one instance, as a client of the engine. */
final class FormulationSolve {
  private final Instance instance;
  private final SolveContext context;
  private final boolean restricts;
  private final LinkModel stated;
  private final PowerWindows windows;
  private final Polishing polishing;

  FormulationSolve(Formulation formulation, Instance instance, SolveContext context) {
    this(
        LinkModel.of(formulation, instance, context.options()),
        formulation.restricts(),
        instance,
        context);
  }

  private FormulationSolve(
      LinkModel stated, boolean restricts, Instance instance, SolveContext context) {
    this.instance = instance;
    this.context = context;
    this.restricts = restricts;
    this.stated = stated;
    windows = new PowerWindows(stated.statement(), instance);
    polishing = new Polishing(stated, windows, instance, context, restricts);
  }

  Outcome solve() {
    double ceiling = ceiling();
    boolean complete = ceiling >= mostPower() || (!restricts && PowerLimits.hasCeiling(instance));
    Findings found =
        windows.minimizesPower()
            ? leastPower(incumbent(), ceiling, complete, NativeContext.gaugeOf(context))
            : ownOptimum(ceiling);
    Candidate best = found.best();
    boolean empty =
        best == null
            && found.bound() >= (windows.minimizesPower() ? ceiling : Double.POSITIVE_INFINITY);
    if (empty && !complete && rolesAreInfeasible()) {
      return Outcome.proved(null);
    }
    double bound =
        windows.minimizesPower()
            ? Math.max(0, found.bound())
            : empty ? (complete ? found.bound() : ceiling) : 0;
    Outcome outcome =
        Outcome.of(
            best == null ? null : stated.allocation(best.point()), bound, found.stopReason());
    if (best != null && !windows.minimizesPower()) {
      outcome = Outcomes.withOwnObjective(outcome, found, stated.maximizes());
    }
    outcome = Outcomes.withNotes(outcome, found);
    return empty && !complete
        ? outcome.withNote(
            "there is no solution up to a total power of "
                + Numbers.rounded(ceiling, 3)
                + "; set peak_power to have infeasibility proved")
        : outcome;
  }

  private Findings leastPower(
      @Nullable Candidate start, double ceiling, boolean complete, Gauge gauge) {
    Client client =
        new LeastPowerClient(
            stated, windows, polishing, instance, context, start, ceiling, complete);
    return new Search(client, preparation(), Goal.within(context.gap()).shownOn(gauge)).run();
  }

  /**
   * Searches every window in turn. A solution rules out the powers that its objective shows to be
   * too much.
   */
  private Findings ownOptimum(double ceiling) {
    Findings all = Findings.INFEASIBLE;
    Goal goal = Goal.within(context.gap());
    double useful = mostPower();
    double low = windows.floor();
    while (low <= Math.min(ceiling, useful)) {
      double high = Math.min(Math.min(ceiling, useful), windows.end(low, false));
      Client client = new WindowClient(stated, windows.within(low, high), high, polishing);
      Findings own =
          new Search(
                  client,
                  preparation(),
                  all.best() == null ? goal : goal.below(all.cost() - goal.allowance(all.cost())))
              .run();
      boolean finished = own.stopReason() == StopReason.COMPLETED;
      Findings better = own.cost() < all.cost() ? own : all;
      useful = Math.min(useful, windows.totalBelow(better.cost()).upper());
      double bound =
          finished || high >= useful
              ? Math.min(all.bound(), own.bound())
              : Double.NEGATIVE_INFINITY;
      all =
          new Findings(
                  better.best(), bound, better.negligible(), false, own.stopReason(), all.notes())
              .withNotes(own.notes());
      if (!finished || high >= Math.min(ceiling, useful)) {
        break;
      }
      low = high;
    }
    return all.best() == null || ceiling >= useful
        ? all
        : all.with(all.best(), Double.NEGATIVE_INFINITY)
            .withNotes(
                List.of(
                    "only total powers up to "
                        + Numbers.rounded(ceiling, 3)
                        + " were searched; set peak_power to have the optimum proved"));
  }

  /** Returns the model as stated and after each step of the first round. */
  List<Stage> stages() {
    double floor = Math.min(windows.floor(), ceiling());
    Candidate known = incumbent();
    Model bounded = windows.within(floor, Math.min(windows.end(floor, known != null), top(known)));
    List<Stage> stages = new ArrayList<>();
    stages.add(new Stage("model", "as stated", Reformulation.Fidelity.EXACT, stated.model()));
    stages.add(
        new Stage(
            "bounds",
            "the range of total power to search first, and what it implies",
            Reformulation.Fidelity.RESTRICTION,
            bounded));
    if (freezes() && instance.rate() > 0) {
      bounded = PowerWindows.frozen(bounded, Affine::lower);
      String description =
          "noise and interference held at "
              + Numbers.rounded(1 + instance.interference() * floor, 6)
              + " for the first MILP";
      stages.add(new Stage("freeze", description, Reformulation.Fidelity.RELAXATION, bounded));
    }
    Preparation preparation = preparation();
    preparation.spareCones(bounded);
    stages.addAll(preparation.firstRound(bounded, List.of(), new Units(Sizes.ofRanges(bounded))));
    return stages;
  }

  /** Returns one model that holds the optimum. Where that takes a search, the search is run. */
  Model exported() {
    Candidate known = incumbent();
    double floor = Math.min(windows.floor(), ceiling());
    if (freezes() || top(known) > PowerWindows.WIDEST * floor) {
      Outcome outcome = solve();
      known = outcome.allocation().map(polishing::candidate).orElse(null);
      floor = known != null ? Math.max(floor, outcome.bound() / 2) : floor;
    }
    double top = Math.min((windows.minimizesPower() ? 1 : 2) * top(known), mostPower());
    Model.Builder window = windows.within(Math.min(floor, top), top).toBuilder();
    if (windows.floor() > top) {
      window.atLeast("least_power", Affine.of(0), 1);
    }
    double noise = known == null ? Double.NaN : 1 + instance.interference() * known.cost();
    Model bounded =
        freezes() && known != null
            ? PowerWindows.frozen(window.build(), any -> noise)
            : window.build();
    // A window minimises the total power itself, where the formulation may have a multiple of it.
    bounded =
        bounded.toBuilder().minimize(bounded.objective().times(windows.objectiveFactor())).build();
    List<Stage> stages =
        preparation().firstRound(bounded, List.of(), new Units(Sizes.ofRanges(bounded)));
    return stages.get(stages.size() - 1).model();
  }

  private Preparation preparation() {
    return stated.rateSteps().preparation(context);
  }

  private boolean freezes() {
    return stated.rateSteps() == RateSteps.FROZEN_SEGMENTS && instance.interference() > 0;
  }

  /** Returns a solution that the model allows, to bound the power with. */
  private @Nullable Candidate incumbent() {
    if (!windows.minimizesPower() || !Double.isFinite(windows.floor())) {
      return null;
    }
    if (restricts) {
      return context
          .warmStart()
          .map(start -> polishing.ifAllowed(start, preparation().setup()))
          .orElse(null);
    }
    return Stream.concat(
            context.warmStart().stream(), new Gea().solve(instance, context).allocation().stream())
        .min(Comparator.comparingDouble(Allocation::totalPower))
        .map(polishing::candidate)
        .orElse(null);
  }

  private double mostPower() {
    return Math.min(windows.limit(), instance.powerBudget());
  }

  private double top(@Nullable Candidate known) {
    return known == null
        ? ceiling()
        : Math.min(windows.limit(), PowerWindows.HEADROOM * known.cost());
  }

  private double ceiling() {
    double ceiling = PowerLimits.ceiling(instance);
    if (restricts || !windows.minimizesPower()) {
      // Its own constraints or objective may ask for more power than the demands do.
      ceiling = Math.max(ceiling, 1e9 * windows.typical());
      // A few more windows are worth a proof, where they reach the limit.
      ceiling = windows.limit() <= 1e12 * ceiling ? windows.limit() : ceiling;
    }
    return Math.min(windows.minimizesPower() ? windows.limit() : mostPower(), ceiling);
  }

  /**
   * Returns whether the problem is infeasible under those of the formulation's rows that hold only
   * integers. Unlike its other constraints, these leave {@link PowerLimits#ceiling} valid.
   */
  private boolean rolesAreInfeasible() {
    Formulation.Statement plain = PaperFormulation.state(instance);
    Model.Builder model = plain.model().toBuilder();
    Map<Variable, Variable> copies = new HashMap<>();
    for (int i = 0; i < instance.size(); i++) {
      copies.put(stated.statement().information().get(i), plain.information().get(i));
    }
    Substitution substitution =
        new Substitution(
            variable ->
                Affine.of(
                    copies.computeIfAbsent(
                        variable,
                        own -> model.integer("own." + own.name(), own.lower(), own.upper()))));
    for (Constraint constraint : stated.model().constraints()) {
      if (constraint instanceof Constraint.Linear row
          && row.expression().terms().stream().allMatch(term -> term.variable().integer())) {
        model.add(substitution.in(row));
      }
    }
    LinkModel wider =
        new LinkModel(
            new Formulation.Statement(model.build(), plain.power(), plain.information()),
            null,
            RateSteps.SEGMENTS);
    FormulationSolve solve = new FormulationSolve(wider, false, instance, context);
    Findings found =
        solve.leastPower(null, solve.ceiling(), PowerLimits.hasCeiling(instance), Gauge.NONE);
    return found.bound() == Double.POSITIVE_INFINITY && found.stopReason() == StopReason.COMPLETED;
  }
}
