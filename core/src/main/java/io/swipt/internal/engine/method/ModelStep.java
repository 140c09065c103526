package io.swipt.internal.engine.method;

import io.swipt.InvalidInputException;
import io.swipt.Status;
import io.swipt.StopReason;
import io.swipt.Strategy;
import io.swipt.internal.engine.formula.Origin;
import io.swipt.internal.engine.formula.Refusal;
import io.swipt.internal.engine.formula.WrittenModel;
import io.swipt.internal.engine.search.Candidate;
import io.swipt.internal.engine.search.Findings;
import io.swipt.internal.engine.search.Goal;
import io.swipt.internal.engine.search.Setup;
import io.swipt.internal.plugins.BackendChoice;
import io.swipt.internal.plugins.Registry;
import io.swipt.internal.progress.Gauges;
import io.swipt.internal.text.Spelling;
import io.swipt.spi.Deadline;
import io.swipt.spi.Options;
import io.swipt.spi.Plugin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A method for models with its checked options, its back ends and what it holds. Thread-safe. */
public final class ModelStep {
  private static final double FINE_GAP = 1e-6;
  private static final double NAMED_BACKEND_GAP = 1e-4;

  private final Strategy.Step step;
  private final ModelMethod method;
  private final Options options;
  private final ModelBackends backends;
  private final double gap;
  private final Registry registry;
  private volatile @Nullable StandardRoad standard;

