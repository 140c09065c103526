package io.swipt.internal.engine.method;

import io.swipt.InvalidInputException;
import io.swipt.StopReason;
import io.swipt.internal.engine.bounds.BigM;
import io.swipt.internal.engine.bounds.Bounds;
import io.swipt.internal.engine.cone.SemidefiniteGeometry;
import io.swipt.internal.engine.convexity.ConvexForm;
import io.swipt.internal.engine.convexity.NormalModel;
import io.swipt.internal.engine.formula.Evaluation;
import io.swipt.internal.engine.reformulation.NeededBounds;
import io.swipt.internal.engine.scaling.Sizes;
import io.swipt.internal.engine.scaling.Units;
import io.swipt.internal.engine.search.Candidate;
import io.swipt.internal.engine.search.Findings;
import io.swipt.internal.engine.search.Goal;
import io.swipt.internal.engine.search.NamedPoint;
import io.swipt.internal.engine.search.Preparation;
import io.swipt.internal.engine.search.Rays;
import io.swipt.internal.engine.search.Search;
import io.swipt.internal.engine.search.Setup;
import io.swipt.internal.engine.search.Shortcut;
import io.swipt.internal.engine.search.Stage;
import io.swipt.model.Affine;
import io.swipt.model.Model;
import io.swipt.spi.Reformulation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A model that is convex once its whole variables are held: one search over its cones. */
record DirectRoad(ConvexForm form) implements Road {
  @Override
  public Findings solve(Setup setup, Goal goal, double @Nullable [] start) {
    Findings first = shortcut(setup.continuous(), goal);
    if (first != null && goal.isMetBy(first)) {
      return first;
    }
    boolean hasMatrices = SemidefiniteGeometry.isIn(form.model());
    Findings endless =
        hasMatrices && first != null && first.bound() == Double.NEGATIVE_INFINITY
            ? unbounded(setup)
            : null;
    if (endless != null) {
      return endless;
    }
    Candidate earlier = first == null ? null : first.best();
    Findings found =
        new Search(
                new WrittenClient(
                    form,
                    setup,
                    goal,
                    start == null && earlier != null ? earlier.point() : start,
                    first == null || !hasMatrices ? Double.NEGATIVE_INFINITY : first.bound()),
                Preparation.plain(setup),
                goal)
            .run();
    found = first == null || found.stopReason() == StopReason.REJECTED ? found : found.after(first);
    Candidate best = found.best();
    int stated = form.normal().variables().size();
    return best == null
        ? found
        : found.with(
            new Candidate(Arrays.copyOf(best.point(), stated), best.cost()), found.bound());
  }

  private @Nullable Findings shortcut(Setup setup, Goal goal) {
    return setup.solvesAtOnce(form.model())
        ? new Shortcut(
                form.withDeclaredRanges(),
                form.model(),
                form.normal().variables().size(),
                this::checked)
            .run(setup, goal)
        : null;
  }

  /** A search would follow a model in matrices far out, where it has too few digits for a proof. */
  private @Nullable Findings unbounded(Setup setup) {
    Model aimless = form.withDeclaredRanges().toBuilder().minimize(Affine.of(0)).build();
    Candidate any =
        new Shortcut(aimless, aimless, form.normal().variables().size(), this::checked)
            .run(setup.continuous(), Goal.ANY_SOLUTION)
            .best();
    return any != null && Rays.proveUnbounded(form.model(), form.completed(any.point()), setup)
        ? new Findings(any, Double.NEGATIVE_INFINITY, 0, true, StopReason.COMPLETED, List.of())
        : null;
  }

  private @Nullable Candidate checked(double[] point) {
    NormalModel normal = form.normal();
    return normal.allows(point)
        ? Candidate.at(normal.written(), point)
        : WrittenClient.projected(form, point)
            .map(moved -> Candidate.at(normal.written(), moved))
            .orElse(null);
  }

  @Override
  public Optional<double[]> prices(Setup setup, Candidate optimum) {
    return Pricing.of(form, setup, optimum.point());
  }

  @Override
  public List<Section> explain(Setup setup) {
    List<Section> sections = new ArrayList<>();
    List<String> recognitions = form.recognitions();
    sections.add(
        new Section(
            "recognition (exact): what makes it convex",
            recognitions.isEmpty()
                ? "All of it is convex by the composition rules.\n"
                : String.join("\n", recognitions) + "\n"));
    if (setup.solvesAtOnce(form.model())) {
      sections.add(
          Section.of(
              new Stage(
                  "cones",
                  "each function as a variable and its cones",
                  Reformulation.Fidelity.EXACT,
                  form.withDeclaredRanges())));
      return sections;
    }
    Model bounded = bounded();
    sections.add(
        Section.of(
            new Stage(
                "cones",
                "each function as a variable and its cones, with derived bounds",
                Reformulation.Fidelity.EXACT,
                bounded)));
    Preparation.plain(setup)
        .firstRound(bounded, List.of(), new Units(Sizes.ofRanges(bounded)))
        .forEach(stage -> sections.add(Section.of(stage)));
    return sections;
  }

  /** Cuts stand for what the back end lacks, so the model is solved first to place them well. */
  @Override
  public Exported export(Setup setup, Goal goal) {
    List<String> notes = new ArrayList<>();
    // Solvers of matrices need no bounds, and each would cost them a row.
    boolean isPlain = SemidefiniteGeometry.isIn(form.model()) && setup.solvesAtOnce(form.model());
    Model bounded = isPlain ? form.withDeclaredRanges() : bounded();
    Preparation preparation = Preparation.plain(setup);
    Candidate best = solve(setup, goal, null).best();
    List<ToDoubleFunction<Affine>> points = List.of();
    double[] sizes = Sizes.ofRanges(bounded);
    if (best != null) {
      double[] point = form.completed(best.point());
      bounded =
          isPlain
              ? bounded
              : BigM.tighten(
                  Bounds.tighten(
                      bounded,
                      best.cost() + new Evaluation(point).magnitude(form.normal().objective())));
      sizes = Sizes.around(bounded, point);
      points = Collections.nCopies(4, new NamedPoint(bounded, point));
    }
    if (NeededBounds.hasLooseProduct(bounded)) {
      throw new InvalidInputException(
          "a product with a binary variable needs a bounded factor in a model file",
          "give its variables finite ranges");
    }
    Preparation.Lowered lowered = preparation.lower(bounded, points);
    if (lowered.stages().stream()
        .anyMatch(stage -> stage.fidelity() != Reformulation.Fidelity.EXACT)) {
      notes.add(
          "some cones are linear cuts, placed around swipt's own solution, so the optimum is approximate");
    }

    return new Exported(preparation.scale(lowered, new Units(sizes), false).model(), notes);
  }

  private Model bounded() {
    return BigM.tighten(Bounds.tighten(form.model()));
  }
}
