package io.swipt.internal.engine.search;

import io.swipt.StopReason;
import io.swipt.internal.engine.scaling.Scaling;
import io.swipt.internal.progress.Gauge;
import io.swipt.model.Affine;
import io.swipt.model.Model;
import io.swipt.model.Variable;
import io.swipt.spi.BackendAnswer;
import io.swipt.spi.BackendRequest;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** One call of a back end, with its answer checked and put back into the user's units. */
final class BackendCall {
  private final double @Nullable [] point;
  private final double bound;
  private final boolean checked;
  private final boolean doubted;
  private final boolean fallsShort;
  private final StopReason stopReason;
  private final @Nullable String violation;

  BackendCall(
      Model lowered,
      Scaling scaling,
      double gap,
      @Nullable NamedPoint start,
      Setup setup,
      Gauge gauge) {
    Model scaled = scaling.model();
    double factor = scaling.objectiveFactor();
    // A large constant would cost the solver the digits of what varies.
    double constant = scaled.objective().constant();
    double offset = Math.abs(constant) > 1e3 * scaling.objectiveSize() ? constant : 0;
    Model given =
        scaled.toBuilder().minimize(scaled.objective().plus(-offset).times(factor)).build();
    BackendRequest request = new BackendRequest(setup.backendOptions(), gap, setup.deadline());
    if (start != null) {
      request = request.withStart(scaling.scale(startIn(lowered, start)));
    }
    DoubleUnaryOperator restored = value -> value / factor + offset;
    BackendAnswer answer =
        Branching.solve(setup, given, request, gauge.through(restored, restored));

    violation = answer.values().flatMap(values -> Violations.first(given, values)).orElse(null);
    point = violation == null ? answer.values().map(scaling::restore).orElse(null) : null;
    // A solver that stalled still shows where to cut, and only its duals are believed.
    boolean stalled =
        answer.stopReason() == StopReason.FAILED
            && point != null
            && setup.backend().givesDuals(setup.backendOptions())
            && given.variables().stream().noneMatch(Variable::integer);
    stopReason = stalled ? StopReason.COMPLETED : answer.stopReason();
    double claimed =
        violation == null && !Double.isNaN(answer.bound())
            ? answer.bound()
            : Double.NEGATIVE_INFINITY;
    double proof =
        violation != null || (stalled && answer.duals().isEmpty())
            ? Double.NEGATIVE_INFINITY
            : DualBound.believed(given, answer);
    doubted =
        answer.duals().isEmpty()
            && proof > Double.NEGATIVE_INFINITY
            && FarPoints.mayRefute(proof, given, setup);
    if (doubted) {
      proof = Double.NEGATIVE_INFINITY;
    }
    checked = answer.duals().isPresent() && Double.isFinite(proof);
    fallsShort =
        stalled || (checked && claimed - proof > Math.max(gap, 1e-6) * Math.abs(claimed) + 1e-6);
    // A finite bound that overflows in the user's units must not pass for infeasibility.
    bound =
        proof == Double.POSITIVE_INFINITY
            ? proof
            : Math.min(
                Double.MAX_VALUE, (stalled ? proof : Math.min(claimed, proof)) / factor + offset);
  }

  /**
   * Returns a whole point if all of it is known, and else its integers for a solver to complete.
   */
  private static double[] startIn(Model model, NamedPoint start) {
    double[] values = model.variables().stream().map(Affine::of).mapToDouble(start).toArray();
    if (!Arrays.stream(values).allMatch(Double::isFinite)) {
      Arrays.setAll(values, i -> model.variables().get(i).integer() ? values[i] : Double.NaN);
    }
    return values;
  }

  /** Returns the point, by the index of the lowered model's variables. */
  double @Nullable [] point() {
    return point;
  }

  /** Returns the bound on the objective, which is infinity for an infeasible model. */
  double bound() {
    return bound;
  }

  /** Returns whether the bound is one that the engine has derived from duals. */
  boolean isChecked() {
    return checked;
  }

  /** Returns whether a claim without duals was dropped, for what may lie far out. */
  boolean isDoubted() {
    return doubted;
  }

  /** Returns whether the duals prove much less than the back end claimed. */
  boolean fallsShort() {
    return fallsShort;
  }

  StopReason stopReason() {
    return stopReason;
  }

  /** Returns what the back end's point broke, if it was dropped. */
  @Nullable String violation() {
    return violation;
  }
}
