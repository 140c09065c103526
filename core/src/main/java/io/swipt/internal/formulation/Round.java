package io.swipt.internal.formulation;

import io.swipt.StopReason;
import io.swipt.internal.reformulation.Scaling;
import io.swipt.internal.reformulation.Violations;
import io.swipt.model.Affine;
import io.swipt.model.Model;
import io.swipt.model.Variable;
import io.swipt.spi.BackendAnswer;
import io.swipt.spi.BackendRequest;
import io.swipt.spi.SolveContext;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** One call of a back end, with its answer checked and put back into the user's units. */
final class Round {
  private final Pipeline.Lowered lowered;
  private final double @Nullable [] point;
  private final double bound;
  private final StopReason stopReason;
  private final @Nullable String violation;

  Round(Pipeline.Lowered lowered, double gap, SolveContext context) {
    this.lowered = lowered;
    Scaling scaling = lowered.scaling();
    Model scaled = scaling.model();
    double factor = scaling.objectiveFactor();
    Model given = scaled.toBuilder().minimize(scaled.objective().times(factor)).build();
    BackendAnswer answer =
        context
            .backend()
            .solve(given, new BackendRequest(context.backendOptions(), gap, context.deadline()));
    violation = answer.values().flatMap(values -> Violations.first(given, values)).orElse(null);
    point = violation == null ? answer.values().map(scaling::restore).orElse(null) : null;
    stopReason = answer.stopReason();
    // A search that was cut short has not proved that there is nothing to find.
    boolean proved =
        answer.bound() < Double.POSITIVE_INFINITY
            || (answer.bound() > 0 && stopReason == StopReason.COMPLETED);
    bound = proved && violation == null ? answer.bound() / factor : Double.NEGATIVE_INFINITY;
  }

  /** Returns the point, by the index of the lowered model's variables. */
  double @Nullable [] point() {
    return point;
  }

  /** Returns the back end's bound on the objective, which is infinity for an infeasible model. */
  double bound() {
    return bound;
  }

  StopReason stopReason() {
    return stopReason;
  }

  /** Returns what the back end's point broke, if it was dropped. */
  @Nullable String violation() {
    return violation;
  }

  /** Returns a point of this round in a form that outlasts its model. */
  ToDoubleFunction<Affine> byName(double[] values) {
    Map<String, Double> named = new HashMap<>();
    for (Variable variable : lowered.model().variables()) {
      named.put(variable.name(), values[variable.index()]);
    }
    return expression ->
        expression.constant()
            + expression.terms().stream()
                .mapToDouble(
                    term ->
                        term.coefficient() * named.getOrDefault(term.variable().name(), Double.NaN))
                .sum();
  }
}
