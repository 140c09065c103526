package io.swipt.spi;

import io.swipt.StopReason;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a back end found for one model. Immutable. */
public final class BackendAnswer {
  private final double @Nullable [] values;
  private final double bound;
  private final StopReason stopReason;
  private final boolean unbounded;
  private final double @Nullable [] direction;
  private final @Nullable List<double[]> duals;

  /**
   * Records an answer.
   *
   * @param values the best point, by variable index, if any
   * @param bound a proved lower bound on the objective: −infinity proves nothing, infinity proves
   *     that the model is infeasible
   */
  public BackendAnswer(double @Nullable [] values, double bound, StopReason stopReason) {
    this(values, bound, stopReason, false, null, null);
  }

  private BackendAnswer(
      double @Nullable [] values,
      double bound,
      StopReason stopReason,
      boolean unbounded,
      double @Nullable [] direction,
      @Nullable List<double[]> duals) {
    this.direction = direction;
    this.unbounded = unbounded;
    this.duals = duals;
    this.values = values == null ? null : values.clone();
    this.bound = bound;
    this.stopReason = stopReason;
  }

  /** Returns the answer for a model that is proved infeasible. */
  public static BackendAnswer infeasible() {
    return new BackendAnswer(null, Double.POSITIVE_INFINITY, StopReason.COMPLETED);
  }

  /** Returns the answer for a model whose objective falls without end, if it has a point at all. */
  public static BackendAnswer unbounded() {
    return new BackendAnswer(
        null, Double.NEGATIVE_INFINITY, StopReason.COMPLETED, true, null, null);
  }

  /**
   * Returns the answer for an unbounded model, with the {@linkplain #direction direction} that
   * shows it.
   */
  public static BackendAnswer unbounded(double[] direction) {
    return new BackendAnswer(
        null, Double.NEGATIVE_INFINITY, StopReason.COMPLETED, true, direction.clone(), null);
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

  /** Returns whether this is the answer for an {@linkplain #unbounded unbounded} model. */
  public boolean isUnbounded() {
    return unbounded;
  }

  /**
   * Returns, by variable index, a direction that lowers the objective and that every constraint
   * allows for ever.
   */
  public Optional<double[]> direction() {
    return Optional.ofNullable(direction).map(double[]::clone);
  }

  /** Returns this answer with {@linkplain #duals duals}. */
  public BackendAnswer withDuals(List<double[]> duals) {
    return new BackendAnswer(values, bound, stopReason, unbounded, direction, copy(duals));
  }

  /**
   * Returns the multipliers that prove the bound, for each constraint in the model's order. A row
   * has one: what the objective gains for each unit by which the row's limit rises. A cone has one
   * for each side, and together they lie in its dual cone. The objective, less each row or side
   * times its multiplier, is then least where the variables' bounds hold it. Those of an infeasible
   * model are its certificate: with no objective, that least value is above 0.
   */
  public Optional<List<double[]>> duals() {
    return Optional.ofNullable(duals).map(BackendAnswer::copy);
  }

  private static List<double[]> copy(List<double[]> duals) {
    List<double[]> copies = new ArrayList<>(duals.size());
    for (double[] dual : duals) {
      copies.add(dual.clone());
    }
    return Collections.unmodifiableList(copies);
  }
}
