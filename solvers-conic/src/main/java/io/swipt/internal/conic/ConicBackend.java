package io.swipt.internal.conic;

import io.swipt.StopReason;
import io.swipt.internal.backend.Acceptance;
import io.swipt.internal.engine.cone.SemidefiniteGeometry;
import io.swipt.internal.engine.search.Violations;
import io.swipt.internal.linalg.TooDenseException;
import io.swipt.model.Affine;
import io.swipt.model.Constraint;
import io.swipt.model.Model;
import io.swipt.model.Variable;
import io.swipt.spi.Backend;
import io.swipt.spi.BackendAnswer;
import io.swipt.spi.BackendRequest;
import io.swipt.spi.Deadline;
import io.swipt.spi.Options;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Solves continuous models of rows and cones by an interior-point method, in pure Java. */
public final class ConicBackend implements Backend {
  private static final Set<Constraint.Kind> KINDS =
      Set.of(
          Constraint.Kind.LINEAR,
          Constraint.Kind.ROTATED_CONE,
          Constraint.Kind.SECOND_ORDER_CONE,
          Constraint.Kind.EXPONENTIAL_CONE,
          Constraint.Kind.POWER_CONE,
          Constraint.Kind.SEMIDEFINITE_CONE);

  /** A second attempt at a model with matrices is not believed beyond this gap. */
  private static final double LOOSE_GAP = 1e-3;

  private final Workspaces workspaces = new Workspaces();

  /** Unwinds a solve whose deadline has come. */
  private static final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final StopReason reason;

    Stop(StopReason reason) {
      super(null, null, false, false);
      this.reason = reason;
    }
  }

  @Override
  public String name() {
    return "conic";
  }

  @Override
  public String description() {
    return "linear, second-order, exponential, power and semidefinite cones by an interior-point method, in pure Java";
  }

  @Override
  public Set<Constraint.Kind> accepts() {
    return KINDS;
  }

  @Override
  public boolean takesWholeVariables() {
    return false;
  }

  @Override
  public boolean givesDuals(Options options) {
    return true;
  }

  @Override
  public int priority() {
    return 5;
  }

  @Override
  public BackendAnswer solve(Model model, BackendRequest request) {
    Acceptance.check(this, model);
    for (Variable variable : model.variables()) {
      if (variable.lower() > variable.upper()) {
        return BackendAnswer.infeasible();
      }
    }
    Optional<Subspaces> smaller = Subspaces.of(model);
    return smaller.isEmpty()
        ? decide(model, request)
        : smaller.get().restore(decide(smaller.get().reduced(), request));
  }

  private BackendAnswer decide(Model model, BackendRequest request) {
    BackendAnswer answer = attempt(model, request);
    boolean lacksPoint =
        answer.isUnbounded()
            || (answer.stopReason() == StopReason.FAILED && answer.values().isEmpty());
    if (!lacksPoint || model.objective().terms().isEmpty()) {
      return answer;
    }
    // A falling direction proves nothing without a point, and that question is easier on its own.
    BackendAnswer any = attempt(model.toBuilder().minimize(Affine.of(0)).build(), request);
    double[] point = any.values().orElse(null);
    if (point == null) {
      return any;
    }
    boolean found = any.stopReason() == StopReason.COMPLETED;
    return found && answer.isUnbounded()
        ? answer
        : new BackendAnswer(
            point, Double.NEGATIVE_INFINITY, found ? StopReason.FAILED : any.stopReason());
  }

  /** Solves a model, and once more if that stalls, as it does where the sizes were misjudged. */
  private BackendAnswer attempt(Model model, BackendRequest request) {
    StandardForm form = new StandardForm(model);
    Referee first = new Referee(model, form, request.gap());
    BackendAnswer answer = iterate(form, null, first, request.deadline());
    if (answer.stopReason() != StopReason.FAILED) {
      return answer;
    }
    BackendAnswer again =
        iterate(
            form, first.bestPoint(), new Referee(model, form, request.gap()), request.deadline());
    return (answer.values().isEmpty() && misleads(model, again))
            || (again.stopReason() == StopReason.FAILED && answer.values().isPresent())
        ? answer
        : again;
  }

  /** Sizes from a point that was only running away can make any residual and any gap look small. */
  private static boolean misleads(Model model, BackendAnswer answer) {
    double[] point = answer.values().orElse(null);
    if (point == null) {
      return false;
    }
    double cost = model.objective().valueAt(point);
    return Violations.first(model, point).isPresent()
        || (SemidefiniteGeometry.isIn(model)
            && Math.abs(cost - answer.bound()) > LOOSE_GAP * Math.abs(cost));
  }

  private BackendAnswer iterate(
      StandardForm form, double @Nullable [] earlier, Referee referee, Deadline deadline) {
    Runnable checkpoint =
        () ->
            deadline
                .reached()
                .ifPresent(
                    reason -> {
                      throw new Stop(reason);
                    });
    try {
      InteriorPoint solver = workspaces.take(form, checkpoint);
      solver.solve(form, earlier, referee, checkpoint);
      workspaces.giveBack(solver);
      return referee.answer(StopReason.FAILED);
    } catch (Stop stop) {
      return referee.answer(stop.reason);
    } catch (TooDenseException refused) {
      return BackendAnswer.nothing(StopReason.NOT_APPLICABLE);
    }
  }
}
