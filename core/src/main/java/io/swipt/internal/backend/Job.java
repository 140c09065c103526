package io.swipt.internal.backend;

import io.swipt.internal.progress.Gauge;
import io.swipt.spi.BackendAnswer;
import io.swipt.spi.BackendRequest;
import java.util.Arrays;
import java.util.Optional;

/** One solve of rows and cones as an engine sees it. */
public final class Job extends Watch {
  private final FlatModel model;
  private final BackendRequest request;

  Job(FlatModel model, BackendRequest request, Gauge gauge) {
    super(gauge);
    this.model = model;
    this.request = request;
  }

  /** Returns the model. It has a column, no empty row and no crossed bounds. */
  public FlatModel model() {
    return model;
  }

  /** Returns the relative gap at which to stop. */
  public double gap() {
    return request.gap();
  }

  /** Returns the seconds left, or infinity. */
  public double secondsLeft() {
    return request.deadline().secondsLeft();
  }

  /** Returns a value for each column to start from, NaN where there is none. */
  public Optional<double[]> start() {
    return request
        .start()
        .filter(given -> Arrays.stream(given).anyMatch(Double::isFinite))
        .map(this::withinBounds);
  }

  /** Returns the answer for a solver that cannot tell an infeasible model from an unbounded one. */
  public BackendAnswer infeasibleOrUnbounded() {
    return model.objectiveFloor() > Double.NEGATIVE_INFINITY
        ? BackendAnswer.infeasible()
        : BackendAnswer.unbounded();
  }

  private double[] withinBounds(double[] given) {
    double[] start = new double[model.columns().size()];
    for (int index = 0; index < start.length; index++) {
      FlatModel.Column column = model.columns().get(index);
      double value =
          index < given.length && Double.isFinite(given[index]) ? given[index] : Double.NaN;
      value = column.integer() ? Math.rint(value) : value;
      start[index] = Math.max(column.lower(), Math.min(column.upper(), value));
    }
    return start;
  }
}
