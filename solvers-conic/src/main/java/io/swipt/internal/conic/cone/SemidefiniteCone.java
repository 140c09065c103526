package io.swipt.internal.conic.cone;

import io.swipt.internal.conic.linear.Congruence;
import io.swipt.internal.conic.linear.Squares;
import io.swipt.internal.linalg.Cholesky;
import io.swipt.internal.linalg.ComplexMatrix;
import io.swipt.internal.linalg.Definiteness;
import io.swipt.internal.linalg.HermitianEigen;
import io.swipt.internal.linalg.MatrixProducts;
import io.swipt.internal.linalg.Triangle;
import java.util.Arrays;

/**
 * The cone of positive semidefinite Hermitian or real matrices, with the barrier −ln det S and the
 * scaling of Nesterov and Todd, in the form of Todd, Toh and Tütüncü (1998). For S = L·Lᴴ and
 * Lᴴ·Z·L = Q·Λ²·Qᴴ, the matrix R = L·Q·Λ^(−½) turns both sides into the diagonal Λ.
 */
public final class SemidefiniteCone implements Cone {
  private final int from;
  private final Triangle shape;
  private final int order;
  private final Congruence scaling;
  private final HermitianEigen eigen;
  private final double[] scaledPoint;
  private final double[] moved;
  private final ComplexMatrix first;
  private final ComplexMatrix second;
  private final ComplexMatrix third;

  /** Takes its first row, and whether each of its rows is a variable of its own. */
  public SemidefiniteCone(int from, Triangle shape, boolean ownsVariables) {
    this.from = from;
    this.shape = shape;
    order = shape.order();
    scaling = new Congruence(from, shape, ownsVariables);
    eigen = new HermitianEigen(order);
    scaledPoint = new double[order];
    moved = new double[shape.size()];
    first = scaling.newMatrix();
    second = scaling.newMatrix();
    third = scaling.newMatrix();
  }

  @Override
  public int degree() {
    return order;
  }

  @Override
  public void declare(Squares.Builder squares) {
    squares.add(scaling);
  }

  /** Each row and column may have a size of its own, which its diagonal entry shows. */
  @Override
  public void reconcile(double[] logarithms) {
    int next = from;
    for (int i = 0; i < order; i++) {
      for (; next < from + shape.diagonal(i); next++) {
        int j = (next - from - shape.place(i, 0)) / (shape.complex() ? 2 : 1);
        logarithms[next] =
            (logarithms[from + shape.diagonal(i)] + logarithms[from + shape.diagonal(j)]) / 2;
      }
      next++;
    }
  }

  @Override
  public void start(double[] rowSizes, double mu, Sides point) {
    Arrays.fill(point.slack, from, from + shape.size(), 0);
    Arrays.fill(point.dual, from, from + shape.size(), 0);
    for (int i = 0; i < order; i++) {
      int row = from + shape.diagonal(i);
      point.slack[row] = rowSizes[row];
      point.dual[row] = mu / rowSizes[row];
    }
  }

  /** Where rounding has taken a side out of the cone, the scaling is NaN, which ends the solve. */
  @Override
  public void scale(Sides point, double[] vectors) {
    ComplexMatrix factor = first;
    shape.unpack(point.slack, from, 1, factor);
    boolean isInside = Cholesky.factor(factor);
    factor.adjointInto(second);
    shape.unpack(point.dual, from, 2, third);
    scaling.transform(second, third);
    eigen.decompose(third, true);
    for (int k = 0; k < order; k++) {
      scaledPoint[k] = isInside ? Math.sqrt(eigen.values[k]) : Double.NaN;
      double root = Math.sqrt(scaledPoint[k]);
      for (int i = 0; i < order; i++) {
        double real = eigen.vectors.real[k * order + i];
        double imaginary = -eigen.vectors.imaginary[k * order + i];
        second.set(k, i, real / root, imaginary / root);
        scaling.inverse.set(k, i, real * root, imaginary * root);
      }
    }
    MatrixProducts.withAdjoint(factor, second, shape.complex(), scaling.root);
    scaling.root.adjointInto(scaling.rootAdjoint);
    Cholesky.divide(scaling.inverse, factor);
    scaling.inverse.adjointInto(scaling.inverseAdjoint);
  }

  /** Scaled, the error U solves Λ·U + U·Λ = ΔS·ΔZ + ΔZ·ΔS. */
  @Override
  public void target(Sides point, Sides predicted, double mu, double[] target) {
    shape.unpack(predicted.slack, from, 1, first);
    scaling.transform(scaling.inverse, first);
    shape.unpack(predicted.dual, from, 2, second);
    scaling.transform(scaling.rootAdjoint, second);
    MatrixProducts.withAdjoint(first, second, shape.complex(), third);
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < order; j++) {
        double weight = -1 / (scaledPoint[i] + scaledPoint[j]);
        first.set(
            i,
            j,
            weight * (third.real[i * order + j] + third.real[j * order + i]),
            shape.complex()
                ? weight * (third.imaginary[i * order + j] - third.imaginary[j * order + i])
                : 0);
      }
      first.real[i * order + i] += mu / scaledPoint[i];
    }
    scaling.transform(scaling.inverseAdjoint, first);
    shape.pack(first, 2, target, from);
  }

  @Override
  public double longestStep(Sides point, Sides direction, double limit) {
    double step = longestStep(point.slack, direction.slack, 1, scaling.inverse, limit);
    return longestStep(point.dual, direction.dual, 2, scaling.rootAdjoint, step);
  }

  /** Most blocks allow the step that others have left, which a factorisation shows cheaply. */
  private double longestStep(
      double[] point, double[] direction, int weight, ComplexMatrix factor, double limit) {
    for (int place = 0; place < moved.length; place++) {
      moved[place] = point[from + place] + limit * direction[from + place];
    }
    shape.unpack(moved, 0, weight, first);
    if (Cholesky.factor(first)) {
      return limit;
    }
    shape.unpack(direction, from, weight, first);
    scaling.transform(factor, first);
    eigen.decompose(Definiteness.scaled(first, scaledPoint), false);
    double fall = -eigen.least();
    return fall * limit <= 1 ? limit : 1 / fall;
  }
}
