package io.swipt.internal.ojalgo;

import io.swipt.StopReason;
import io.swipt.internal.backend.FlatModel;
import io.swipt.internal.backend.Job;
import io.swipt.internal.ojalgo.Relaxation.Ending;
import io.swipt.spi.BackendAnswer;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Optimisation;

/**
 * Searches the integer columns: it takes the open node of the lowest bound, branches on the most
 * fractional column and dives toward the nearer whole value.
 *
 * <p>ojAlgo's own search drops every node whose LP does not end as optimal, and then reports a
 * proof. Here such a node keeps the bound of its parent.
 */
final class BranchAndBound {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final double INTEGRALITY = 1e-9;

  /** A column's range, within the ranges of the branches above it. */
  private record Branch(@Nullable Branch above, int column, double lower, double upper) {}

  private record Node(@Nullable Branch branch, double bound) {}

  private final Job job;
  private final FlatModel model;
  private final Relaxation relaxation;
  private final Queue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(Node::bound));
  private double lowestClosed = INFINITY;
  private double lowestUnsolved = INFINITY;
  private double bestObjective = INFINITY;
  private double @Nullable [] best;
  private boolean unbounded;

  BranchAndBound(Job job, Optimisation.Options options) {
    this.job = job;
    model = job.model();
    relaxation = new Relaxation(model, options);
  }

  BackendAnswer run() {
    job.start().ifPresent(this::tryStart);
    open.add(new Node(null, model.objectiveFloor()));
    while (!open.isEmpty() && !mustStop()) {
      BackendAnswer soFar = answer(StopReason.TIME_LIMIT);
      job.report(soFar);
      job.gauge().show(bestObjective, soFar.bound());
      Node node = open.remove();
      while (node != null && !mustStop()) {
        node = explore(node);
        if (unbounded) {
          return BackendAnswer.unbounded();
        }
      }
      if (node != null) {
        open.add(node);
      }
    }
    if (!open.isEmpty() || (lowestUnsolved < cutoff() && mustStop())) {
      return answer(StopReason.TIME_LIMIT);
    }
    return answer(lowestUnsolved < cutoff() ? StopReason.FAILED : StopReason.COMPLETED);
  }

  /** An early point lets a bound close most nodes, which is cheaper than proving them empty. */
  private void tryStart(double[] start) {
    Box box = new Box(model);
    for (int column = 0; column < start.length; column++) {
      if (model.columns().get(column).integer() && !Double.isNaN(start[column])) {
        box.narrow(column, start[column], start[column]);
      }
    }
    double[] point = relaxation.solve(box, INFINITY).point();
    if (point != null && mostFractional(point) < 0) {
      keepIfBest(point);
    }
  }

  /** Closes a node or splits it, and returns the half to go on with. */
  private @Nullable Node explore(Node node) {
    if (node.bound() >= cutoff()) {
      lowestClosed = Math.min(lowestClosed, node.bound());
      return null;
    }
    Relaxation.Answer relaxed = relaxation.solve(boxOf(node), cutoff());
    double bound = Math.max(node.bound(), relaxed.bound());
    unbounded = relaxed.ending() == Ending.UNBOUNDED && bound == -INFINITY;
    double[] point = relaxed.point();
    if (point != null && bound < cutoff()) {
      int column = mostFractional(point);
      if (column >= 0) {
        return split(node, bound, column, point[column]);
      }
      keepIfBest(point);
    }
    if (relaxed.ending() == Ending.SOLVED) {
      lowestClosed = Math.min(lowestClosed, bound);
    } else {
      lowestUnsolved = Math.min(lowestUnsolved, bound);
    }
    return null;
  }

  private Node split(Node node, double bound, int column, double value) {
    double floor = Math.floor(value);
    Node down = new Node(new Branch(node.branch(), column, -INFINITY, floor), bound);
    Node up = new Node(new Branch(node.branch(), column, floor + 1, INFINITY), bound);
    boolean downIsNearer = value - floor < 0.5;
    open.add(downIsNearer ? up : down);
    return downIsNearer ? down : up;
  }

  private Box boxOf(Node node) {
    Box box = new Box(model);
    for (Branch branch = node.branch(); branch != null; branch = branch.above()) {
      box.narrow(branch.column(), branch.lower(), branch.upper());
    }
    return box;
  }

  /** Returns the integer column that is farthest from a whole value, or −1 if all are whole. */
  private int mostFractional(double[] point) {
    int farthest = -1;
    double largest = INTEGRALITY;
    for (int column = 0; column < point.length; column++) {
      double distance = Math.abs(point[column] - Math.rint(point[column]));
      if (distance > largest && model.columns().get(column).integer()) {
        farthest = column;
        largest = distance;
      }
    }
    return farthest;
  }

  private void keepIfBest(double[] point) {
    double objective = model.objectiveAt(point);
    if (objective < bestObjective) {
      bestObjective = objective;
      best = point;
    }
  }

  /** Returns the bound from which a node cannot beat the best point by more than the gap. */
  private double cutoff() {
    return bestObjective > 0 ? bestObjective / (1 + job.gap()) : bestObjective * (1 + job.gap());
  }

  private boolean mustStop() {
    return job.stopRequested() || job.secondsLeft() == 0;
  }

  private BackendAnswer answer(StopReason reason) {
    double lowestOpen = open.isEmpty() ? INFINITY : open.element().bound();
    double bound = Math.min(lowestOpen, Math.min(lowestClosed, lowestUnsolved));
    BackendAnswer answer = new BackendAnswer(best, bound, reason);
    double[] multipliers = relaxation.multipliers();
    return multipliers == null || model.columns().stream().anyMatch(FlatModel.Column::integer)
        ? answer
        : answer.withDuals(List.of(multipliers));
  }
}
