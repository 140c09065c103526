package io.swipt.internal.engine.formula;

import io.swipt.internal.linalg.ComplexMatrix;
import io.swipt.internal.linalg.Definiteness;
import io.swipt.internal.linalg.Triangle;
import io.swipt.model.Variable;
import java.util.Arrays;
import java.util.List;

/**
 * A positive semidefinite matrix of variables. That it is one counts as their range.
 *
 * @param first the index of its first entry, which the others follow
 */
public record MatrixVariable(String name, Triangle shape, int first) {
  /** The order past which one step of a solver would take minutes. */
  public static final int LARGEST_ORDER = 512;

  /** Appends the variables of a new matrix to a list. */
  public static MatrixVariable declare(String name, Triangle shape, List<Variable> variables) {
    MatrixVariable matrix = new MatrixVariable(name, shape, variables.size());
    String stem = name.endsWith("]") ? name.substring(0, name.length() - 1) + "," : name + "[";
    for (int place = 0; place < shape.size(); place++) {
      boolean diagonal = shape.isDiagonal(place);
      String part =
          diagonal || !shape.complex() ? "" : shape.isImaginary(place) ? ".imag" : ".real";
      variables.add(
          new Variable(
              variables.size(),
              stem + (shape.row(place) + 1) + "," + (shape.column(place) + 1) + "]" + part,
              diagonal ? 0 : Double.NEGATIVE_INFINITY,
              Double.POSITIVE_INFINITY,
              false));
    }
    return matrix;
  }

  public int end() {
    return first + shape.size();
  }

  public List<Variable> entries(List<Variable> variables) {
    return variables.subList(first, end());
  }

  /** A matrix is held whole, or not at all. */
  boolean isHeld(List<Variable> variables) {
    return variables.get(first).lower() == variables.get(first).upper();
  }

  public ComplexMatrix valueAt(double[] point) {
    return shape.unpack(Arrays.copyOfRange(point, first, end()), 1);
  }

  /** Returns whether it is semidefinite at a point, but for rounding. */
  public boolean holdsAt(double[] point) {
    ComplexMatrix value = valueAt(point);
    return Definiteness.holds(value, Definiteness.diagonal(value), 1e-3 * WrittenModel.TOLERANCE);
  }
}
