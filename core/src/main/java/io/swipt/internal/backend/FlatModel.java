package io.swipt.internal.backend;

import io.swipt.model.Affine;
import io.swipt.model.Constraint;
import io.swipt.model.Model;
import io.swipt.model.Variable;
import java.util.ArrayList;
import java.util.List;

/**
 * A model as solvers and model files take it: rows without constants, cones over plain columns and
 * an objective without a constant. The model's own variables are the first columns.
 */
public record FlatModel(List<Column> columns, List<Row> rows, List<Cone> cones) {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final double INTEGER_TOLERANCE = 1e-9;

  /** A variable and its coefficient in the objective. */
  public record Column(String name, double lower, double upper, boolean integer, double cost) {
    public boolean isBinary() {
      return integer && lower == 0 && upper == 1;
    }
  }

  /** A coefficient of a row. */
  public record Entry(int column, double coefficient) {}

  /** States lower ≤ Σ entries ≤ upper, with at least one side finite. */
  public record Row(String name, List<Entry> entries, double lower, double upper) {
    public int[] columns() {
      return entries.stream().mapToInt(Entry::column).toArray();
    }

    public double[] coefficients() {
      return entries.stream().mapToDouble(Entry::coefficient).toArray();
    }
  }

  /** States root² ≤ first × second for three different columns, of which the factors are ≥ 0. */
  public record Cone(String name, int first, int second, int root) {}

  /**
   * Flattens a model of linear rows and rotated cones.
   *
   * @throws IllegalArgumentException for any other constraint, or a number that is out of place
   */
  public static FlatModel of(Model model) {
    FlatModel flat = new FlatModel(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    flat.addVariables(model);
    for (Constraint constraint : model.constraints()) {
      if (constraint instanceof Constraint.Linear linear) {
        flat.addRow(linear);
      } else if (constraint instanceof Constraint.RotatedCone cone) {
        flat.addCone(cone);
      } else {
        throw new IllegalArgumentException(
            "constraint '" + constraint.name() + "' is neither linear nor a cone");
      }
    }
    return new FlatModel(
        List.copyOf(flat.columns), List.copyOf(flat.rows), List.copyOf(flat.cones));
  }

  /** Returns the objective at a point. */
  public double objectiveAt(double[] values) {
    double sum = 0;
    for (int index = 0; index < columns.size(); index++) {
      sum += columns.get(index).cost() * values[index];
    }
    return sum;
  }

  /** Returns the least objective that the columns' bounds allow. */
  public double objectiveFloor() {
    return columns.stream()
        .filter(column -> column.cost() != 0)
        .mapToDouble(column -> column.cost() * (column.cost() > 0 ? column.lower : column.upper))
        .sum();
  }

  private void addVariables(Model model) {
    double[] costs = new double[model.variables().size()];
    for (Entry entry : entries("the objective", model.objective())) {
      costs[entry.column()] = entry.coefficient();
    }
    for (Variable variable : model.variables()) {
      double lower = variable.lower();
      double upper = variable.upper();
      requireSides(variable.name(), lower, upper);
      if (variable.integer()) {
        // Adding zero turns the −0 that rounding can give into 0.
        lower = Math.ceil(lower - INTEGER_TOLERANCE) + 0.0;
        upper = Math.floor(upper + INTEGER_TOLERANCE);
      }
      columns.add(
          new Column(variable.name(), lower, upper, variable.integer(), costs[variable.index()]));
    }
    // As a column, the constant counts in every solver's relative gap and fits every file format.
    if (model.objective().constant() != 0) {
      columns.add(new Column("objective_constant", 1, 1, false, model.objective().constant()));
    }
  }

  private void addRow(Constraint.Linear linear) {
    requireSides(linear.name(), linear.lower(), linear.upper());
    List<Entry> entries = entries(linear.name(), linear.expression());
    double constant = linear.expression().constant();
    if (linear.lower() > -INFINITY || linear.upper() < INFINITY) {
      rows.add(
          new Row(linear.name(), entries, linear.lower() - constant, linear.upper() - constant));
    }
  }

  private void addCone(Constraint.RotatedCone cone) {
    int first = column(cone.name() + "_first", cone.first(), true, -1, -1);
    int second = column(cone.name() + "_second", cone.second(), true, first, -1);
    int root = column(cone.name() + "_root", cone.root(), false, first, second);
    cones.add(new Cone(cone.name(), first, second, root));
  }

  /** Returns a column that equals the expression and is neither of two that are taken. */
  private int column(String name, Affine expression, boolean factor, int taken, int alsoTaken) {
    List<Entry> entries = new ArrayList<>(entries(name, expression));
    double floor = factor ? 0 : -INFINITY;
    if (entries.size() == 1 && entries.get(0).coefficient() == 1 && expression.constant() == 0) {
      int existing = entries.get(0).column();
      if (existing != taken && existing != alsoTaken && expression.lower() >= floor) {
        return existing;
      }
    }
    int added = columns.size();
    double lower = Math.max(floor, expression.lower());
    columns.add(new Column(name, lower, Math.max(lower, expression.upper()), false, 0));
    entries.add(new Entry(added, -1));
    double side = 0 - expression.constant();
    rows.add(new Row(name + "_definition", List.copyOf(entries), side, side));
    return added;
  }

  private static List<Entry> entries(String owner, Affine expression) {
    if (!Double.isFinite(expression.constant())
        || !expression.terms().stream().allMatch(term -> Double.isFinite(term.coefficient()))) {
      throw new IllegalArgumentException(owner + " has a coefficient that is not a finite number");
    }
    return expression.terms().stream()
        .map(term -> new Entry(term.variable().index(), term.coefficient()))
        .toList();
  }

  private static void requireSides(String owner, double lower, double upper) {
    if (!(lower < INFINITY && upper > -INFINITY)) {
      throw new IllegalArgumentException(owner + " has the bounds " + lower + " and " + upper);
    }
  }
}
