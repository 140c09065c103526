package io.swipt.internal.engine.method;

import io.swipt.internal.engine.convexity.ConvexForm;
import io.swipt.internal.engine.formula.Evaluation;
import io.swipt.internal.engine.formula.Range;
import io.swipt.internal.engine.formula.Refusal;
import io.swipt.internal.engine.formula.WrittenModel;
import io.swipt.internal.engine.matrix.Projection;
import io.swipt.internal.engine.search.Candidate;
import io.swipt.internal.engine.search.Client;
import io.swipt.internal.engine.search.Findings;
import io.swipt.internal.engine.search.Goal;
import io.swipt.internal.engine.search.Polished;
import io.swipt.internal.engine.search.Region;
import io.swipt.internal.engine.search.Repair;
import io.swipt.internal.engine.search.Setup;
import io.swipt.model.Model;
import io.swipt.model.Variable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Owns the search for a written model, and accepts only what meets it as written. */
final class WrittenClient implements Client {
  private final ConvexForm form;
  private final WrittenModel written;
  private final Setup setup;
  private final Goal goal;
  private final double @Nullable [] start;
  private final double provedBound;
  private final List<Variable> whole;

  WrittenClient(
      ConvexForm form, Setup setup, Goal goal, double @Nullable [] start, double provedBound) {
    this.provedBound = provedBound;
    this.form = form;
    this.setup = setup;
    this.goal = goal;
    this.start = start;
    written = form.normal().written();
    whole =
        form.normal().variables().stream()
            .filter(variable -> variable.integer() && variable.lower() < variable.upper())
            .toList();
  }

  /** The point nearest to 0 is tried too, since a solver would only creep up on it. */
  @Override
  public Optional<Candidate> start() {
    double[] plain =
        form.normal().variables().stream().mapToDouble(own -> Range.of(own).nearest(0)).toArray();
    return Stream.of(start, plain)
        .filter(Objects::nonNull)
        .map(this::checked)
        .filter(Objects::nonNull)
        .min(Comparator.comparingDouble(Candidate::cost));
  }

  @Override
  public Model around(Candidate solution) {
    return form.model();
  }

  @Override
  public double floor() {
    return Range.of(form.model().objective()).lower();
  }

  @Override
  public double provedBound() {
    return provedBound;
  }

  @Override
  public Optional<Region> region(double bound, double bestCost) {
    return Optional.of(Region.whole(form.model()));
  }

  @Override
  public double[] completed(double[] point) {
    return form.completed(point);
  }

  @Override
  public List<Variable> assignment() {
    return whole;
  }

  @Override
  public double magnitude(Candidate solution) {
    return new Evaluation(solution.point()).magnitude(form.normal().objective());
  }

  @Override
  public Polished polish(double[] point, Repair repair, double cutoff) {
    Polished settled = whole.isEmpty() ? null : settle(point, cutoff);
    if (settled != null) {
      return settled;
    }
    if (!written.freeMatrices().isEmpty()) {
      return Polished.unsettled(projected(form, point).map(this::checked).orElse(null));
    }
    Function<Model, Optional<Candidate>> repaired =
        model -> repair.from(model, completed(point), Set.of()).map(this::checked);
    // On the very edge of a domain, rounding alone can leave a function without a value.
    return Polished.unsettled(
        Optional.ofNullable(checked(point))
            .or(() -> repaired.apply(form.model()))
            .or(() -> form.insideDomains(point).flatMap(repaired))
            .orElse(null));
  }

  /**
   * Moves a point of a model in matrices onto its requirements, which cuts would never close in on.
   */
  static Optional<double[]> projected(ConvexForm form, double[] point) {
    WrittenModel written = form.normal().written();
    return written.freeMatrices().isEmpty()
        ? Optional.empty()
        : new Projection(written, point).onto(written.requirements()).filter(form.normal()::allows);
  }

  /** Solves what is left with the point's whole values held, which is analysed afresh. */
  private @Nullable Polished settle(double[] point, double cutoff) {
    Map<Integer, Double> held = new HashMap<>();
    whole.forEach(variable -> held.put(variable.index(), point[variable.index()]));
    form.normal().variables().stream()
        .filter(own -> own.integer() && own.lower() == own.upper())
        .forEach(own -> held.put(own.index(), own.lower()));
    Road rest;
    try {
      rest =
          SubspaceRoad.around(
              written.holding(held),
              left -> new DirectRoad(ConvexForm.of(left, ConvexForm.Use.MODEL)));
    } catch (Refusal undefined) {
      return null;
    }
    Goal finer =
        new Goal(
            goal.gap() / 2,
            goal.absoluteGap() / 2,
            Double.isFinite(cutoff)
                ? Math.min(
                    goal.cutoff(),
                    cutoff - (cutoff == goal.cutoff() ? 0 : goal.allowance(cutoff) / 2))
                : cutoff);
    Findings found =
        rest.solve(setup.withGrace(), finer, Arrays.copyOf(point, written.variables().size()));
    Candidate best = found.best();
    Candidate candidate = best == null ? null : checked(best.point());
    boolean closed =
        found.bound() >= finer.cutoff()
            || (candidate != null
                && candidate.cost() - found.bound()
                    <= Math.max(found.negligible(), goal.allowance(candidate.cost())));
    return closed ? new Polished(candidate, found.bound(), null) : Polished.unsettled(candidate);
  }

  private @Nullable Candidate checked(double[] point) {
    if (!form.normal().allows(point)) {
      return null;
    }
    return new Candidate(completed(point), Candidate.at(written, point).cost());
  }
}