  ModelStep(Strategy.Step step, Registry registry) {
    this.step = step;
    this.registry = registry;
    List<String> names = ModelMethod.all().stream().map(Plugin::name).toList();
    method =
        ModelMethod.find(step.name())
            .filter(found -> step.unregistered().isEmpty())
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "'" + step.name() + "' is not a method for models",
                        Spelling.hint(step.name(), names)));
    options = Options.of(method, step.options());
    backends = new ModelBackends(step, options, registry);
    if (method.backend() == ModelMethod.Need.EXPRESSIONS) {
      backends.checkExpressions(step);
    } else if (method.backend() == ModelMethod.Need.NOTHING && step.backend().isPresent()) {
      throw new InvalidInputException(
          method.name() + " runs on no back end that can be named",
          "remove 'on " + step.backend().get() + "'");
    }
    gap = options.find(Convex.GAP).orElse(backends.arePrecise() ? FINE_GAP : NAMED_BACKEND_GAP);
  }

  String name() {
    return method.name();
  }

  /** Returns "convex on scip", with the back end that it runs on. */
  public String title() {
    BackendChoice choice = choice();
    return choice == null || whyUnavailable() != null
        ? name()
        : name() + " on " + choice.get().backend().name();
  }

  private @Nullable BackendChoice choice() {
    return switch (method.backend()) {
      case NOTHING -> null;
      case CONES -> backends.first();
      case EXPRESSIONS -> backends.forExpressions();
    };
  }

  private @Nullable String whyUnavailable() {
    return switch (method.backend()) {
      case NOTHING -> null;
      case CONES -> backends.first().whyUnavailable();
      case EXPRESSIONS -> backends.whyNoExpressions();
    };
  }

  /**
   * A search over expressions is the slowest way to a proof, so it waits for the others unless its
   * back end is named.
   */
  private boolean triesOtherProofs() {
    return method.backend() == ModelMethod.Need.EXPRESSIONS && step.backend().isEmpty();
  }

  /** Throws a {@link Refusal} or an {@link InvalidInputException} if it cannot take a model. */
  public void check(Subject subject) {
    WrittenModel model = held(subject);
    subject.resolve(step.start(), false);
    if (!(triesOtherProofs() && Road.suits(model))) {
      method.check(model, options);
    }
    checkCones(model);
  }

  private void checkCones(WrittenModel model) {
    if (!backends.takeMatrices() && method.needsMatrices(model)) {
      throw backends.lackOfMatrices();
    }
  }

  public List<Section> explain(Subject subject) {
    WrittenModel model = held(subject);
    checkCones(model);
    List<Section> sections =
        new ArrayList<>(List.of(new Section("model (exact): as written", model.toString())));
    sections.addAll(method.explain(model, means(choice(), backends.deadline(), false)));
    return sections;
  }

  /**
   * Returns one model for a file.
   *
   * @param withEveryCone whether the file's format has them all, and not just rotated ones
   */
  public Exported export(Subject subject, boolean withEveryCone) {
    WrittenModel model = held(subject);
    if (!withEveryCone && method.needsMatrices(model)) {
      throw new InvalidInputException(
          "this format has no semidefinite cones",
          "export to .cbf, or to .dat-s for SDPA's format");
    }
    return method.export(model, backends.forExport(withEveryCone), Goal.within(gap));
  }

  /**
   * Runs with its own variables held. Its own starting values replace those of an earlier point.
   */
  Conclusion run(Subject subject, Series series, double @Nullable [] earlier) {
    WrittenModel model = held(subject);
    double[] start = start(subject, earlier);
    Deadline deadline = backends.deadline();
    Conclusion proof =
        triesOtherProofs() ? standard().proof(model, series, start, deadline).orElse(null) : null;
    if (proof == null) {
      return run(model, series, start, deadline);
    }
    // Both speak of the same held model, so they are joined as if nothing were held.
    Conclusion found = proof.within(gap, false);
    if (!found.isFinal()) {
      Candidate best = found.findings().best();
      found =
          run(model, series, best == null ? start : best.point(), deadline)
              .within(gap, false)
              .after(found.withoutNotes(), model);
    }
    return found.within(gap, !step.fixed().isEmpty());
  }

  private double @Nullable [] start(Subject subject, double @Nullable [] earlier) {
    if (step.start().isEmpty()) {
      return earlier;
    }
    double[] start = new double[subject.written().variables().size()];
    Arrays.setAll(start, i -> earlier == null ? Double.NaN : earlier[i]);
    subject.resolve(step.start(), false).forEach((index, value) -> start[index] = value);
    subject.resolve(step.fixed(), true).forEach((index, value) -> start[index] = value);
    return start;
  }

  Conclusion run(WrittenModel model, Series series, double @Nullable [] start, Deadline deadline) {
    long began = System.nanoTime();
    try {
      return solve(model, series, start, deadline);
    } catch (Refusal refusal) {
      return conclusion(
          model, Findings.nothing(StopReason.NOT_APPLICABLE, describe(refusal)), choice(), began);
    }
  }

  /** Returns nothing if the method does not apply. */
  Optional<Conclusion> attempt(
      WrittenModel model, Series series, double @Nullable [] start, Deadline deadline) {
    try {
      if (whyUnavailable() != null) {
        method.check(model, options);
      }
      return Optional.of(solve(model, series, start, deadline));
    } catch (Refusal leftToAnother) {
      return Optional.empty();
    }
  }

  private Conclusion solve(
      WrittenModel model, Series series, double @Nullable [] start, Deadline deadline) {
    String unavailable = whyUnavailable();
    long began = System.nanoTime();
    if (unavailable != null) {
      return conclusion(model, Findings.nothing(StopReason.UNAVAILABLE, unavailable), null, began);
    }
    checkCones(model);
    BackendChoice choice = choice();
    Means means = means(choice, deadline, true);
    Findings findings =
        findByBlueprint(model, means, series).orElseGet(() -> find(model, means, start));
    Conclusion first = conclusion(model, findings, choice, began);
    BackendChoice second =
        !first.isFinal()
                && method.backend() == ModelMethod.Need.CONES
                && !method.needsMatrices(model)
            ? backends.second().orElse(null)
            : null;
    if (second == null) {
      return first;
    }
    Candidate best = findings.best();
    return conclusion(
        model,
        find(model, means(second, deadline, false), best == null ? start : best.point())
            .after(findings),
        second,
        began);
  }

  private Means means(@Nullable BackendChoice choice, Deadline deadline, boolean mayGiveUp) {
    return new Means(
        options,
        deadline,
        () -> backends.setup(Objects.requireNonNull(choice), deadline, mayGiveUp),
        this::standard);
  }

  private StandardRoad standard() {
    StandardRoad road = standard;
    if (road == null) {
      road = new StandardRoad(registry);
      standard = road;
    }
    return road;
  }

  private Optional<Findings> findByBlueprint(WrittenModel model, Means means, Series series) {
    Setup setup = method.usesBlueprints() ? means.setup() : null;
    return setup != null && Setup.isConeSolver(setup.backend(), setup.backendOptions())
        ? series
            .blueprint(this, this::held)
            .flatMap(blueprint -> blueprint.solve(model, setup, Goal.within(gap)))
        : Optional.empty();
  }

  private Conclusion conclusion(
      WrittenModel model, Findings findings, @Nullable BackendChoice choice, long began) {
    Candidate best = findings.best();
    return new Conclusion(
        findings,
        gap,
        !step.fixed().isEmpty(),
        method.name(),
        choice == null ? null : choice.get().backend().name(),
        System.nanoTime() - began,
        List.of(),
        () -> {
          Means means = means(choice, backends.deadline(), false);
          return Conflict.of(model, part -> method.solve(part, means, Goal.ANY_SOLUTION, null));
        },
        () ->
            best == null || findings.status(gap) != Status.OPTIMAL || model.hasWholeVariables()
                ? Optional.empty()
                : backends.forPrices().flatMap(setup -> method.prices(model, setup, best)));
  }

  private Findings find(WrittenModel model, Means means, double @Nullable [] start) {
    try {
      return Gauges.claim(
          gauge ->
              method.solve(
                  model,
                  means,
                  Goal.within(gap).shownOn(gauge.ofObjective(model.maximize())),
                  start));
    } catch (Refusal | InvalidInputException refused) {
      throw refused;
    } catch (RuntimeException | LinkageError failure) {
      return Findings.nothing(StopReason.FAILED, step + " failed: " + failure);
    }
  }

  private String describe(Refusal refusal) {
    Refusal.Reason reason = refusal.reasons().get(0);
    Origin origin = reason.origin();
    return method.name()
        + " does not apply"
        + (origin == null ? "" : ", because of " + origin.text())
        + ": "
        + reason.message()
        + (reason.hint() == null ? "" : "; " + reason.hint());
  }

  private WrittenModel held(Subject subject) {
    return step.fixed().isEmpty()
        ? subject.written()
        : subject.written().holding(subject.resolve(step.fixed(), true));
  }
}
