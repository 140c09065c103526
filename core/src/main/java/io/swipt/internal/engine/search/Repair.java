package io.swipt.internal.engine.search;

import io.swipt.internal.engine.bounds.Substitution;
import io.swipt.internal.engine.cone.Geometry;
import io.swipt.internal.engine.cone.Tangent;
import io.swipt.internal.engine.formula.Range;
import io.swipt.internal.engine.scaling.Sizes;
import io.swipt.model.Affine;
import io.swipt.model.Constraint;
import io.swipt.model.Model;
import io.swipt.model.Variable;
import io.swipt.spi.BackendRequest;
import io.swipt.spi.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Moves a nearly feasible point the shortest way onto a model's constraints, with its integers
 * held. Each Newton step is a linear program in units of the distance still to go, so the solver's
 * tolerance applies to the step and not to the point, and the error falls to that of a double.
 */
public final class Repair {
  private static final double TOLERANCE = 1e-10;
  private static final int MOST_STEPS = 100;

  /** The longest move of a step, in its own unit. Rows and bounds farther off cannot matter. */
  private static final double REACH = 1e5;

  private static final double NO_MOVE = 1e-9;

  private final Setup setup;
  private final double[] sizes;
  private final Deadline deadline;

  /** Prepares to repair points whose variables have these sizes. */
  public Repair(Setup setup, double[] sizes) {
    this.setup = setup;
    this.sizes = sizes;
    deadline = setup.withGrace().deadline();
  }

  /** Returns a repair for which each variable has the size of its range in a model. */
  public Repair byRanges(Model model) {
    return new Repair(setup, Sizes.ofRanges(model));
  }

  /**
   * Returns a point near the start that meets every constraint, if one is found.
   *
   * @param held the indices of further variables that must keep their values
   */
  public Optional<double[]> from(Model model, double[] start, Set<Integer> held) {
    double[] point = start.clone();
    double[] units = new double[point.length];
    for (Variable variable : model.variables()) {
      int i = variable.index();
      units[i] = variable.integer() || held.contains(i) ? 0 : sizes[i];
      double within = Range.of(variable).nearest(point[i]);
      if (units[i] == 0 && Math.abs(within - point[i]) > TOLERANCE * Math.abs(within)) {
        return Optional.empty();
      }
      point[i] = within;
    }
    Map<Variable, Affine> products = new HashMap<>();
    List<Constraint> constraints = withoutProducts(model, products, point, units);
    List<Constraint> equations =
        constraints.stream()
            .filter(each -> each instanceof Constraint.Linear row && row.lower() == row.upper())
            .toList();
    // A step along one tangent can undo the last, unless the earlier ones stay in force.
    List<Affine> earlier = new ArrayList<>();
    for (int step = 0; step < MOST_STEPS; step++) {
      List<Tangent> rows = tangents(constraints, point);
      if (rows.stream().allMatch(row -> row.holds(TOLERANCE, 0))) {
        products.forEach((variable, value) -> point[variable.index()] = value.valueAt(point));
        return Optional.of(point);
      }
      // Tangents taken off the equations can contradict them, so those alone are the fallback.
      List<Tangent> all = new ArrayList<>(rows);
      earlier.forEach(plane -> all.add(Tangent.of(plane, point)));
      for (Constraint constraint : constraints) {
        if (constraint instanceof Constraint.Cone cone) {
          Tangent tangent = Geometry.of(cone).tangent(cone, point);
          if (!tangent.holds(TOLERANCE, 0)) {
            earlier.add(tangent.surplus());
          }
        }
      }
      if (!step(model, all, point, units)
          && !step(model, tangents(equations, point), point, units)) {
        break;
      }
    }
    return Optional.empty();
  }

  private static List<Tangent> tangents(List<Constraint> constraints, double[] point) {
    return constraints.stream().flatMap(each -> Tangents.at(each, point).stream()).toList();
  }

