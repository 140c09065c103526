package io.swipt.internal.engine.search;

import io.swipt.StopReason;
import io.swipt.internal.engine.bounds.Bounds;
import io.swipt.internal.engine.bounds.Substitution;
import io.swipt.internal.engine.formula.Range;
import io.swipt.internal.progress.Gauge;
import io.swipt.internal.progress.Gauges;
import io.swipt.model.Constraint;
import io.swipt.model.Model;
import io.swipt.model.Variable;
import io.swipt.spi.Backend;
import io.swipt.spi.BackendAnswer;
import io.swipt.spi.BackendRequest;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Solves a model with whole variables on a back end that takes none, by branch and bound. It dives
 * from the open node of the least bound, and branches where earlier branches raised bounds most. A
 * node's bound is the one that its duals prove, if it has any.
 */
final class Branching {
  private static final double WHOLE = 1e-6;

  /** The relaxations that may end without an answer before the search gives up. */
  private static final int MOST_FAILURES = 200;

  /** Relaxations that need more than this are weak, and a mixed-integer solver's cuts do better. */
  private static final int NODES_BEFORE_GIVING_UP = 1000;

  /**
   * A variable's range, narrowed from that of an earlier node. The root has no variable.
   *
   * @param move how far the range lies from the variable's value in the parent, with its sign
   * @param number its place in the order of creation; of equal bounds the latest goes first
   */
  private record Node(
      @Nullable Node parent, int variable, Range range, double bound, double move, long number) {}

  private final Backend backend;
  private final Model model;
  private final BackendRequest request;
  private final Gauge gauge;
  private final List<Variable> whole;
  private final PriorityQueue<Node> open =
      new PriorityQueue<>(
          Comparator.comparingDouble(Node::bound)
              .thenComparing(Comparator.comparingLong(Node::number).reversed()));

  /** For each variable, down and up: the bound gained for each unit of a move, and the moves. */
  private final double[][] gains;

  private final int[][] moves;
  private double allGains;
  private int allMoves;
  private double @Nullable [] best;
  private double bestCost = Double.POSITIVE_INFINITY;
  private double closedBound = Double.POSITIVE_INFINITY;
  private long nodes;
  private int failures;
  private boolean unbounded;

  private Branching(Backend backend, Model model, BackendRequest request, Gauge gauge) {
    this.gauge = gauge;
    this.backend = backend;
    this.model = model;
    this.request = request;
    whole = model.variables().stream().filter(Variable::integer).toList();
    gains = new double[model.variables().size()][2];
    moves = new int[model.variables().size()][2];
  }

  /** Returns the back end's own answer if it takes the model's variables. */
  static BackendAnswer solve(Setup setup, Model model, BackendRequest request, Gauge gauge) {
    Backend backend = setup.backend();
    if (backend.takesWholeVariables() || model.variables().stream().noneMatch(Variable::integer)) {
      return Gauges.during(gauge, () -> backend.solve(model, request));
    } else if (setup.mayGiveUp()
        && model.constraints().stream().noneMatch(Constraint.Cone.class::isInstance)) {
      return BackendAnswer.nothing(StopReason.NOT_APPLICABLE);
    }
    return new Branching(backend, model, request, gauge)
        .run(setup.mayGiveUp() ? NODES_BEFORE_GIVING_UP : Long.MAX_VALUE);
  }

  private BackendAnswer run(long mostNodes) {
    Node next = new Node(null, -1, Range.ALL, Double.NEGATIVE_INFINITY, 0, 0);
    Optional<StopReason> stop = Optional.empty();
    while (next != null && stop.isEmpty() && !unbounded) {
      Node child = isOfUse(next.bound) ? explore(next) : close(next.bound);
      next = child == null ? open.poll() : child;
      gauge.show(bestCost, bound(next));
      stop = reasonToStop(mostNodes);
    }
    if (unbounded) {
      return BackendAnswer.unbounded();
    }
    return new BackendAnswer(best, bound(next), stop.orElse(StopReason.COMPLETED));
  }

  private Optional<StopReason> reasonToStop(long mostNodes) {
    if (failures > MOST_FAILURES) {
      return Optional.of(StopReason.FAILED);
    }
    Optional<StopReason> late = request.deadline().reached();
    return late.isEmpty() && nodes > mostNodes ? Optional.of(StopReason.NOT_APPLICABLE) : late;
  }

