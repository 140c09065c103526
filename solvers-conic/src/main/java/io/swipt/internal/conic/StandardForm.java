package io.swipt.internal.conic;

import io.swipt.internal.conic.linear.SparseMatrix;
import io.swipt.internal.engine.cone.MatrixVariables;
import io.swipt.internal.engine.cone.SemidefiniteGeometry;
import io.swipt.internal.linalg.Triangle;
import io.swipt.model.Affine;
import io.swipt.model.Constraint;
import io.swipt.model.Model;
import io.swipt.model.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A model as: minimise cᵀx with A·x + b in a product of cones. The equations come first, then the
 * inequalities and bounds, then the model's cones, with the semidefinite ones last. Variables that
 * have one value are left out.
 */
final class StandardForm {
  /**
   * A run of rows that is one cone.
   *
   * @param weight that of a power cone
   * @param shape that of a semidefinite cone
   * @param ownsVariables whether each row of such a cone has one variable, which no earlier one
   *     owns
   */
  record Block(
      Constraint.Kind kind,
      int from,
      int to,
      double weight,
      Triangle shape,
      boolean ownsVariables) {
    Block(Constraint.Kind kind, int from, int to, double weight) {
      this(kind, from, to, weight, NO_SHAPE, false);
    }
  }

  private static final Triangle NO_SHAPE = new Triangle(0, false);

  private static final int NONE = -1;

  final SparseMatrix matrix;
  final double[] constants;
  final double[] costs;
  final double fixedCost;

  /** How far from 0 each variable's bounds let it go. */
  final double[] reaches;

  final int equations;
  final List<Block> blocks = new ArrayList<>();

  private final Model model;
  private final int[] columnOf;

  /** For each constraint its first row, and for an inequality the row of its upper limit. */
  private final int[] firstRows;

  private final int[] upperRows;
  private final SparseMatrix.Builder rows = new SparseMatrix.Builder();
  private double[] collected = new double[64];

  StandardForm(Model model) {
    this.model = model;
    columnOf = new int[model.variables().size()];
    MatrixVariables matrices = new MatrixVariables(model);
    int columns = 0;
    for (Variable variable : model.variables()) {
      columnOf[variable.index()] =
          variable.lower() == variable.upper() && !matrices.owns(variable) ? NONE : columns++;
    }
    List<Constraint> constraints = model.constraints();
    firstRows = new int[constraints.size()];
    upperRows = new int[constraints.size()];
    Arrays.fill(firstRows, NONE);
    Arrays.fill(upperRows, NONE);
    for (int i = 0; i < firstRows.length; i++) {
      if (constraints.get(i) instanceof Constraint.Linear row && row.lower() == row.upper()) {
        firstRows[i] = addLimit(row.expression(), 1, row.lower(), true);
      }
    }
    for (Variable variable : model.variables()) {
      if (variable.lower() == variable.upper() && matrices.owns(variable)) {
        addLimit(Affine.of(variable), 1, variable.lower(), true);
      }
    }
    equations = rows.rows();
    for (int i = 0; i < firstRows.length; i++) {
      if (constraints.get(i) instanceof Constraint.Linear row && row.lower() != row.upper()) {
        firstRows[i] = addLimit(row.expression(), 1, row.lower(), false);
        upperRows[i] = addLimit(row.expression(), -1, row.upper(), false);
      }
    }

    for (Variable variable : model.variables()) {
      addBound(variable, 1, matrices.neededLower(variable));
      addBound(variable, -1, variable.upper());
    }
    blocks.add(new Block(Constraint.Kind.LINEAR, equations, rows.rows(), 0));
    for (int i = 0; i < firstRows.length; i++) {
      if (constraints.get(i) instanceof Constraint.Cone cone
          && cone.kind() != Constraint.Kind.SEMIDEFINITE_CONE) {
        firstRows[i] = addCone(cone);
      }
    }
    for (int i = 0; i < firstRows.length; i++) {
      if (constraints.get(i) instanceof Constraint.SemidefiniteCone cone) {
        firstRows[i] = addSides(cone);
        blocks.add(
            new Block(
                cone.kind(),
                firstRows[i],
                rows.rows(),
                0,
                SemidefiniteGeometry.shape(cone),
                matrices.constraints.contains(i)));
      }
    }
    matrix = rows.build(columns);
    constants = Arrays.copyOf(collected, matrix.rows);
    reaches = new double[columns];
    for (Variable variable : model.variables()) {
      if (columnOf[variable.index()] != NONE) {
        reaches[columnOf[variable.index()]] = Math.max(-variable.lower(), variable.upper());
      }
    }
    costs = new double[columns];
    double fixed = model.objective().constant();
    for (Affine.Term term : model.objective().terms()) {
      int column = columnOf[term.variable().index()];
      if (column == NONE) {
        fixed += term.coefficient() * term.variable().lower();
      } else {
        costs[column] = term.coefficient();
      }
    }
    fixedCost = fixed;
  }

