package io.swipt.spi;

import io.swipt.StopReason;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a back end found for one model. Immutable. */
public final class BackendAnswer {
  private final double @Nullable [] values;
  private final double bound;
  private final StopReason stopReason;

  /**
   * Records an answer.
   *
   * @param values the best point, by variable index, if any
   * @param bound a proved lower bound on the objective: −infinity proves nothing, infinity proves
   *     that the model is infeasible
   */
  public BackendAnswer(double @Nullable [] values, double bound, StopReason stopReason) {
    this.values = values == null ? null : values.clone();
    this.bound = bound;
    this.stopReason = stopReason;
  }

  /** Returns the answer for a model that is proved infeasible. */
  public static BackendAnswer infeasible() {
    return new BackendAnswer(null, Double.POSITIVE_INFINITY, StopReason.COMPLETED);
  }

  /** Returns an answer with no point and no proof. */
  public static BackendAnswer nothing(StopReason stopReason) {
    return new BackendAnswer(null, Double.NEGATIVE_INFINITY, stopReason);
  }

  /** Returns the best point. */
  public Optional<double[]> values() {
    return Optional.ofNullable(values).map(double[]::clone);
  }

  /** Returns the lower bound on the objective. */
  public double bound() {
    return bound;
  }

  /** Returns why the solver stopped. Reaching the gap counts as completed. */
  public StopReason stopReason() {
    return stopReason;
  }
}
