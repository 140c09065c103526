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
import io.swipt.internal.text.Spelling;
import io.swipt.spi.Deadline;
import io.swipt.spi.Options;
import io.swipt.spi.Plugin;
import java.util.ArrayList;
import java.util.List;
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

  ModelStep(Strategy.Step step, Registry registry) {
    this.step = step;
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
    gap = options.find(Convex.GAP).orElse(backends.arePrecise() ? FINE_GAP : NAMED_BACKEND_GAP);
  }

  /** Returns "convex on scip", with the back end that it runs on. */
  public String title() {
    return method.name() + " on " + backends.first().get().backend().name();
  }

  /** Throws a {@link Refusal} or an {@link InvalidInputException} if it cannot take a model. */
  public void check(Subject subject) {
    WrittenModel model = held(subject);
    method.check(model);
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
    sections.addAll(method.explain(model, backends.setup(backends.first())));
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

  Conclusion run(Subject subject, Series series, double @Nullable [] start) {
    BackendChoice choice = backends.first();
    String unavailable = choice.whyUnavailable();
    if (unavailable != null) {
      return new Conclusion(
          Findings.nothing(StopReason.UNAVAILABLE, unavailable),
          gap,
          !step.fixed().isEmpty(),
          method.name(),
          null,
          0,
          List.of(),
          List::of,
          Optional::empty);
    }
    long began = System.nanoTime();
    WrittenModel model = held(subject);
    Deadline deadline = backends.deadline();
    Findings findings;
    try {
      checkCones(model);
      Setup setup = backends.setup(choice, deadline, true);
      findings = solveAsPrepared(model, setup, series).orElseGet(() -> solve(model, setup, start));
      BackendChoice second =
          isLeftOpen(findings) && !method.needsMatrices(model)
              ? backends.second().orElse(null)
              : null;
      if (second != null) {
        Candidate best = findings.best();
        findings =
            solve(
                    model,
                    backends.setup(second, deadline, false),
                    best == null ? start : best.point())
                .after(findings);
        choice = second;
      }
    } catch (Refusal refusal) {
      findings = Findings.nothing(StopReason.NOT_APPLICABLE, describe(refusal));
    }
    return conclusion(model, findings, choice, System.nanoTime() - began);
  }

  private Optional<Findings> solveAsPrepared(WrittenModel model, Setup setup, Series series) {
    return method.name().equals(Convex.NAME)
            && Setup.isConeSolver(setup.backend(), setup.backendOptions())
        ? series
            .blueprint(this, this::held)
            .flatMap(blueprint -> blueprint.solve(model, setup, Goal.within(gap)))
        : Optional.empty();
  }

  private Conclusion conclusion(
      WrittenModel model, Findings findings, BackendChoice choice, long nanos) {
    Candidate best = findings.best();
    return new Conclusion(
        findings,
        gap,
        !step.fixed().isEmpty(),
        method.name(),
        choice.get().backend().name(),
        nanos,
        List.of(),
        () -> {
          Setup setup = backends.setup(choice);
          return Conflict.of(model, part -> method.solve(part, setup, Goal.ANY_SOLUTION, null));
        },
        () ->
            best == null || findings.status(gap) != Status.OPTIMAL || model.hasWholeVariables()
                ? Optional.empty()
                : backends.forPrices().flatMap(setup -> method.prices(model, setup, best)));
  }

  private boolean isLeftOpen(Findings findings) {
    Status status = findings.status(gap);
    StopReason reason = findings.stopReason();
    return (status == Status.FEASIBLE || status == Status.UNKNOWN)
        && reason != StopReason.TIME_LIMIT
        && reason != StopReason.INTERRUPTED;
  }

  private Findings solve(WrittenModel model, Setup setup, double @Nullable [] start) {
    try {
      return method.solve(model, setup, Goal.within(gap), start);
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
        : subject.written().holding(subject.resolve(step.fixed()));
  }
}
