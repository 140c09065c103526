package io.swipt.internal.engine.search;

import io.swipt.StopReason;
import io.swipt.internal.engine.bounds.BigM;
import io.swipt.internal.engine.bounds.Bounds;
import io.swipt.internal.engine.bounds.Substitution;
import io.swipt.internal.engine.cone.SemidefiniteGeometry;
import io.swipt.internal.engine.formula.Range;
import io.swipt.internal.engine.reformulation.LoweredPoint;
import io.swipt.internal.engine.reformulation.NeededBounds;
import io.swipt.internal.engine.scaling.Scaling;
import io.swipt.internal.engine.scaling.Sizes;
import io.swipt.internal.progress.Gauge;
import io.swipt.model.Affine;
import io.swipt.model.Constraint;
import io.swipt.model.Model;
import io.swipt.model.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Solves a model on a back end, in rounds.
 *
 * <p>A round bounds, lowers and scales a region of the model. The back end's bound on that raises
 * the search's own, and its point is polished into a solution. While the two are apart, the next
 * round leaves out the assignments that are settled, sharpens each approximation around the points
 * so far, and takes its scale from them.
 */
public final class Search {
  private static final int MOST_ROUNDS = 500;

  /** Without cuts or whole variables, a round differs from the last only in its scale. */
  private static final int MOST_MATRIX_ROUNDS = 5;

  /** The rounds that may pass without gain before something is changed. */
  private static final int PATIENCE = 3;

  /** The same for a narrow region, where a change of course costs more than it tends to bring. */
  private static final int LONG_PATIENCE = 6;

  /** The share of its size by which the cutoff lies above the best cost. */
  private static final double HEADROOM = 1e-3;

  /**
   * How many times its size a variable with no bound may be, in a round that only seeks a point.
   */
  private static final double BOX = 1e3;

  private static final double WIDEST_BOX = 1e15;
  private static final int MOST_RAY_ATTEMPTS = 3;

  private static final Optional<StopReason> GO_ON = Optional.empty();

  private final Client client;
  private final Preparation preparation;
  private final Setup setup;
  private final Goal goal;
  private final Progress progress;
  private final Exclusions exclusions;
  private final Zoom zoom = new Zoom();
  private final List<ToDoubleFunction<Affine>> points = new ArrayList<>();

  private @Nullable NamedPoint start;
  private int idleRounds;
  private double box = BOX;
  private boolean needsBox;
  private boolean askedForAnyPoint;
  private @Nullable Candidate lastRayStart;
  private int rayAttempts;
  private boolean unbounded;

  /** The size of the objective where each variable is of the size that the constants suggest. */
  private double naturalCost = Double.NaN;

  public Search(Client client, Preparation preparation, Goal goal) {
    this.client = client;
    this.preparation = preparation;
    this.goal = goal;
    setup = preparation.setup();
    progress = new Progress(client.floor());
    exclusions = new Exclusions(client.assignment());
  }

  public Findings run() {
    client
        .start()
        .ifPresent(
            first -> {
              keep(first);
              if (progress.isContradicted(client.magnitude(first))) {
                progress.restart(Double.NEGATIVE_INFINITY);
              }
            });
    StopReason reason = rounds();
    if (reason == StopReason.REJECTED) {
      progress.raiseBound(client.provedBound());
    }
    return progress.findings(reason, isNearZero(1) ? zeroWidth() : 0, unbounded);
  }

  private StopReason rounds() {
    int most = MOST_ROUNDS;
    for (int round = 0; round < most; round++) {
      progress.showOn(goal.gauge());
      // Cuts can close in on 0 for ever, a few digits in each round.
      if (progress.meets(goal) || isNearZero(1e-12)) {
        return StopReason.COMPLETED;
      }
      Region region = client.region(progress.openBound(), progress.bestCost()).orElse(null);
      if (region == null) {
        return StopReason.COMPLETED;
      }
      most =
          client.assignment().isEmpty() && SemidefiniteGeometry.isIn(region.model())
              ? MOST_MATRIX_ROUNDS
              : most;
      Optional<StopReason> stop = setup.deadline().reached().or(() -> round(region));
      if (stop.isPresent()) {
        return stop.get();
      }
    }
    progress.note("the gap was still open after " + most + " solves");
    return StopReason.COMPLETED;
  }

