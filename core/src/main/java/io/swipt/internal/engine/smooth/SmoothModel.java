package io.swipt.internal.engine.smooth;

import io.swipt.internal.engine.convexity.NormalModel;
import io.swipt.internal.engine.formula.Atom;
import io.swipt.internal.engine.formula.Evaluation;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.MatrixVariable;
import io.swipt.internal.engine.formula.Origin;
import io.swipt.internal.engine.formula.Range;
import io.swipt.internal.engine.formula.WrittenModel;
import io.swipt.internal.linalg.Cholesky;
import io.swipt.internal.linalg.ComplexMatrix;
import io.swipt.internal.linalg.Triangle;
import io.swipt.model.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A written model as a cost and rows, over sums, products and functions of one number. The written
 * variables come first. A matrix variable is L·Lᴴ for a triangle L of further ones.
 *
 * @param helpers how each variable that stands for a formula follows from earlier ones, by its
 *     index
 * @param isPlainlyEmpty whether a requirement is a false comparison of numbers
 */
public record SmoothModel(
    NormalModel normal,
    List<Variable> variables,
    Formula cost,
    List<Row> rows,
    List<Root> matrices,
    Map<Integer, ToDoubleFunction<Evaluation>> helpers,
    List<Curve> curves,
    List<Pole> poles,
    boolean isPlainlyEmpty) {
  /** Says that a surplus is not negative, or is 0. */
  public record Row(Formula surplus, boolean isEquation) {}

  /**
   * Says that a level lies on the proper side of a convex or concave function of a scale and an
   * amount.
   */
  public record Curve(Formula level, Atom atom, Formula scale, Formula amount) {}

  /**
   * A formula at whose 0 a part of the model grows without limit, such as x in 1 / x, and where
   * that part was written.
   */
  public record Pole(Formula vanishing, Supplier<@Nullable Origin> place) {}

  /**
   * A matrix variable, the index of the first variable of its triangle, and its entries in terms of
   * those.
   */
  public record Root(MatrixVariable matrix, int first, List<Formula> entries) {}

  public WrittenModel written() {
    return normal.written();
  }

  /** Adds a further variable to a list, and returns it. */
  public static Variable append(List<Variable> variables, Range range) {
    Variable own =
        new Variable(
            variables.size(),
            "helper[" + variables.size() + "]",
            range.lower(),
            range.upper(),
            false);
    variables.add(own);
    return own;
  }

  /** Returns a line for each row. */
  public static String describe(List<Row> rows) {
    return rows.stream()
        .map(row -> "  " + row.surplus + (row.isEquation ? " = 0\n" : " >= 0\n"))
        .collect(Collectors.joining());
  }

  /** Returns the cost, the rows and the arguments of the curves. */
  public List<Formula> formulas() {
    List<Formula> formulas = new ArrayList<>(List.of(cost));
    rows.forEach(row -> formulas.add(row.surplus));
    curves.forEach(curve -> formulas.addAll(List.of(curve.scale, curve.amount)));
    return formulas;
  }

  /** Returns a point of the written variables as one of these, with NaN where it does not say. */
  public double[] extend(double[] written) {
    double[] point = new double[variables.size()];
    Arrays.fill(point, Double.NaN);
    System.arraycopy(written, 0, point, 0, written().variables().size());
    for (Root root : matrices) {
      double[] triangle =
          triangle(
              root.matrix.shape(),
              Arrays.copyOfRange(written, root.matrix.first(), root.matrix.end()));
      System.arraycopy(triangle, 0, point, root.first, triangle.length);
    }
    return point;
  }

  /** Gives each helper the value that it stands for, as far as its range allows. */
  public void complete(double[] point) {
    Evaluation at = new Evaluation(point);
    helpers.forEach(
        (index, value) ->
            point[index] = Range.of(variables.get(index)).nearest(value.applyAsDouble(at)));
  }

  /** Returns the values of the written variables. */
  public double[] restore(double[] point) {
    double[] written = Arrays.copyOf(point, written().variables().size());
    Evaluation at = new Evaluation(point);
    for (Root root : matrices) {
      for (int place = 0; place < root.entries.size(); place++) {
        written[root.matrix.first() + place] = at.value(root.entries.get(place));
      }
    }
    return written;
  }

  /**
   * Returns the Cholesky factor of a matrix with as little added to its diagonal as will do, or
   * NaN.
   */
  static double[] triangle(Triangle shape, double[] entries) {
    double largest = Arrays.stream(entries).map(Math::abs).max().orElse(0);
    for (double share = 1e-12; share < 10 * shape.order() && largest > 0; share *= 10) {
      ComplexMatrix matrix = shape.unpack(entries, 1);
      matrix.add(share * largest, ComplexMatrix.identity(shape.order()));
      if (Cholesky.factor(matrix)) {
        return shape.pack(matrix, 1);
      }
    }
    return Arrays.stream(entries).map(any -> Double.NaN).toArray();
  }
}
