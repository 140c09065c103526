package io.swipt.internal.study;

import io.swipt.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gives a job the rows of a fresh run, solving as little as it can. Thread-safe. */
final class Jobs {
  /** The least distance at which a link's bound, or a model's, can be found to be false. */
  private static final double LINK_TOLERANCE = 1e-7;

  private static final double MODEL_TOLERANCE = 1e-5;

  private final Experiment experiment;
  private final int[] all;
  private final int objective;
  private final int bound;
  private final double sign;
  private final double tolerance;

  Jobs(Experiment experiment) {
    this.experiment = experiment;
    Layout layout = experiment.outline().layout();
    all = IntStream.range(0, experiment.outline().strategies().size()).toArray();
    objective = layout.indexOf(layout.objective());
    bound = layout.indexOf(TrialFigure.BOUND.name());
    sign = layout.maximizes() ? -1 : 1;
    tolerance = layout.ofModel() ? MODEL_TOLERANCE : LINK_TOLERANCE;
  }

  List<Measured> complete(SharedTrial trial, int pointIndex, @Nullable Kept kept) {
    Experiment.Point point = experiment.points().get(pointIndex);
    if (kept == null) {
      return point.solve(trial, all);
    }
    Iterator<Measured> solved =
        kept.isFinal()
            ? Collections.emptyIterator()
            : point
                .solve(trial, Arrays.stream(all).filter(i -> kept.rows()[i] == null).toArray())
                .iterator();
    List<Measured> rows = new ArrayList<>(all.length);
    for (Measured row : kept.rows()) {
      rows.add(row == null ? solved.next() : row);
    }
    // A stored row has too little of its result to prove a clash, so all strategies run again.
    return !kept.isFinal() && mayClash(point, rows) ? point.solve(trial, all) : rows;
  }

  private boolean mayClash(Experiment.Point point, List<Measured> rows) {
    double beaten = Double.POSITIVE_INFINITY;
    for (Measured row : rows) {
      double cost = sign * row.figures()[objective];
      if (row.contradicted()) {
        return true;
      } else if (row.status() == Status.UNBOUNDED) {
        beaten = Double.NEGATIVE_INFINITY;
      } else if (!Double.isNaN(cost)) {
        beaten = Math.min(beaten, cost + tolerance * Math.abs(cost));
      }
    }
    for (int strategy : all) {
      Measured row = rows.get(strategy);
      double proved =
          row.status() == Status.INFEASIBLE
              ? Double.POSITIVE_INFINITY
              : sign * row.figures()[bound];
      if (proved > beaten && !point.isRestricted(strategy)) {
        return true;
      }
    }
    return false;
  }
}