  /** Searches one region, and returns why to stop if the search ends with it. */
  private Optional<StopReason> round(Region region) {
    double boundBefore = progress.openBound();
    double widthBefore = progress.bestCost() - boundBefore;
    double cutoff = cutoff(region);
    Model bounded = BigM.tighten(Bounds.tighten(exclusions.applyTo(region.model()), cutoff));
    double[] sizes = zoom.sizes(bounded);
    boolean boxed =
        box <= WIDEST_BOX
            && (needsBox || (progress.best() == null && NeededBounds.hasLooseProduct(bounded)));
    bounded = boxed ? boxed(bounded, sizes) : bounded;
    needsBox = false;
    if (Double.isNaN(naturalCost)) {
      begin(region, bounded, sizes);
    }
    Preparation.Lowered lowered = lower(bounded);
    Scaling scaling =
        preparation.scale(lowered, zoom.units(bounded, sizes), !zoom.follows() && region.narrow());
    // Part of the gap is kept for the distance between the back end's point and an exact one.
    BackendCall call =
        new BackendCall(
            lowered.model(),
            scaling,
            backendGap(),
            exclusions.isEmpty() ? start : null,
            setup,
            boxed || !lowered.provesBounds() ? Gauge.NONE : gauge(region, lowered, cutoff));
    if (call.violation() != null) {
      return distrust("gave a point that breaks " + call.violation(), bounded, lowered);
    }
    if (call.isDoubted()) {
      progress.note(
          "a claim of "
              + setup.backend().name()
              + " was not believed, as it may miss points that lie very far out; give the variables finite ranges");
    }
    double[] point = call.point();
    Polished polished = point == null ? Polished.NOTHING : polish(region, bounded, lowered, point);
    if (polished.fault() != null) {
      return reject(polished.fault());
    }
    if (!boxed) {
      double believed = zoom.believe(call, region, bounded, sizes);
      progress.raiseBound(region.proves().applyAsDouble(Math.min(cutoff, believed)));
    }
    if (progress.isContradicted(costSize(region))) {
      return distrust("ruled out a verified solution", bounded, lowered);
    }
    if (call.stopReason() != StopReason.COMPLETED) {
      return call.stopReason() == StopReason.FAILED
          ? distrust("broke down", bounded, lowered)
          : Optional.of(call.stopReason());
    }
    if (point == null) {
      return withoutPoint(call, boxed, region, bounded, lowered);
    }
    boolean settled = polished.isSettled() && exclusions.add(point);
    if (settled) {
      progress.settle(polished);
    }
    if (client.isCloseEnough(progress.openBound(), progress.bestCost())) {
      return Optional.of(StopReason.COMPLETED);
    }
    boolean gained =
        progress.bestCost() - progress.openBound() < 0.98 * widthBefore
            || progress.openBound() > boundBefore + goal.gap() * Math.abs(progress.openBound());
    idleRounds = gained ? 0 : idleRounds + 1;
    return progress.meets(goal) || changeCourse(settled, region, bounded, lowered)
        ? GO_ON
        : Optional.of(StopReason.COMPLETED);
  }

  /** Returns where the back end shows its own numbers. A narrow region may ease the model. */
  private Gauge gauge(Region region, Preparation.Lowered lowered, double cutoff) {
    boolean findsSolutions = lowered.isExact() && !region.narrow();
    double settled = progress.settledBound();
    return goal.gauge()
        .through(
            cost -> findsSolutions ? cost : Double.POSITIVE_INFINITY,
            bound -> Math.min(settled, region.proves().applyAsDouble(Math.min(cutoff, bound))));
  }

