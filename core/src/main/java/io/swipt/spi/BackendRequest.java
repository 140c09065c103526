package io.swipt.spi;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How a back end is to solve one model. Immutable. */
public final class BackendRequest {
  private final Options options;
  private final double gap;
  private final Deadline deadline;
  private final double @Nullable [] start;

  /** Asks for a relative gap by a deadline. */
  public BackendRequest(Options options, double gap, Deadline deadline) {
    this(options, gap, deadline, null);
  }

  private BackendRequest(
      Options options, double gap, Deadline deadline, double @Nullable [] start) {
    this.options = options;
    this.gap = gap;
    this.deadline = deadline;
    this.start = start;
  }

  /** Returns this request with a value for each variable to start from, NaN where unknown. */
  public BackendRequest withStart(double[] start) {
    return new BackendRequest(options, gap, deadline, start.clone());
  }

  /** Returns the back end's own options. */
  public Options options() {
    return options;
  }

  /** Returns the relative distance between objective and bound at which to stop. */
  public double gap() {
    return gap;
  }

  /** Returns when to stop. */
  public Deadline deadline() {
    return deadline;
  }

  /** Returns a point to start from, which may be partial or infeasible and may be ignored. */
  public Optional<double[]> start() {
    return Optional.ofNullable(start).map(double[]::clone);
  }
}