  /** Returns the values of the model's variables, within their bounds. */
  double[] values(double[] point) {
    double[] values = new double[columnOf.length];
    for (Variable variable : model.variables()) {
      int column = columnOf[variable.index()];
      values[variable.index()] =
          column == NONE
              ? variable.lower()
              : Math.max(variable.lower(), Math.min(variable.upper(), point[column]));
    }
    return values;
  }

  /** Returns a direction in the model's variables. */
  double[] direction(double[] ray) {
    return Arrays.stream(columnOf)
        .mapToDouble(column -> column == NONE ? 0 : ray[column])
        .toArray();
  }

  /** Returns the multipliers of the model's constraints. */
  List<double[]> multipliers(double[] duals) {
    List<double[]> multipliers = new ArrayList<>(firstRows.length);
    for (int i = 0; i < firstRows.length; i++) {
      int first = firstRows[i];
      if (model.constraints().get(i) instanceof Constraint.Cone cone) {
        multipliers.add(Arrays.copyOfRange(duals, first, first + cone.sides().size()));
      } else {
        multipliers.add(
            new double[] {
              (first == NONE ? 0 : duals[first]) - (upperRows[i] == NONE ? 0 : duals[upperRows[i]])
            });
      }
    }
    return multipliers;
  }

  private int addSides(Constraint.Cone cone) {
    int from = rows.rows();
    for (Affine side : cone.sides()) {
      endRow(addTerms(side, 1));
    }
    return from;
  }

  private int addCone(Constraint.Cone cone) {
    int from = addSides(cone);
    Constraint.Kind kind = rows.rows() == from + 1 ? Constraint.Kind.LINEAR : cone.kind();
    blocks.add(
        new Block(
            kind,
            from,
            rows.rows(),
            cone instanceof Constraint.PowerCone power ? power.weight() : 0));
    return from;
  }

  /** Adds sign·(expression − limit) as a row, unless it says nothing, and returns its index. */
  private int addLimit(Affine expression, int sign, double limit, boolean exact) {
    if (sign * limit == Double.NEGATIVE_INFINITY) {
      return NONE;
    }
    int before = rows.entries();
    double constant = addTerms(expression, sign) - sign * limit;
    if (rows.entries() == before
        && (exact ? Math.abs(constant) : -constant) <= rounding(expression)) {
      return NONE;
    }
    endRow(constant);
    return rows.rows() - 1;
  }

  private static double rounding(Affine fixed) {
    double size = Math.abs(fixed.constant());
    for (Affine.Term term : fixed.terms()) {
      size += Math.abs(term.coefficient() * term.variable().lower());
    }
    return 1e-12 * size;
  }

  private void addBound(Variable variable, int sign, double bound) {
    if (variable.lower() < variable.upper() && Double.isFinite(bound)) {
      rows.add(columnOf[variable.index()], sign);
      endRow(-sign * bound);
    }
  }

  /** Adds the terms of an expression times a sign, and returns what is constant of it. */
  private double addTerms(Affine expression, int sign) {
    double constant = expression.constant();
    List<Affine.Term> terms = expression.terms();
    for (int k = 0; k < terms.size(); k++) {
      Affine.Term term = terms.get(k);
      int column = columnOf[term.variable().index()];
      if (column == NONE) {
        constant += term.coefficient() * term.variable().lower();
      } else {
        rows.add(column, sign * term.coefficient());
      }
    }
    return sign * constant;
  }

  private void endRow(double constant) {
    if (rows.rows() == collected.length) {
      collected = Arrays.copyOf(collected, 2 * collected.length);
    }
    collected[rows.rows()] = constant;
    rows.endRow();
  }
}