  private double bound(@Nullable Node next) {
    return Stream.of(next, open.peek())
        .filter(Objects::nonNull)
        .mapToDouble(Node::bound)
        .reduce(Math.min(closedBound, bestCost), Math::min);
  }

  private boolean isOfUse(double bound) {
    return bound
        < (best == null ? Double.POSITIVE_INFINITY : bestCost - request.gap() * Math.abs(bestCost));
  }

  private @Nullable Node close(double bound) {
    closedBound = Math.min(closedBound, bound);
    return null;
  }

  /** Solves a node, and returns the child to dive into, if it has children. */
  private @Nullable Node explore(Node node) {
    Model relaxation = relaxation(node);
    BackendAnswer answer =
        backend.solve(
            relaxation,
            new BackendRequest(request.options(), request.gap() / 2, request.deadline()));
    if (answer.isUnbounded() && node.parent == null) {
      unbounded = true;
      return null;
    }
    double bound = Math.max(node.bound, DualBound.believed(relaxation, answer));
    learn(node, bound);
    double[] point = answer.values().orElse(null);
    Variable chosen = point == null || !isOfUse(bound) ? null : fractional(point);
    if (point != null
        && chosen == null
        && isOfUse(bound)
        && model.objective().valueAt(point) < bestCost) {
      best = point;
      bestCost = model.objective().valueAt(point);
    }
    if (chosen != null && point != null) {
      return branch(node, relaxation.variables().get(chosen.index()), point[chosen.index()], bound);
    } else if (!isOfUse(bound) || (point != null && answer.bound() <= bound)) {
      return close(bound);
    }
    // Nothing is settled here, but with fewer choices left the relaxations become plainer.
    failures++;
    for (Variable variable : whole) {
      Variable own = relaxation.variables().get(variable.index());
      if (own.lower() < own.upper()) {
        return branch(
            node, own, new Range(own.lower() + 0.5, own.upper() - 0.5).nearest(0.5), bound);
      }
    }
    return close(bound);
  }

  private Model relaxation(Node node) {
    double[] lower = model.variables().stream().mapToDouble(Variable::lower).toArray();
    double[] upper = model.variables().stream().mapToDouble(Variable::upper).toArray();
    for (Node each = node; each.parent != null; each = each.parent) {
      lower[each.variable] = Math.max(lower[each.variable], each.range.lower());
      upper[each.variable] = Math.min(upper[each.variable], each.range.upper());
    }
    for (Variable variable : whole) {
      lower[variable.index()] = Math.ceil(lower[variable.index()]);
      upper[variable.index()] = Math.floor(upper[variable.index()]);
    }
    Bounds.narrow(model, lower, upper);
    return Substitution.relaxed(model, lower, upper);
  }

  private void learn(Node node, double bound) {
    double gain = (Math.min(bound, bestCost) - node.bound) / Math.abs(node.move);
    if (node.parent != null && Double.isFinite(gain)) {
      int side = node.move > 0 ? 1 : 0;
      gains[node.variable][side] += gain;
      moves[node.variable][side]++;
      allGains += gain;
      allMoves++;
    }
  }

  private @Nullable Variable fractional(double[] point) {
    Variable chosen = null;
    double mostPromise = -1;
    for (Variable variable : whole) {
      int i = variable.index();
      double fraction = point[i] - Math.floor(point[i]);
      double promise = fraction * expectedGain(i, 0) * (1 - fraction) * expectedGain(i, 1);
      if (Math.min(fraction, 1 - fraction) > WHOLE && promise > mostPromise) {
        chosen = variable;
        mostPromise = promise;
      }
    }
    return chosen;
  }

  private double expectedGain(int variable, int side) {
    double usual = allGains > 0 ? allGains / allMoves : 1;
    return moves[variable][side] == 0
        ? usual
        : gains[variable][side] / moves[variable][side] + 1e-6 * usual;
  }

  private Node branch(Node parent, Variable variable, double value, double bound) {
    double below = Math.floor(value);
    Node down =
        new Node(
            parent,
            variable.index(),
            new Range(variable.lower(), below),
            bound,
            below - value,
            ++nodes);
    Node up =
        new Node(
            parent,
            variable.index(),
            new Range(below + 1, variable.upper()),
            bound,
            below + 1 - value,
            ++nodes);
    // A relaxation turns a switch on only as far as it must, so dives lean upward.
    boolean goesUp = value - below > 0.25;
    open.add(goesUp ? down : up);
    return goesUp ? up : down;
  }
}
