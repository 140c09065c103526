package io.swipt.internal.engine.smooth;

import io.swipt.internal.engine.formula.Atom;
import io.swipt.internal.engine.formula.Curvature;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.linalg.Indices;
import io.swipt.internal.linalg.TooDenseException;
import io.swipt.model.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A smooth model compiled for evaluation at many points. Its columns are the variables that are
 * used and free. Slopes are passed forward, each node with its own few columns. Not thread-safe.
 */
public final class Tape {
  /** Stands for a variable that is held at 0 and yet divides, so that t·f(x / t) has its limit. */
  private static final double NEARLY_ZERO = 1e-100;

  /** The slopes that all nodes together may have, which bounds time and memory. */
  private static final long MOST_SLOPES = 30_000_000;

  private static final Node[] NONE = {};

  private final List<Node> nodes = new ArrayList<>();
  private final IdentityHashMap<Formula, Node> known = new IdentityHashMap<>();
  private final List<Variable> ranges;
  private final List<Variable> columns = new ArrayList<>();
  private final Node cost;
  private final Node[] rows;
  private final boolean[] equations;
  private final int[] metBy;
  private long slopes;

  /**
   * Compiles a model, or throws {@link TooDenseException}.
   *
   * @param ranges its variables, with the ranges that hold for now
   */
  public Tape(SmoothModel model, List<Variable> ranges) {
    this.ranges = ranges;
    metBy = new int[ranges.size()];
    cost = node(model.cost());
    List<SmoothModel.Row> kept =
        model.rows().stream().filter(row -> node(row.surplus()).columns.length > 0).toList();
    rows = kept.stream().map(row -> node(row.surplus())).toArray(Node[]::new);
    equations = new boolean[rows.length];
    for (int j = 0; j < rows.length; j++) {
      equations[j] = kept.get(j).isEquation();
    }
  }

  /** Returns the variable of each column. */
  public List<Variable> columns() {
    return columns;
  }

  public int rowCount() {
    return rows.length;
  }

  public boolean isEquation(int row) {
    return equations[row];
  }

  /** Works out every value at a point, and returns whether the cost and the rows are finite. */
  public boolean evaluate(double[] point) {
    for (Node node : nodes) {
      node.evaluate(point);
    }
    double sum = cost.value;
    for (Node row : rows) {
      sum += row.value;
    }
    return Double.isFinite(sum);
  }

  /** Works out every slope and largest term at the point that was last evaluated. */
  public void differentiate() {
    for (Node node : nodes) {
      node.differentiate();
    }
  }

  /** Returns a row's value. Here and below, the row after the last is the cost. */
  public double value(int row) {
    return output(row).value;
  }

  public double cost() {
    return cost.value;
  }

  /** Returns the columns that a row depends on. The caller must leave the array alone. */
  public int[] columnsOf(int row) {
    return output(row).columns;
  }

  /** Returns its slope by each of those, likewise. */
  public double[] slopesOf(int row) {
    return output(row).slopes;
  }

  public double largestTerm(int row) {
    return output(row).largestTerm;
  }

  /** Returns the sum of the sizes of the cost's terms, without its constant. */
  public double costTerms() {
    return cost.terms();
  }

  /** Adds a multiple of a row's slopes to a vector. */
  public void addSlopes(int row, double weight, double[] sum) {
    Node own = output(row);
    for (int k = 0; k < own.columns.length; k++) {
      sum[own.columns[k]] += weight * own.slopes[k];
    }
  }

  Node output(int row) {
    return row == rows.length ? cost : rows[row];
  }

  List<Node> nodes() {
    return nodes;
  }

  private Node node(Formula formula) {
    Node node = known.get(formula);
    if (node == null) {
      node =
          switch (formula.kind()) {
            case CONSTANT -> sum(NONE, new double[0], formula.constant());
            case VARIABLE -> column(ranges.get(formula.variable().index()));
            case SUM ->
                sum(
                    operands(formula),
                    IntStream.range(0, formula.size()).mapToDouble(formula::weight).toArray(),
                    formula.constant());
            case PRODUCT -> product(formula, 0, formula.size());
            case CALL -> call(formula);
          };
      known.put(formula, node);
    }
    return node;
  }

  private Node[] operands(Formula formula) {
    Node[] operands = new Node[formula.size()];
    for (int k = 0; k < operands.length; k++) {
      operands[k] = node(formula.operand(k));
    }
    return operands;
  }

  private Node column(Variable variable) {
    if (variable.lower() == variable.upper()) {
      return sum(NONE, new double[0], variable.lower() == 0 ? NEARLY_ZERO : variable.lower());
    }
    columns.add(variable);
    return keep(
        new Node(Node.Kind.COLUMN, NONE, new double[0], 0, null, new int[] {columns.size() - 1}));
  }

  private Node sum(Node[] operands, double[] weights, double constant) {
    return keep(new Node(Node.Kind.SUM, operands, weights, constant, null, union(operands)));
  }

  private Node product(Formula product, int from, int to) {
    if (to - from > 1) {
      int middle = (from + to) / 2;
      return operation(
          Node.Kind.TIMES,
          new Node[] {product(product, from, middle), product(product, middle, to)},
          0,
          null);
    }
    Node base = node(product.operand(from));
    return product.exponent(from) == 1
        ? base
        : operation(Node.Kind.POWER, new Node[] {base}, product.exponent(from), null);
  }

  private Node call(Formula call) {
    Atom atom = call.atom();
    double[] zeros = new double[call.size()];
    return atom.curvature() == Curvature.AFFINE
        ? sum(operands(call), atom.slopes(zeros), atom.value(zeros))
        : operation(Node.Kind.CALL, operands(call), 0, atom);
  }

  private Node operation(Node.Kind kind, Node[] operands, double number, @Nullable Atom atom) {
    return keep(
        new Node(kind, operands, new double[operands.length], number, atom, union(operands)));
  }

  private Node keep(Node node) {
    nodes.add(node);
    return node;
  }

  private int[] union(Node[] operands) {
    Indices all = new Indices();
    int[] longest = {};
    for (Node operand : operands) {
      slopes += operand.columns.length;
      longest = operand.columns.length > longest.length ? operand.columns : longest;
      for (int column : operand.columns) {
        if (metBy[column] != nodes.size() + 1) {
          metBy[column] = nodes.size() + 1;
          all.add(column);
        }
      }
    }
    if (slopes > MOST_SLOPES) {
      throw new TooDenseException();
    }
    if (all.size() == longest.length) {
      return longest;
    }
    int[] sorted = all.toArray();
    Arrays.sort(sorted);
    return sorted;
  }
}