  /** Returns the cost above which a round need not look. A narrow region has seen to that. */
  private double cutoff(Region region) {
    double cost = Math.min(progress.bestCost(), goal.cutoff());
    double room = HEADROOM * Math.max(Math.abs(cost), costSize(region));
    return region.narrow() || room == 0 ? Double.POSITIVE_INFINITY : cost + room;
  }

  private double costSize(Region region) {
    Candidate best = progress.best();
    if (best == null) {
      return 0;
    }
    return region.narrow() ? Math.abs(best.cost()) : client.magnitude(best);
  }

  private double backendGap() {
    double cost = Math.abs(progress.bestCost());
    return Math.min(
            0.1,
            goal.gap() > 0 || Double.isInfinite(cost) || cost == 0
                ? goal.gap()
                : goal.absoluteGap() / cost)
        / 2;
  }

  /** Takes the objective's own scale, and the first points to cut at, from the first region. */
  private void begin(Region region, Model bounded, double[] sizes) {
    Model aimless = bounded.toBuilder().minimize(Affine.of(0)).build();
    naturalCost =
        region.narrow()
            ? 0
            : Sizes.of(bounded.objective(), Sizes.around(aimless, Zoom.nearestZero(bounded)));
    if (!region.narrow()) {
      points.add(new NamedPoint(bounded, sizes));
    }
    Candidate best = progress.best();
    if (best != null) {
      startFrom(best, bounded);
    }
  }

  private Preparation.Lowered lower(Model bounded) {
    if (preparation.spareCones(bounded)) {
      progress.note("the signal-to-noise ratios range too widely for cones, so segments were used");
    }
    Preparation.Lowered lowered = preparation.lower(bounded, points);
    if (!lowered.provesBounds()) {
      progress.narrowed();
    }
    return lowered;
  }

  /** Solvers are poor at finding points on cones, and cannot stop at the gap without one. */
  private void startFrom(Candidate solution, Model bounded) {
    Model model = bounded;
    if (bounded.constraints().stream().anyMatch(Constraint.LogSum.class::isInstance)
        && preparation.makesCones()) {
      // The start may lie outside this region, whose bounds would then cut its values short.
      model = preparation.withCones(client.around(solution));
    }
    start = new NamedPoint(model, LoweredPoint.of(solution.point(), model));
    points.add(start);
  }

  private Polished polish(
      Region region, Model bounded, Preparation.Lowered lowered, double[] point) {
    double[] own = Arrays.copyOf(point, region.model().variables().size());
    zoom.see(own);
    points.add(new NamedPoint(lowered.model(), point));
    double[] sizes = Sizes.around(bounded, own);
    Polished polished =
        client.polish(own, new Repair(setup, sizes), Math.min(goal.cutoff(), progress.bestCost()));
    Candidate candidate = polished.candidate();
    if (!region.narrow()) {
      points.add(new NamedPoint(region.model(), client.completed(own)));
      if (candidate != null) {
        points.add(new NamedPoint(region.model(), candidate.point()));
      }
    }
    if (candidate != null) {
      keep(candidate);
    }
    return polished;
  }

  private void keep(Candidate candidate) {
    if (candidate.cost() <= progress.bestCost()) {
      zoom.improve(candidate.point());
    }
    progress.keep(candidate);
  }

  private Optional<StopReason> withoutPoint(
      BackendCall call, boolean boxed, Region region, Model bounded, Preparation.Lowered lowered) {
    if (boxed) {
      box *= BOX;
      return GO_ON;
    }
    if (call.bound() == Double.POSITIVE_INFINITY || progress.meets(goal)) {
      return GO_ON;
    }
    if (box > WIDEST_BOX
        || bounded.variables().stream()
            .allMatch(
                variable ->
                    Double.isFinite(variable.upper() - variable.lower()) && !zoom.follows())) {
      return distrust("ended with neither a point nor a proof", bounded, lowered);
    }
    if (progress.best() == null && !askedForAnyPoint) {
      askedForAnyPoint = true;
      if (provesEmpty(region, bounded, lowered)) {
        progress.raiseBound(Double.POSITIVE_INFINITY);
        return GO_ON;
      }
    }
    // The relaxation has no least value. Either the model has none, or more cuts will give it one.
    Candidate best = progress.best();
    if (best != null && !best.equals(lastRayStart) && ++rayAttempts <= MOST_RAY_ATTEMPTS) {
      lastRayStart = best;
      unbounded = Rays.proveUnbounded(region.model(), client.completed(best.point()), setup);
    }
    needsBox = true;
    return unbounded ? Optional.of(StopReason.COMPLETED) : GO_ON;
  }

