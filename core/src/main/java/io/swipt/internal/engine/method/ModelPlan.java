package io.swipt.internal.engine.method;

import io.swipt.InvalidInputException;
import io.swipt.Status;
import io.swipt.StopReason;
import io.swipt.Strategy;
import io.swipt.internal.engine.formula.Refusal;
import io.swipt.internal.engine.formula.WrittenModel;
import io.swipt.internal.engine.search.Candidate;
import io.swipt.internal.plugins.Registry;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A strategy for models whose names and options are checked. Thread-safe. */
public final class ModelPlan {
  private final Strategy strategy;
  private final Map<Strategy.Step, ModelStep> steps = new LinkedHashMap<>();

  /** Resolves a strategy, or throws {@link InvalidInputException}. */
  public ModelPlan(Strategy strategy, Registry registry) {
    this.strategy = strategy;
    strategy.steps().forEach(step -> steps.put(step, new ModelStep(step, registry)));
  }

  /** Returns the strategy of a solve that names none: the strongest that suits its model. */
  public static Strategy.Step standard(WrittenModel model) {
    return Strategy.method(
        model.freeComplexes().isEmpty() || Road.suitsComplex(model) ? Convex.NAME : Sdr.NAME);
  }

  public List<ModelStep> steps() {
    return List.copyOf(steps.values());
  }

  /** Throws if a step cannot take a model, unless an {@code else} offers another that can. */
  public void check(Subject subject) {
    check(strategy, subject);
  }

  private void check(Strategy part, Subject subject) {
    if (part instanceof Strategy.Then then) {
      check(then.first(), subject);
      check(then.second(), subject);
    } else if (part instanceof Strategy.Else fallback) {
      try {
        check(fallback.first(), subject);
      } catch (Refusal leftToTheFallback) {
        check(fallback.second(), subject);
      }
    } else {
      step(part).check(subject);
    }
  }

  public Conclusion run(Subject subject, Series series) {
    return run(strategy, subject, series, null);
  }

  private Conclusion run(Strategy part, Subject subject, Series series, double @Nullable [] start) {
    if (part instanceof Strategy.Then then) {
      Conclusion earlier = run(then.first(), subject, series, start);
      Candidate found = earlier.findings().best();
      return isInterrupted(earlier)
          ? earlier
          : run(then.second(), subject, series, found == null ? start : found.point())
              .after(earlier, subject.written());
    } else if (part instanceof Strategy.Else fallback) {
      Conclusion earlier = run(fallback.first(), subject, series, start);
      return earlier.status() != Status.UNKNOWN || isInterrupted(earlier)
          ? earlier
          : run(fallback.second(), subject, series, start).after(earlier, subject.written());
    }
    return step(part).run(subject, series, start);
  }

  private static boolean isInterrupted(Conclusion conclusion) {
    return conclusion.findings().stopReason() == StopReason.INTERRUPTED;
  }

  private ModelStep step(Strategy part) {
    return Objects.requireNonNull(steps.get((Strategy.Step) part));
  }
}
