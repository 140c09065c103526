package io.swipt.spi;

import io.swipt.StopReason;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a method claims. The allocation is verified, and the status follows from it. Immutable. */
public final class Outcome {
  /**
   * An objective that a method optimised in place of the total power. swipt verifies the
   * allocation, but takes the value and the bound as they are given.
   *
   * @param value its value at the allocation
   * @param bound a proved bound on it, from above if it is maximised; infinite if there is none
   * @param negligible a distance to the bound that counts as none, where the optimum is near 0
   */
  public record OwnObjective(boolean maximized, double value, double bound, double negligible) {}

  private final @Nullable OwnObjective objective;
  private final @Nullable Allocation allocation;
  private final double bound;
  private final StopReason stopReason;
  private final List<String> notes;

  private Outcome(
      @Nullable Allocation allocation,
      double bound,
      StopReason stopReason,
      List<String> notes,
      @Nullable OwnObjective objective) {
    this.objective = objective;
    this.allocation = allocation;
    this.bound = bound;
    this.stopReason = stopReason;
    this.notes = notes;
  }

  /**
   * Returns an outcome.
   *
   * @param allocation the best allocation found, if any
   * @param bound a proved lower bound on total power: 0 proves nothing, infinity proves that the
   *     instance is infeasible
   */
  public static Outcome of(@Nullable Allocation allocation, double bound, StopReason stopReason) {
    return new Outcome(allocation, bound, stopReason, List.of(), null);
  }

  /** Returns the outcome of a complete search: its optimum, or infeasibility if it has none. */
  public static Outcome proved(@Nullable Allocation optimum) {
    double bound = optimum == null ? Double.POSITIVE_INFINITY : optimum.totalPower();
    return of(optimum, bound, StopReason.COMPLETED);
  }

  /** Returns this outcome with one more remark for the user. */
  public Outcome withNote(String note) {
    List<String> longer = new ArrayList<>(notes);
    longer.add(note);
    return new Outcome(allocation, bound, stopReason, List.copyOf(longer), objective);
  }

  /**
   * Returns this outcome as one for another objective. The result is then restricted, and its
   * status speaks of that objective.
   */
  public Outcome withOwnObjective(OwnObjective objective) {
    return new Outcome(allocation, bound, stopReason, notes, objective);
  }

  /** Returns what was optimised, if that is not the total power. */
  public Optional<OwnObjective> ownObjective() {
    return Optional.ofNullable(objective);
  }

  /** Returns the best allocation found. */
  public Optional<Allocation> allocation() {
    return Optional.ofNullable(allocation);
  }

  /** Returns the lower bound on total power. */
  public double bound() {
    return bound;
  }

  /** Returns why the method stopped. */
  public StopReason stopReason() {
    return stopReason;
  }

  /** Returns the remarks for the user. */
  public List<String> notes() {
    return notes;
  }
}
