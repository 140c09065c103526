package io.swipt.internal.engine.local;

import io.swipt.internal.engine.formula.Range;
import io.swipt.internal.engine.formula.Refusal;
import io.swipt.internal.engine.search.Findings;
import io.swipt.model.Variable;
import io.swipt.spi.Deadline;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Searches the whole variables from one start. It relaxes them, and then holds one after another at
 * its nearer whole value, going back for the other value while its budget lasts. Then it tries the
 * neighbours of the best. A relaxation is solved only locally, so this proves nothing.
 */
final class WholeSearch {
  private static final double WHOLE = 1e-5;

  /** The relaxations that it may solve, besides one for each whole variable. */
  private static final int MOST_RELAXATIONS = 60;

  private static final int MOST_NEIGHBOURS = 40;

  private final SizedModel sized;
  private final List<Variable> whole;
  private final Deadline deadline;
  private final Set<Map<Integer, Double>> tried = new HashSet<>();
  private @Nullable Endpoint best;

  /**
   * Ranges that are left to search, a start for them, and the cost of the relaxation that they are
   * part of.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Branch(List<Variable> variables, double[] start, double cost) {}

  WholeSearch(SizedModel sized, Deadline deadline) {
    this.sized = sized;
    this.deadline = deadline;
    whole = sized.model.variables().stream().filter(Variable::integer).toList();
  }

  /** Returns the best that is found, after first trying the start's own whole values, rounded. */
  Endpoint run(double[] start, SizedModel.Nearness nearness) {
    hold(start, nearness);
    Deque<Branch> open =
        new ArrayDeque<>(
            List.of(new Branch(sized.model.variables(), start, Double.NEGATIVE_INFINITY)));
    for (int solved = 0;
        solved < MOST_RELAXATIONS + whole.size()
            && !open.isEmpty()
            && deadline.reached().isEmpty(); ) {
      Branch branch = open.pop();
      if (isPromising(branch.cost)) {
        explore(branch, solved++ == 0 ? nearness : SizedModel.Nearness.NEAR, open);
      }
    }
    stepAround(start);
    return best == null
        ? new Endpoint(start, Double.POSITIVE_INFINITY, null, Descent.Ending.INFEASIBLE, List.of())
        : best;
  }

  /**
   * A relaxation can mislead, so the whole values next to the best are tried too: one changed, and
   * then two.
   */
  private void stepAround(double[] start) {
    int limit = tried.size() + MOST_NEIGHBOURS;
    double before = Double.NaN;
    while (!(bestCost() >= before)) {
      before = bestCost();
      double[] centre =
          best == null
              ? start
              : sized.starts.draw(0, Objects.requireNonNull(best.solution()).point());
      Iterator<double[]> neighbours =
          Stream.concat(neighbours(centre), neighbours(centre).flatMap(this::neighbours))
              .limit(4L * MOST_NEIGHBOURS)
              .iterator();
      while (neighbours.hasNext()
          && bestCost() == before
          && tried.size() < limit
          && deadline.reached().isEmpty()) {
        hold(neighbours.next(), SizedModel.Nearness.FAR);
      }
    }
  }

  private Stream<double[]> neighbours(double[] point) {
    return whole.stream()
        .limit(MOST_NEIGHBOURS)
        .flatMap(
            own ->
                DoubleStream.of(-1, 1)
                    .map(step -> Math.rint(point[own.index()]) + step)
                    .filter(value -> Range.of(own).nearest(value) == value)
                    .mapToObj(
                        value -> {
                          double[] other = point.clone();
                          other[own.index()] = value;
                          return other;
                        }));
  }

  private double bestCost() {
    return best == null ? Double.POSITIVE_INFINITY : best.solutionCost();
  }

  private boolean isPromising(double cost) {
    return cost
        < (best == null
            ? Double.POSITIVE_INFINITY
            : best.solutionCost() - Findings.BOUND_TOLERANCE * Math.abs(best.solutionCost()));
  }

  private void explore(Branch branch, SizedModel.Nearness nearness, Deque<Branch> open) {
    Endpoint relaxed;
    try {
      relaxed = sized.descend(sized.within(branch.variables), branch.start, nearness);
    } catch (Workspace.Stopped atTheDeadline) {
      return;
    }
    double[] point = relaxed.point();
    Variable chosen =
        whole.stream()
            .max(Comparator.comparingDouble(own -> fraction(point[own.index()])))
            .orElseThrow();
    double value = point[chosen.index()];
    boolean isWhole = fraction(value) <= WHOLE;
    if (isWhole || (open.isEmpty() && isPromising(relaxed.cost()))) {
      hold(point, SizedModel.Nearness.NEAR);
    }
    if (!isWhole && isPromising(relaxed.cost())) {
      Variable own = branch.variables.get(chosen.index());
      Branch down = narrowed(branch, relaxed, own, new Range(own.lower(), Math.floor(value)));
      Branch up = narrowed(branch, relaxed, own, new Range(Math.ceil(value), own.upper()));
      boolean goesUp = Math.rint(value) > value;
      open.push(goesUp ? down : up);
      open.push(goesUp ? up : down);
    }
  }

  private static double fraction(double value) {
    return Math.abs(value - Math.rint(value));
  }

  private static Branch narrowed(Branch branch, Endpoint relaxed, Variable own, Range range) {
    List<Variable> variables = new ArrayList<>(branch.variables);
    variables.set(
        own.index(), new Variable(own.index(), own.name(), range.lower(), range.upper(), true));
    double[] start = relaxed.point().clone();
    start[own.index()] = range.nearest(start[own.index()]);
    return new Branch(variables, start, relaxed.cost());
  }

  /** Solves what is left with a point's whole values held. */
  private void hold(double[] point, SizedModel.Nearness nearness) {
    Map<Integer, Double> held = sized.wholeValues(point);
    if (!tried.add(held)) {
      return;
    }
    try {
      SizedModel rest = sized.holding(held);
      if (!rest.model.isPlainlyEmpty()) {
        Endpoint end =
            rest.descend(rest.full(), rest.starts.draw(0, sized.model.restore(point)), nearness);
        best = end.solutionCost() < bestCost() ? end : best;
      }
    } catch (Refusal | Workspace.Stopped undefinedOrTooLate) {
      // These values give no solution.
    }
  }
}
