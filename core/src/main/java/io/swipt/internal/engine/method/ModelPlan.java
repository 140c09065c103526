package io.swipt.internal.engine.method;

import io.swipt.InvalidInputException;
import io.swipt.Status;
import io.swipt.StopReason;
import io.swipt.Strategy;
import io.swipt.internal.engine.formula.Refusal;
import io.swipt.internal.engine.search.Candidate;
import io.swipt.internal.plugins.Registry;
import io.swipt.spi.Deadline;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A strategy for models whose names and options are checked. Thread-safe. */
public final class ModelPlan {
  /** Null for the default road. */
  private final @Nullable Strategy strategy;

  private final @Nullable StandardRoad standard;
  private final Map<Strategy.Step, ModelStep> steps = new LinkedHashMap<>();

  /** Resolves a strategy, or throws {@link InvalidInputException}. */
  public ModelPlan(Strategy strategy, Registry registry) {
    this.strategy = strategy;
    standard = null;
    strategy.steps().forEach(step -> steps.put(step, new ModelStep(step, registry)));
  }

  private ModelPlan(StandardRoad standard) {
    this.standard = standard;
    strategy = null;
  }

  /** Returns the plan of a solve that names no strategy. */
  public static ModelPlan standard(Registry registry) {
    return new ModelPlan(new StandardRoad(registry));
  }

  public boolean isStandard() {
    return standard != null;
  }

  /** Returns its steps for a model. The default road throws a {@link Refusal} if it has none. */
  public List<ModelStep> steps(Subject subject) {
    return standard == null ? List.copyOf(steps.values()) : standard.steps(subject.written());
  }

  /** Returns their names, as in "local then global". */
  public String road(Subject subject) {
    return steps(subject).stream().map(ModelStep::name).collect(Collectors.joining(" then "));
  }

  /** Throws if a step cannot take a model, unless an {@code else} offers another that can. */
  public void check(Subject subject) {
    if (strategy == null) {
      steps(subject);
    } else {
      check(strategy, subject);
    }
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
    return run(subject, series, null);
  }

  /** Runs from values for the variables, with NaN where there are none. */
  public Conclusion run(Subject subject, Series series, double @Nullable [] start) {
    return strategy == null
        ? Objects.requireNonNull(standard).run(subject.written(), series, start, Deadline.none())
        : run(strategy, subject, series, start);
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
