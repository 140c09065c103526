package io.swipt.internal.conic;

import io.swipt.internal.conic.cone.Sides;
import io.swipt.internal.conic.linear.SparseMatrix;
import io.swipt.internal.conic.linear.Vectors;

/**
 * A point of the homogeneous embedding, or a direction in it. Divided by τ, a point is one of the
 * problem and its dual. Where τ vanishes and κ does not, it is a certificate.
 */
final class Iterate {
  final double[] variables;
  final Sides sides;
  double tau;
  double kappa;

  Iterate(SparseMatrix matrix) {
    variables = new double[matrix.columns];
    sides = new Sides(matrix.rows);
  }

  void set(Iterate other) {
    System.arraycopy(other.variables, 0, variables, 0, variables.length);
    System.arraycopy(other.sides.slack, 0, sides.slack, 0, sides.slack.length);
    System.arraycopy(other.sides.dual, 0, sides.dual, 0, sides.dual.length);
    tau = other.tau;
    kappa = other.kappa;
  }

  void add(double step, Iterate direction) {
    Vectors.add(step, direction.variables, variables);
    Vectors.add(step, direction.sides.slack, sides.slack);
    Vectors.add(step, direction.sides.dual, sides.dual);
    tau += step * direction.tau;
    kappa += step * direction.kappa;
  }
}
