package io.swipt.internal.reformulation;

import io.swipt.model.Affine;
import io.swipt.model.Constraint;
import io.swipt.model.Model;
import io.swipt.model.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Moves a nearly feasible point the shortest way onto a model's constraints, with its integers
 * held. Each Newton step is a linear program in units of the distance still to go, so the solver's
 * tolerance applies to the step and not to the point, and the error falls to that of a double.
 */
public final class Repair {
  private static final double TOLERANCE = 1e-11;
  private static final int MOST_STEPS = 100;

  /** The longest move of a step, in its own unit. Rows and bounds farther off cannot matter. */
  private static final double REACH = 1e6;

  private final Model model;
  private final Function<Model, Optional<double[]>> linearSolver;

  /** Prepares to repair points of a model with a solver of linear programs. */
  public Repair(Model model, Function<Model, Optional<double[]>> linearSolver) {
    this.model = model;
    this.linearSolver = linearSolver;
  }

  /** Returns a point near the start that meets every constraint, if one is found. */
  public Optional<double[]> from(double[] start, Set<Integer> held) {
    double[] point = start.clone();
    Map<Variable, Affine> known = new HashMap<>();
    for (Variable variable : model.variables()) {
      int i = variable.index();
      double within = Math.max(variable.lower(), Math.min(variable.upper(), point[i]));
      if (variable.integer() || held.contains(i)) {
        if (Math.abs(within - point[i]) > TOLERANCE * Math.abs(within)) {
          return Optional.empty();
        }
        known.put(variable, Affine.of(within));
      }
      point[i] = within;
    }
    List<Constraint> constraints = withoutProducts(known, point);
    for (int step = 0; step < MOST_STEPS; step++) {
      List<Tangents.Row> rows =
          constraints.stream().flatMap(each -> Tangents.at(each, point).stream()).toList();
      if (rows.stream().allMatch(row -> row.holds(TOLERANCE, 0))) {
        known.forEach((variable, value) -> point[variable.index()] = value.valueAt(point));
        return Optional.of(point);
      }
      if (!step(rows, point)) {
        break;
      }
    }
    return Optional.empty();
  }

  /** Replaces each product by its value, so that x − b·x cancels exactly and not in rounding. */
  private List<Constraint> withoutProducts(Map<Variable, Affine> known, double[] point) {
    Substitution products =
        new Substitution(
            variable ->
                variable.integer()
                    ? Affine.of(point[variable.index()])
                    : known.getOrDefault(variable, Affine.of(variable)));
    List<Constraint> rest = new ArrayList<>();
    for (Constraint constraint : model.constraints()) {
      if (constraint instanceof Constraint.Product product) {
        Variable result = product.result();
        Affine value = product.factor().times(point[product.binary().index()]);
        if (known.containsKey(result) || usesLater(value, result)) {
          rest.add(new Constraint.Linear(product.name(), value.minus(Affine.of(result)), 0, 0));
        } else {
          known.put(result, products.in(value));
          rest.add(new Constraint.Linear(product.name(), value, result.lower(), result.upper()));
        }
      } else {
        rest.add(constraint);
      }
    }
    // Held values stay terms of their rows, so that a shortfall is measured against their size.
    known.keySet().removeIf(Variable::integer);
    return rest.stream().map(products::in).toList();
  }

  private static boolean usesLater(Affine value, Variable result) {
    return value.terms().stream().anyMatch(term -> term.variable().index() >= result.index());
  }

  private boolean step(List<Tangents.Row> rows, double[] point) {
    double distance = 0;
    for (Tangents.Row row : rows) {
      if (!row.holds(TOLERANCE, 0)) {
        distance = Math.max(distance, -row.value() / steepest(row));
      }
    }
    if (!(distance > 0 && Double.isFinite(distance))) {
      return false;
    }
    Model.Builder program = Model.builder();
    List<Affine> moves = new ArrayList<>();
    List<Affine> lengths = new ArrayList<>();
    for (Variable variable : model.variables()) {
      double unit = distance * unit(variable);
      double value = point[variable.index()];
      Affine up = move(program, "up", variable, (variable.upper() - value) / unit);
      Affine down = move(program, "down", variable, (value - variable.lower()) / unit);
      moves.add(up.minus(down).times(unit));
      lengths.add(up.plus(down));
    }
    Substitution byMoves = new Substitution(variable -> moves.get(variable.index()));
    int count = 0;
    for (Tangents.Row row : rows) {
      double unit = distance * steepest(row);
      double needed = row.holds(TOLERANCE, 0) ? Math.min(0, -row.value()) : -row.value();
      if (unit > 0 && needed / unit > -REACH) {
        Affine change = byMoves.in(row.surplus().plus(-row.surplus().constant()));
        program.atLeast("row[" + ++count + "]", significant(change.times(1 / unit)), needed / unit);
      }
    }
    Optional<double[]> solved = linearSolver.apply(program.minimize(Affine.sum(lengths)).build());
    solved.ifPresent(values -> apply(moves, values, point));
    return solved.isPresent();
  }

  private void apply(List<Affine> moves, double[] values, double[] point) {
    for (Variable variable : model.variables()) {
      int i = variable.index();
      double moved = point[i] + moves.get(i).valueAt(values);
      // A value that has all but cancelled was meant to be zero.
      moved = Math.abs(moved) < 1e-9 * Math.abs(point[i]) ? 0 : moved;
      point[i] = Math.max(variable.lower(), Math.min(variable.upper(), moved));
    }
  }

  private static Affine move(Model.Builder program, String way, Variable variable, double room) {
    return variable.integer() || room < 1e-6
        ? Affine.of(0)
        : Affine.of(program.continuous(way + "." + variable.name(), 0, Math.min(REACH, room)));
  }

  private static Affine significant(Affine change) {
    return Affine.sum(
        change.terms().stream()
            .filter(term -> Math.abs(term.coefficient()) > 1e-8)
            .map(term -> term.variable().times(term.coefficient()))
            .toList());
  }

  private static double steepest(Tangents.Row row) {
    return row.surplus().terms().stream()
        .mapToDouble(term -> Math.abs(term.coefficient()) * unit(term.variable()))
        .max()
        .orElse(0);
  }

  private static double unit(Variable variable) {
    return Scaling.size(Affine.of(variable));
  }
}