  /** Replaces each product by its value, so that x − b·x cancels exactly and not in rounding. */
  private List<Constraint> withoutProducts(
      Model model, Map<Variable, Affine> products, double[] point, double[] units) {
    Substitution values =
        new Substitution(variable -> products.getOrDefault(variable, Affine.of(variable)));
    List<Constraint> rest = new ArrayList<>();
    for (Constraint constraint : model.constraints()) {
      if (constraint instanceof Constraint.Product product) {
        Variable result = product.result();
        Affine value = values.in(product.factor()).times(point[product.binary().index()]);
        if (units[result.index()] == 0 || usesLater(value, result)) {
          rest.add(new Constraint.Linear(product.name(), value.minus(Affine.of(result)), 0, 0));
        } else {
          products.put(result, value);
          units[result.index()] = 0;
          rest.add(new Constraint.Linear(product.name(), value, result.lower(), result.upper()));
        }
      } else {
        rest.add(constraint);
      }
    }
    return rest.stream().map(values::in).toList();
  }

  private static boolean usesLater(Affine value, Variable result) {
    return value.terms().stream().anyMatch(term -> term.variable().index() >= result.index());
  }

  private boolean step(Model model, List<Tangent> rows, double[] point, double[] units) {
    double distance = 0;
    for (Tangent row : rows) {
      if (!row.holds(TOLERANCE, 0)) {
        distance = Math.max(distance, -row.value() / steepest(row, units));
      }
    }
    if (!(distance > 0 && Double.isFinite(distance))) {
      return false;
    }
    Model.Builder program = Model.builder();
    List<Affine> moves = new ArrayList<>();
    List<Affine> lengths = new ArrayList<>();
    for (Variable variable : model.variables()) {
      double unit = distance * units[variable.index()];
      double value = point[variable.index()];
      Affine up = move(program, "up." + variable.name(), variable.upper() - value, unit);
      Affine down = move(program, "down." + variable.name(), value - variable.lower(), unit);
      moves.add(up.minus(down).times(unit));
      lengths.add(up.plus(down));
    }
    Substitution byMoves = new Substitution(variable -> moves.get(variable.index()));
    int count = 0;
    for (Tangent row : rows) {
      double unit = distance * steepest(row, units);
      double needed = row.holds(TOLERANCE, 0) ? Math.min(0, -row.value()) : -row.value();
      if (unit > 0 && needed / unit > -REACH) {
        Affine change = byMoves.in(row.surplus().plus(-row.surplus().constant()));
        program.atLeast("row[" + ++count + "]", significant(change.times(1 / unit)), needed / unit);
      }
    }
    BackendRequest request = new BackendRequest(setup.backendOptions(), 0, deadline);
    Optional<double[]> solved =
        deadline.reached().isPresent()
            ? Optional.empty()
            : setup
                .backend()
                .solve(program.minimize(Affine.sum(lengths)).build(), request)
                .values();
    // An interior point makes every move a little, which would spoil the values that are exactly 0.
    solved.ifPresent(
        values ->
            apply(
                model,
                moves,
                Arrays.stream(values).map(move -> move < NO_MOVE ? 0 : move).toArray(),
                point));
    return solved.isPresent();
  }

  private static void apply(Model model, List<Affine> moves, double[] values, double[] point) {
    for (Variable variable : model.variables()) {
      int i = variable.index();
      double moved = point[i] + moves.get(i).valueAt(values);
      // A value that has all but cancelled was meant to be zero.
      moved = Math.abs(moved) < 1e-9 * Math.abs(point[i]) ? 0 : moved;
      point[i] = Range.of(variable).nearest(moved);
    }
  }

  private static Affine move(Model.Builder program, String name, double room, double unit) {
    return unit == 0 || room < 1e-6 * unit
        ? Affine.of(0)
        : Affine.of(program.continuous(name, 0, Math.min(REACH, room / unit)));
  }

  private static Affine significant(Affine change) {
    return Affine.sum(
        change.terms().stream()
            .filter(term -> Math.abs(term.coefficient()) > 1e-8)
            .map(term -> term.variable().times(term.coefficient()))
            .toList());
  }

  private static double steepest(Tangent row, double[] units) {
    return row.surplus().terms().stream()
        .mapToDouble(term -> Math.abs(term.coefficient()) * units[term.variable().index()])
        .max()
        .orElse(0);
  }
}
