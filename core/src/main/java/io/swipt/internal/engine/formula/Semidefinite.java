package io.swipt.internal.engine.formula;

import io.swipt.internal.linalg.Definiteness;
import io.swipt.internal.linalg.Triangle;
import io.swipt.model.Affine;
import io.swipt.model.Constraint;
import java.util.List;

/**
 * 0 where the matrix of its arguments is positive semidefinite, and −1 elsewhere. Only a
 * requirement that it is not negative may use it, and there it counts as concave.
 */
public record Semidefinite(Triangle shape) implements OfMatrix {
  @Override
  public String name() {
    return "psd";
  }

  @Override
  public double value(double[] arguments) {
    return value(arguments, Definiteness.diagonal(shape.unpack(arguments, 1)));
  }

  /** Forgives each entry on the diagonal a share of its largest term. */
  double value(double[] arguments, double[] largestTerms) {
    return Definiteness.holds(shape.unpack(arguments, 1), largestTerms, WrittenModel.TOLERANCE)
        ? 0
        : -1;
  }

  @Override
  public double[] slopes(double[] arguments) {
    return new double[arguments.length];
  }

  @Override
  public Range range(List<Range> arguments) {
    return new Range(-1, 0);
  }

  @Override
  public Curvature curvature() {
    return Curvature.CONCAVE;
  }

  @Override
  public Affine write(List<Affine> arguments, Affine one, ConeWriter cones) {
    cones.add(name -> cone(name, arguments));
    return Affine.of(0);
  }

  public Constraint cone(String name, List<Affine> entries) {
    return new Constraint.SemidefiniteCone(name, shape.order(), shape.complex(), entries);
  }

  @Override
  public Formula smooth(List<Formula> arguments, SmoothWriter writer) {
    writer.semidefinite(shape, arguments);
    return writer.algebra().constant(0);
  }

  /**
   * Returns one of the numbers of c·cᴴ, where c is a column of a lower triangle that reaches that
   * far.
   */
  public static Formula outerProduct(
      Triangle shape, List<Formula> triangle, int column, int place, Algebra algebra) {
    int left = shape.place(shape.row(place), column);
    int right = shape.place(shape.column(place), column);
    Formula leftImaginary = imaginary(shape, triangle, left, algebra);
    Formula rightImaginary = imaginary(shape, triangle, right, algebra);
    return shape.isImaginary(place)
        ? algebra.plus(
            algebra.times(leftImaginary, triangle.get(right)),
            -1,
            algebra.times(triangle.get(left), rightImaginary))
        : algebra.plus(
            algebra.times(triangle.get(left), triangle.get(right)),
            1,
            algebra.times(leftImaginary, rightImaginary));
  }

  private static Formula imaginary(
      Triangle shape, List<Formula> triangle, int real, Algebra algebra) {
    return shape.complex() && !shape.isDiagonal(real)
        ? triangle.get(real + 1)
        : algebra.constant(0);
  }
}
