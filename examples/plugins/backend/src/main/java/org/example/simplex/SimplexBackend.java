package org.example.simplex;

import io.swipt.StopReason;
import io.swipt.model.Constraint;
import io.swipt.model.Model;
import io.swipt.model.Variable;
import io.swipt.spi.Backend;
import io.swipt.spi.BackendAnswer;
import io.swipt.spi.BackendRequest;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.math3.exception.MathIllegalStateException;

/** Depth-first branch and bound on the simplex of Commons Math: enough for a few eigenchannels. */
public final class SimplexBackend implements Backend {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** A box of the variables, and a lower bound on the objective within it. */
  private record Node(double[] lower, double[] upper, double bound) {}

  @Override
  public String name() {
    return "simplex";
  }

  @Override
  public String description() {
    return "branch and bound on a dense simplex, for small linear models";
  }

  @Override
  public Set<Constraint.Kind> accepts() {
    return Set.of(Constraint.Kind.LINEAR);
  }

  @Override
  public BackendAnswer solve(Model model, BackendRequest request) {
    Relaxation relaxation = new Relaxation(model);
    Deque<Node> open = new ArrayDeque<>();
    open.push(
        new Node(
            model.variables().stream().mapToDouble(Variable::lower).toArray(),
            model.variables().stream().mapToDouble(Variable::upper).toArray(),
            -INFINITY));
    double[] best = null;
    double bestValue = INFINITY;
    double bound = INFINITY;
    StopReason reason = StopReason.COMPLETED;
    while (!open.isEmpty()) {
      Optional<StopReason> reached = request.deadline().reached();
      if (reached.isPresent()) {
        reason = reached.get();
        break;
      }
      Node node = open.peek();
      Optional<double[]> point;
      try {
        point = relaxation.solve(node.lower(), node.upper());
      } catch (MathIllegalStateException unboundedOrStuck) {
        reason = StopReason.FAILED;
        break;
      }
      open.pop();
      if (point.isEmpty()) {
        continue;
      }
      double value = model.objective().valueAt(point.get());
      int index = mostFractional(model, point.get());
      if (index < 0 && value < bestValue) {
        best = point.get();
        bestValue = value;
      }
      if (bestValue - value <= request.gap() * Math.abs(value)) {
        bound = Math.min(bound, value);
      } else {
        branch(new Node(node.lower(), node.upper(), value), index, point.get()[index], open);
      }
    }
    // The bound must also cover what was left unexplored.
    for (Node node : open) {
      bound = Math.min(bound, node.bound());
    }
    return new BackendAnswer(best, bound, reason);
  }

  private static int mostFractional(Model model, double[] point) {
    int chosen = -1;
    double farthest = 1e-7;
    for (Variable variable : model.variables()) {
      double distance = Math.abs(point[variable.index()] - Math.rint(point[variable.index()]));
      if (variable.integer() && distance > farthest) {
        chosen = variable.index();
        farthest = distance;
      }
    }
    return chosen;
  }

  private static void branch(Node node, int index, double value, Deque<Node> open) {
    Node down = new Node(node.lower(), node.upper().clone(), node.bound());
    Node up = new Node(node.lower().clone(), node.upper(), node.bound());
    down.upper()[index] = Math.floor(value);
    up.lower()[index] = Math.ceil(value);
    open.push(down);
    open.push(up);
  }
}