  /**
   * Seeks any point, and keeps it. A solver may not tell an infeasible model from an unbounded one,
   * until its objective is gone.
   */
  private boolean provesEmpty(Region region, Model bounded, Preparation.Lowered lowered) {
    if (region.narrow() || region.model().objective().terms().isEmpty()) {
      return false;
    }
    Model aimless = region.model().toBuilder().minimize(Affine.of(0)).build();
    Findings found =
        new Search(new PlainClient(aimless), Preparation.plain(setup), Goal.ANY_SOLUTION).run();
    Candidate any = found.best();
    if (any != null) {
      polish(region, bounded, lowered, any.point());
    }
    return found.bound() == Double.POSITIVE_INFINITY;
  }

  /** Changes something after rounds without gain, and returns false if nothing is left to try. */
  private boolean changeCourse(
      boolean settled, Region region, Model bounded, Preparation.Lowered lowered) {
    if (idleRounds < (region.narrow() ? LONG_PATIENCE : PATIENCE)) {
      return true;
    }

    boolean continuous =
        bounded.variables().stream()
            .noneMatch(variable -> variable.integer() && variable.lower() < variable.upper());
    if (preparation.useSegments(bounded)) {
      progress.note("the cones did not reach the gap, so segments were used");
    } else if (!(preparation.useCuts(lowered.model())
        || settled
        || (continuous && zoom.magnify()))) {
      if (isNearZero(1)) {
        return false;
      }
      if (idleRounds < 3 * PATIENCE) {
        return true;
      }
      progress.note("the back end's precision does not reach the gap");
      return false;
    }
    idleRounds = 0;
    return true;
  }

  /**
   * Returns whether the best cost and the bound both lie within a share of the absolute gap of 0.
   */
  private boolean isNearZero(double share) {
    double width = share * zeroWidth();
    return Math.abs(progress.bestCost()) <= width
        && Math.abs(progress.bound()) <= width
        && progress.bestCost() - progress.bound() <= width;
  }

  /** Returns the gap on the objective's own scale, which holds where the optimum is near 0. */
  private double zeroWidth() {
    Candidate best = progress.best();
    return best == null || Double.isNaN(naturalCost)
        ? 0
        : Math.min(1e-4, goal.gap()) * Math.max(client.magnitude(best), naturalCost);
  }

  private Model boxed(Model model, double[] sizes) {
    double[] lower = new double[sizes.length];
    double[] upper = new double[sizes.length];
    for (Variable variable : model.variables()) {
      int i = variable.index();
      Range range = Range.of(variable);
      double reach = variable.integer() ? Math.ceil(box * sizes[i]) : box * sizes[i];
      lower[i] = range.nearest(-reach);
      upper[i] = range.nearest(reach);
    }
    return Substitution.withBounds(model, lower, upper);
  }

  /** Drops all that the back end has proved, and lets it try again while there is a gentler way. */
  private Optional<StopReason> distrust(String fault, Model bounded, Preparation.Lowered lowered) {
    String why = setup.backend().name() + " " + fault;
    if (!preparation.retreat(bounded, lowered.model())) {
      return reject(why);
    }
    progress.note(why + ", so its answer was rejected and a gentler model solved");
    progress.restart(client.floor());
    zoom.stopMagnifying();
    return GO_ON;
  }

  private Optional<StopReason> reject(String why) {
    progress.note("rejected: " + why);
    progress.restart(Double.NEGATIVE_INFINITY);
    return Optional.of(StopReason.REJECTED);
  }
}
