package io.swipt.internal.engine.smooth;

import io.swipt.internal.engine.convexity.NormalModel;
import io.swipt.internal.engine.formula.Algebra;
import io.swipt.internal.engine.formula.Evaluation;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.MatrixVariable;
import io.swipt.internal.engine.formula.Range;
import io.swipt.internal.engine.formula.Scaled;
import io.swipt.internal.engine.formula.Semidefinite;
import io.swipt.internal.linalg.Triangle;
import io.swipt.model.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The variables and rows of a smooth model, while it is being written. */
final class Additions {
  final List<Variable> variables;
  final Map<Integer, ToDoubleFunction<Evaluation>> helpers = new LinkedHashMap<>();
  final List<SmoothModel.Row> rows = new ArrayList<>();
  final List<SmoothModel.Root> matrices = new ArrayList<>();

  /** Whether a row has turned out to be a false comparison of numbers. */
  boolean isPlainlyEmpty;

  private final Algebra algebra;
  private final Map<Formula, Formula> standIns = new HashMap<>();
  private final Map<Integer, Formula> entries = new HashMap<>();

  /** Starts with a model's variables, and a triangle for each of its matrices. */
  Additions(NormalModel normal) {
    algebra = normal.analysis().algebra();
    variables = new ArrayList<>(normal.variables());
    for (MatrixVariable matrix : normal.written().freeMatrices()) {
      int first = variables.size();
      List<Formula> product = timesAdjoint(matrix.shape(), place -> variable(Range.ALL));
      matrices.add(new SmoothModel.Root(matrix, first, product));
      for (Variable declared : matrix.entries(normal.written().variables())) {
        entries.put(declared.index(), product.get(declared.index() - matrix.first()));
        // Nothing keeps a product of triangles within the bounds that were derived for its entries.
        variables.set(declared.index(), declared);
      }
    }
  }

  /** Returns a variable, or what stands for it if it is an entry of a matrix. */
  Formula inPlaceOf(Formula variable) {
    return entries.isEmpty()
        ? variable
        : entries.getOrDefault(variable.variable().index(), variable);
  }

  /** Holds the entries of matrices at 0, once nothing asks for their ranges. */
  void retireEntries() {
    entries.keySet().forEach(index -> narrow(index, Range.of(0)));
  }

  void add(Formula surplus, boolean isEquation) {
    if (!surplus.is(Formula.Kind.CONSTANT)) {
      rows.add(new SmoothModel.Row(surplus, isEquation));
    } else {
      isPlainlyEmpty |= isEquation ? !surplus.isZero() : !(surplus.constant() >= 0);
    }
  }

  Formula helper(Range range, ToDoubleFunction<Evaluation> value) {
    helpers.put(variables.size(), value);
    return variable(range);
  }

  /**
   * Returns a multiple of a variable that a row makes equal to a formula, and that keeps a range
   * for it.
   */
  Formula standIn(Formula formula, Range range) {
    Scaled part = algebra.primitive(formula);
    Formula standIn = standIns.get(part.formula());
    if (standIn == null) {
      standIn = helper(Range.ALL, at -> at.value(part.formula()));
      standIns.put(part.formula(), standIn);
      add(algebra.plus(part.formula(), -1, standIn), true);
    }
    narrow(standIn.variable().index(), range.times(1 / part.weight()));
    return algebra.times(part.weight(), standIn);
  }

  boolean hasStandIn(Formula formula) {
    return standIns.containsKey(algebra.primitive(formula).formula());
  }

  /** Requires a matrix to equal L·Lᴴ for a new triangle L. */
  void semidefinite(Triangle shape, List<Formula> given) {
    // Helpers are valued in their order, so the first works out the whole triangle.
    double[][] triangle = new double[1][];
    List<Formula> product =
        timesAdjoint(
            shape,
            place ->
                helper(
                    Range.ALL,
                    at -> {
                      if (place == 0) {
                        triangle[0] =
                            SmoothModel.triangle(
                                shape, given.stream().mapToDouble(at::value).toArray());
                      }
                      return triangle[0][place];
                    }));
    for (int place = 0; place < shape.size(); place++) {
      add(algebra.plus(given.get(place), -1, product.get(place)), true);
    }
  }

  /** Returns the numbers of L·Lᴴ, given how to make those of L. */
  private List<Formula> timesAdjoint(Triangle shape, IntFunction<Formula> entry) {
    List<Formula> triangle = IntStream.range(0, shape.size()).mapToObj(entry).toList();
    return IntStream.range(0, shape.size())
        .mapToObj(
            place ->
                algebra.sum(
                    0,
                    IntStream.rangeClosed(0, shape.column(place))
                        .mapToObj(
                            column ->
                                new Scaled(
                                    1,
                                    Semidefinite.outerProduct(
                                        shape, triangle, column, place, algebra)))
                        .toList()))
        .toList();
  }

  private Formula variable(Range range) {
    return algebra.variable(SmoothModel.append(variables, range));
  }

  private void narrow(int index, Range range) {
    Variable own = variables.get(index);
    Range both = Range.of(own).within(range);
    variables.set(index, new Variable(index, own.name(), both.lower(), both.upper(), false));
  }
}
