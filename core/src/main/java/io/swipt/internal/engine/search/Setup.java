package io.swipt.internal.engine.search;

import io.swipt.internal.plugins.BackendChoice;
import io.swipt.model.Constraint;
import io.swipt.model.Model;
import io.swipt.model.Variable;
import io.swipt.spi.Backend;
import io.swipt.spi.Deadline;
import io.swipt.spi.Options;
import io.swipt.spi.Reformulation;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a search works with.
 *
 * @param options the method's options, which reformulations read
 * @param coneSolver a cone solver, with its options, that checks what comes without duals
 * @param conesFirst whether that also gets the first try at each continuous model
 * @param mayGiveUp whether another search follows if branching over relaxations does not suit the
 *     model
 */
public record Setup(
    Backend backend,
    Options backendOptions,
    List<Reformulation> reformulations,
    Options options,
    Deadline deadline,
    BackendChoice.@Nullable Chosen coneSolver,
    boolean conesFirst,
    boolean mayGiveUp) {
  /** A point found by the time limit is worth a moment more to make it usable. */
  private static final Duration GRACE = Duration.ofSeconds(1);

  public Setup(
      Backend backend,
      Options backendOptions,
      List<Reformulation> reformulations,
      Options options,
      Deadline deadline) {
    this(backend, backendOptions, reformulations, options, deadline, null, false, false);
  }

  /** Returns whether a back end proves continuous convex models with no cuts, and by duals. */
  public static boolean isConeSolver(Backend backend, Options backendOptions) {
    return backend.accepts().contains(Constraint.Kind.EXPONENTIAL_CONE)
        && backend.givesDuals(backendOptions);
  }

  /** Returns the setup for the first try at a continuous model. */
  public Setup continuous() {
    return conesFirst && coneSolver != null ? on(coneSolver) : this;
  }

  /** Returns the setup that checks a claim without duals, unless the back end needs no check. */
  @Nullable Setup forChecks() {
    return coneSolver == null || isConeSolver(backend, backendOptions) ? null : on(coneSolver);
  }

  private Setup on(BackendChoice.Chosen other) {
    return new Setup(other.backend(), other.options(), reformulations, options, deadline);
  }

  /** Returns the setup for finishing a point, which may run a little past the time limit. */
  public Setup withGrace() {
    return deadline.secondsLeft() > GRACE.toSeconds()
        ? this
        : new Setup(
            backend,
            backendOptions,
            reformulations,
            options,
            Deadline.after(GRACE),
            coneSolver,
            conesFirst,
            mayGiveUp);
  }

  /** Returns whether one call of the back end gives a model's optimum and its duals. */
  public boolean solvesAtOnce(Model model) {
    if (!isConeSolver(backend, backendOptions)) {
      return false;
    }
    Set<Constraint.Kind> accepted = backend.accepts();
    return model.variables().stream().noneMatch(Variable::integer)
        && model.constraints().stream().allMatch(each -> accepted.contains(each.kind()));
  }
}
