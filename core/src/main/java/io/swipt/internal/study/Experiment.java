package io.swipt.internal.study;

import java.util.List;
import java.util.function.Supplier;

/**
 * An experiment that is ready to run.
 *
 * @param points one for each combination of swept values, in the order of {@link Outline#values}
 * @param keys works out those of each point, which can mean reading plugins and loading solvers
 */
public record Experiment(Outline outline, List<Point> points, Supplier<List<PointKeys>> keys) {
  public Experiment {
    points = List.copyOf(points);
    if (points.size() != outline.pointCount()) {
      throw new IllegalArgumentException("the points do not match the outline");
    }
  }

  /** One combination of swept values. Any thread may solve it. */
  public interface Point {
    /**
     * Returns what some of the strategies find in a trial, checked against each other. One that
     * breaks down says why, and throws nothing.
     */
    List<Measured> solve(SharedTrial trial, int[] strategies);

    /** Returns whether a strategy's bounds always speak of a narrower problem. */
    boolean isRestricted(int strategy);
  }
}
