package io.swipt.internal.link.solve;

import io.swipt.InvalidInputException;
import io.swipt.Problem;
import io.swipt.Receiver;
import io.swipt.Strategy;
import io.swipt.internal.plugins.BackendChoice;
import io.swipt.internal.plugins.Registry;
import io.swipt.internal.progress.Gauge;
import io.swipt.model.Constraint;
import io.swipt.spi.Deadline;
import io.swipt.spi.Instance;
import io.swipt.spi.Method;
import io.swipt.spi.Option;
import io.swipt.spi.Options;
import io.swipt.spi.SolveContext;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A method with its checked options and its back end. Thread-safe. */
public final class PlannedStep {
  private static final double NATIVE_GAP = 1e-6;
  private static final double BACKEND_GAP = 1e-4;

  final String label;
  final double gap;

  /** Whether the method searches to a gap, rather than only being judged by the default one. */
  final boolean searches;

  final @Nullable BackendChoice backend;
  final Options options;
  final Registry registry;
  private final Method method;
  private final @Nullable Duration timeLimit;

  PlannedStep(Strategy.Step step, Registry registry) {
    this.registry = registry;
    label = step.toString();
    if (!step.fixed().isEmpty()) {
      throw new InvalidInputException(
          "'fixing' holds the variables of a model, and a problem has none",
          "to hold the roles, use waterfill(roles = ...)");
    }
    if (!step.start().isEmpty()) {
      throw new InvalidInputException(
          "'starting' gives values to the variables of a model, and a problem has none",
          "to start from another method's answer, use then");
    }
    method = step.unregistered().orElseGet(() -> registry.method(step.name()));
    options = Options.of(method, step.options());
    if (step.backend().isPresent() && !method.usesBackend()) {
      throw new InvalidInputException(
          method.name() + " is a native method and runs on no back end",
          "remove 'on " + step.backend().get() + "'");
    }
    backend =
        method.usesBackend()
            ? new BackendChoice(
                step,
                each ->
                    method.prefersCones() && each.accepts().contains(Constraint.Kind.ROTATED_CONE),
                registry)
            : null;
    double usualGap = method.usesBackend() ? BACKEND_GAP : NATIVE_GAP;
    searches = declares("gap", Option.Type.NUMBER);
    gap = searches ? options.get(Option.gap(usualGap)) : usualGap;
    timeLimit =
        declares("time_limit", Option.Type.DURATION)
            ? options.find(Option.TIME_LIMIT).orElse(null)
            : null;
  }

  public Method method() {
    return method;
  }

  /** Returns a context like that of a solve. Its back end may throw InvalidInputException. */
  public SolveContext context(Instance instance) {
    return new StepContext(
        this,
        instance,
        gap,
        instance.powerBudget(),
        false,
        startClock(),
        Optional.empty(),
        Gauge.NONE);
  }

  BackendChoice.Chosen chosenBackend() {
    if (backend == null) {
      throw new IllegalStateException(method.name() + " does not declare that it uses a back end");
    }
    return backend.get();
  }

  Deadline startClock() {
    return timeLimit == null ? Deadline.none() : Deadline.after(timeLimit);
  }

  void check(Problem problem) {
    if (problem.receiver() == Receiver.SPATIAL) {
      check(Instance.of(problem));
    }
  }

  void check(Instance instance) {
    method.check(instance, options);
  }

  private boolean declares(String name, Option.Type type) {
    for (Option<?> option : method.options()) {
      if (option.name().equals(name) && option.type() == type) {
        return true;
      }
    }
    return false;
  }
}
