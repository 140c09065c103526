package io.swipt.internal.engine.method;

import io.swipt.InvalidInputException;
import io.swipt.Strategy;
import io.swipt.internal.engine.formula.Refusal;
import io.swipt.internal.engine.global.ExpressionBackend;
import io.swipt.internal.engine.search.Setup;
import io.swipt.internal.plugins.BackendChoice;
import io.swipt.internal.plugins.Registry;
import io.swipt.model.Constraint;
import io.swipt.spi.Backend;
import io.swipt.spi.Deadline;
import io.swipt.spi.Option;
import io.swipt.spi.Options;
import io.swipt.spi.Reformulation;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Which back end does what for one step. One that the step names does all the solving. Otherwise a
 * cone solver goes first, and a mixed-integer solver with duals takes what that leaves open.
 */
final class ModelBackends {
  private final boolean named;
  private final Options options;
  private final List<Reformulation> reformulations;
  private final BackendChoice forCones;
  private final BackendChoice forCuts;

  /** A file of rows and rotated cones keeps those that the back end of highest priority takes. */
  private final BackendChoice forFiles;

  private final BackendChoice anyConeSolver;
  private final BackendChoice forExpressions;
  private final boolean precise;
  private final @Nullable Backend own;
  private final List<String> matrixSolvers;

  ModelBackends(Strategy.Step step, Options options, Registry registry) {
    this.options = options;
    named = step.backend().isPresent();
    reformulations = registry.reformulations();
    forCones = new BackendChoice(step, ModelBackends::isConeSolver, registry);
    forCuts =
        new BackendChoice(
            step,
            each -> each.takesWholeVariables() && each.givesDuals(Options.of(each, Map.of())),
            registry);
    anyConeSolver =
        new BackendChoice(Strategy.method(step.name()), ModelBackends::isConeSolver, registry);
    forExpressions = new BackendChoice(step, ExpressionBackend.class::isInstance, registry);
    matrixSolvers =
        registry.backends().stream()
            .filter(ModelBackends::takesMatrices)
            .map(Backend::name)
            .toList();
    own = step.backend().map(registry::backend).orElse(null);
    precise = own == null || Setup.isConeSolver(own, Options.of(own, step.backendOptions()));
    forFiles =
        new BackendChoice(precise ? Strategy.method(step.name()) : step, any -> true, registry);
  }

  private static boolean isConeSolver(Backend backend) {
    return Setup.isConeSolver(backend, Options.of(backend, Map.of()));
  }

  /** Returns whether they are known to reach a fine gap: swipt's own choice, or a cone solver. */
  boolean arePrecise() {
    return precise;
  }

  BackendChoice first() {
    return hasConeSolver() ? forCones : forCuts;
  }

  BackendChoice forExpressions() {
    return forExpressions;
  }

  /** Throws if the back end that is named takes no expressions. */
  void checkExpressions(Strategy.Step step) {
    if (own != null
        && !takesExpressions(
            new BackendChoice.Chosen(own, Options.of(own, step.backendOptions())))) {
      throw new InvalidInputException(
          step.name()
              + " needs expressions that are not convex, which "
              + own.name()
              + (own instanceof ExpressionBackend
                  ? " does not take with these options"
                  : " does not take"),
          "write " + step.name() + " alone");
    }
  }

  /** Returns why no back end here can take expressions, or null if one can. */
  @Nullable String whyNoExpressions() {
    String why = forExpressions.whyUnavailable();
    return why != null || takesExpressions(forExpressions.get())
        ? why
        : "no back end that runs here takes expressions that are not convex; scip does, and swipt list says whether it is available";
  }

  private static boolean takesExpressions(BackendChoice.Chosen chosen) {
    return chosen.backend() instanceof ExpressionBackend able
        && able.takesExpressions(chosen.options());
  }

  /** Returns why the first back end cannot take what needs semidefinite cones. */
  Refusal lackOfMatrices() {
    return new Refusal(
        null,
        (own == null ? "no installed back end has" : "the back end " + own.name() + " has no")
            + " semidefinite cones, which this needs",
        matrixSolvers.isEmpty()
            ? "add swipt-solvers-conic, whose back end conic has them"
            : "solve it on " + String.join(", or on ", matrixSolvers));
  }

  private static boolean takesMatrices(Backend backend) {
    return backend.accepts().contains(Constraint.Kind.SEMIDEFINITE_CONE);
  }

  /** Returns whether the first back end is sure to have semidefinite cones. */
  boolean takeMatrices() {
    return own == null ? !matrixSolvers.isEmpty() : takesMatrices(own);
  }

  /** Returns the back end for what the first has left open, if there is any other. */
  Optional<BackendChoice> second() {
    return Optional.of(forCuts).filter(choice -> isPair() && choice.whyUnavailable() == null);
  }

  Deadline deadline() {
    return options.find(Option.TIME_LIMIT).map(Deadline::after).orElseGet(Deadline::none);
  }

  Setup setup(BackendChoice choice) {
    return setup(choice, deadline(), false);
  }

  Setup setup(BackendChoice choice, Deadline deadline, boolean mayGiveUp) {
    BackendChoice.Chosen chosen = choice.get();
    return new Setup(
        chosen.backend(),
        chosen.options(),
        reformulations,
        options,
        deadline,
        hasConeSolver() ? anyConeSolver.get() : null,
        isPair(),
        mayGiveUp && isPair());
  }

  private boolean isPair() {
    return !named && hasConeSolver();
  }

  Setup forExport(boolean withEveryCone) {
    return setup(withEveryCone ? anyConeSolver : forFiles);
  }

  Optional<Setup> forPrices() {
    return hasConeSolver() ? Optional.of(setup(anyConeSolver)) : Optional.empty();
  }

  private boolean hasConeSolver() {
    return anyConeSolver.whyUnavailable() == null && isConeSolver(anyConeSolver.get().backend());
  }
}
