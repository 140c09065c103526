package io.swipt.internal.formulation;

import io.swipt.StopReason;
import io.swipt.internal.algorithms.Gea;
import io.swipt.internal.reformulation.Substitution;
import io.swipt.internal.text.Numbers;
import io.swipt.model.Affine;
import io.swipt.model.Constraint;
import io.swipt.model.Model;
import io.swipt.model.Variable;
import io.swipt.spi.Allocation;
import io.swipt.spi.Formulation;
import io.swipt.spi.Formulation.Statement;
import io.swipt.spi.Instance;
import io.swipt.spi.Outcome;
import io.swipt.spi.Reformulation.Fidelity;
import io.swipt.spi.SolveContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** One formulation applied to one instance. */
final class Run {
  private final Instance instance;
  private final SolveContext context;
  private final boolean restricts;
  private final Route route;
  private final Frame frame;

  Run(Formulation formulation, Instance instance, SolveContext context) {
    this.instance = instance;
    this.context = context;
    restricts = formulation.restricts();
    route = formulation instanceof PaperFormulation paper ? paper.route() : chosenRoute(context);
    frame = new Frame(formulation.state(instance, context.options()), instance);
  }

  Outcome solve() {
    Search search = new Search(frame, instance, context, route, restricts);
    incumbent().ifPresent(search::startFrom);
    double ceiling = ceiling();
    boolean complete = ceiling >= frame.limit() || (!restricts && PowerRange.hasCeiling(instance));
    Outcome outcome = search.upTo(ceiling, complete);
    if (complete || outcome.allocation().isPresent() || outcome.bound() < ceiling) {
      return outcome;
    }
    return rolesAreInfeasible()
        ? Outcome.proved(null)
        : outcome.withNote(
            "there is no solution up to a total power of "
                + Numbers.rounded(ceiling, 3)
                + "; set peak_power to have infeasibility proved");
  }

  List<Stage> stages() {
    double floor = floor();
    double widest = Search.WINDOW * (floor > 0 ? floor : PowerRange.typical(instance));
    Model bounded = frame.within(floor, Math.min(widest, top(incumbent())), List.of());
    Pipeline.Lowered lowered = new Pipeline(route, context).lower(bounded, List.of());
    List<Stage> stages = new ArrayList<>();
    stages.add(new Stage("model", "as stated", Fidelity.EXACT, frame.statement().model()));
    stages.add(
        new Stage(
            "bounds",
            "the range of total power to search first, and what it implies",
            Fidelity.RESTRICTION,
            bounded));
    stages.addAll(lowered.stages());
    stages.add(
        new Stage(
            "scaling",
            "sizes far from 1 scaled by powers of two, and negligible terms taken out",
            Fidelity.RELAXATION,
            lowered.scaling().model()));
    return stages;
  }

  /** Returns one model that holds the optimum. Where that takes a search, the search is run. */
  Model exported() {
    Optional<Allocation> known = incumbent();
    double floor = floor();
    boolean frozen = route == Route.FROZEN_SEGMENTS && instance.interference() > 0;
    if (frozen || top(known) > Search.WINDOW * floor) {
      Outcome outcome = solve();
      known = outcome.allocation();
      if (known.isPresent() && frame.objectivePerPower() > 0) {
        floor = Math.max(floor, frozen ? outcome.bound() : outcome.bound() / 2);
      }
    }
    double top = top(known);
    if (known.isPresent() && frame.objectivePerPower() == 0) {
      top = Math.min(frame.limit(), 2 * top);
    }
    Model bounded = frame.within(Math.min(floor, top), top, List.of());
    return new Pipeline(route, context).lower(bounded, List.of()).scaling().model();
  }

  private static Route chosenRoute(SolveContext context) {
    String lowering = context.options().get(Formulations.LOWERING);
    boolean cones =
        lowering.equals("auto")
            ? context.backend().accepts().contains(Constraint.Kind.ROTATED_CONE)
            : lowering.equals("cones");
    return cones ? Route.CONES : Route.SHARPENED_SEGMENTS;
  }

  /** Returns a solution to bound the power with. A narrower model may not allow any of these. */
  private Optional<Allocation> incumbent() {
    if (restricts || !Double.isFinite(frame.floor())) {
      return Optional.empty();
    }
    return Stream.concat(context.warmStart().stream(), Stream.ofNullable(Gea.search(instance)))
        .min(Comparator.comparingDouble(Allocation::totalPower));
  }

  private double floor() {
    return Math.min(frame.floor(), ceiling());
  }

  private double top(Optional<Allocation> known) {
    return known
        .map(allocation -> Math.min(frame.limit(), Search.HEADROOM * allocation.totalPower()))
        .orElse(ceiling());
  }

  private double ceiling() {
    double ceiling = PowerRange.ceiling(instance);
    if (restricts) {
      // Its own constraints may ask for more power than the demands do.
      double scale = Math.max(frame.statedFloor(), PowerRange.typical(instance));
      ceiling = Double.isFinite(frame.limit()) ? frame.limit() : Math.max(ceiling, 1e9 * scale);
    }
    return Math.min(frame.limit(), ceiling);
  }

  /**
   * Returns whether the problem is infeasible under those of the formulation's rows that hold only
   * integers. Unlike its other constraints, these leave {@link PowerRange#ceiling} valid.
   */
  private boolean rolesAreInfeasible() {
    Statement plain = PaperFormulation.state(instance);
    Model.Builder model = plain.model().toBuilder();
    Map<Variable, Variable> copies = new HashMap<>();
    for (int i = 0; i < instance.size(); i++) {
      copies.put(frame.statement().information().get(i), plain.information().get(i));
    }
    Substitution substitution =
        new Substitution(
            variable ->
                Affine.of(
                    copies.computeIfAbsent(
                        variable,
                        own -> model.integer("own." + own.name(), own.lower(), own.upper()))));
    for (Constraint constraint : frame.statement().model().constraints()) {
      if (constraint instanceof Constraint.Linear row
          && row.expression().terms().stream().allMatch(term -> term.variable().integer())) {
        model.add(substitution.in(row));
      }
    }
    Frame wider =
        new Frame(new Statement(model.build(), plain.power(), plain.information()), instance);
    Outcome outcome =
        new Search(wider, instance, context, Route.SEGMENTS, false)
            .upTo(
                Math.min(wider.limit(), PowerRange.ceiling(instance)),
                PowerRange.hasCeiling(instance));
    return outcome.bound() == Double.POSITIVE_INFINITY
        && outcome.stopReason() == StopReason.COMPLETED;
  }
}
