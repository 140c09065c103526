package io.swipt.internal.engine.matrix;

import io.swipt.internal.engine.formula.Evaluation;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.Gradient;
import io.swipt.internal.engine.formula.MatrixVariable;
import io.swipt.internal.engine.formula.Range;
import io.swipt.internal.engine.formula.Requirement;
import io.swipt.internal.engine.formula.WrittenModel;
import io.swipt.internal.linalg.ComplexMatrix;
import io.swipt.internal.linalg.Definiteness;
import io.swipt.model.Variable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Moves a point the shortest way onto requirements as they are written, by Newton's method.
 *
 * <p>A number moves in units of its distance from 0 and from its bounds, and a matrix V·Vᴴ as
 * V·(I+Δ)·Vᴴ. So the way does not depend on units, and a short one keeps every range.
 */
public final class Projection {
  private static final int MOST_STEPS = 20;

  /** A number that a move leaves this share of was meant to be 0. */
  private static final double CANCELLED = 1e-9;

  private static final double ROOT_OF_TWO = Math.sqrt(2);

  private final WrittenModel model;
  private final double[] point;
  private final double[] units;
  private final Map<MatrixVariable, ComplexMatrix> roots = new LinkedHashMap<>();

  public Projection(WrittenModel model, double[] start) {
    this.model = model;
    point = Arrays.copyOf(start, model.variables().size());
    units = new double[point.length];
    for (Variable own : model.variables()) {
      double value = point[own.index()];
      units[own.index()] =
          own.integer()
              ? 0
              : Math.min(Math.abs(value), Math.min(value - own.lower(), own.upper() - value));
    }
    model.freeMatrices().forEach(matrix -> Arrays.fill(units, matrix.first(), matrix.end(), 1));
  }

  /** Gives the parts of a vector of complex variables one unit. What is exactly 0 stays so. */
  void join(List<Integer> complexes) {
    double squares =
        complexes.stream()
            .mapToDouble(real -> point[real] * point[real] + point[real + 1] * point[real + 1])
            .sum();
    complexes.stream()
        .filter(real -> point[real] != 0 || point[real + 1] != 0)
        .forEach(real -> Arrays.fill(units, real, real + 2, Math.sqrt(squares / complexes.size())));
  }

  /** Returns a point near the start that meets some of the requirements, if one is found. */
  public Optional<double[]> onto(List<Requirement> requirements) {
    List<Formula> surpluses = requirements.stream().map(Requirement::surplus).toList();
    IntPredicate isEquation = i -> requirements.get(i).sign() == Requirement.Sign.EQUAL;
    for (int step = 0; step < MOST_STEPS; step++) {
      Evaluation at = new Evaluation(point);
      if (IntStream.range(0, surpluses.size())
          .allMatch(i -> at.meets(surpluses.get(i), isEquation.test(i)))) {
        return Optional.of(point);
      }
      for (MatrixVariable matrix : model.freeMatrices()) {
        ComplexMatrix value = matrix.valueAt(point);
        roots.put(matrix, Definiteness.roots(value, Definiteness.diagonal(value)));
      }
      ShortestMove rows = new ShortestMove(point.length);
      for (int i = 0; i < surpluses.size(); i++) {
        rows.add(at.value(surpluses.get(i)), gradient(surpluses.get(i), at), isEquation.test(i));
      }
      Optional<double[]> move = rows.find();
      if (move.isEmpty()) {
        break;
      }
      apply(move.get());
    }
    return Optional.empty();
  }

  private double[] gradient(Formula surplus, Evaluation at) {
    double[] gradient = Gradient.of(surplus, at, point.length);
    Arrays.setAll(gradient, i -> units[i] > 0 ? units[i] * gradient[i] : 0);
    roots.forEach(
        (matrix, root) -> {
          double[] own = Arrays.copyOfRange(gradient, matrix.first(), matrix.end());
          if (Arrays.stream(own).anyMatch(slope -> slope != 0)) {
            matrix
                .shape()
                .pack(
                    matrix.shape().unpack(own, 2).within(root),
                    ROOT_OF_TWO,
                    gradient,
                    matrix.first());
          }
        });
    return gradient;
  }

  private void apply(double[] move) {
    for (Variable own : model.variables()) {
      int i = own.index();
      double moved = point[i] + units[i] * move[i];
      point[i] =
          Range.of(own).nearest(Math.abs(moved) < CANCELLED * Math.abs(point[i]) ? 0 : moved);
    }
    roots.forEach(
        (matrix, root) -> {
          // The square of I + Δ/2 is I + Δ to first order, and is semidefinite whatever Δ is.
          ComplexMatrix half = ComplexMatrix.identity(root.rows);
          half.add(
              0.5,
              matrix
                  .shape()
                  .unpack(Arrays.copyOfRange(move, matrix.first(), matrix.end()), ROOT_OF_TWO));
          ComplexMatrix moved = root.times(half);
          matrix.shape().pack(moved.times(moved.adjoint()), 1, point, matrix.first());
        });
  }
}
