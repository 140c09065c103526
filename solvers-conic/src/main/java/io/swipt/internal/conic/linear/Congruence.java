package io.swipt.internal.conic.linear;

import io.swipt.internal.linalg.ComplexMatrix;
import io.swipt.internal.linalg.MatrixProducts;
import io.swipt.internal.linalg.Triangle;

/**
 * The scaling of a block of rows that is a Hermitian matrix: W takes a slack S to the dual
 * R⁻ᴴ·R⁻¹·S·R⁻ᴴ·R⁻¹. Slacks are packed with the weight 1 and duals with 2.
 *
 * <p>Near an optimum the eigenvalues of R·Rᴴ lie ten decades apart, so W is applied in two halves.
 * In one it would round the small ones away.
 */
public final class Congruence {
  public final int from;
  public final Triangle shape;

  /** R, R⁻¹ and their adjoints, which the cone writes. */
  public final ComplexMatrix root;

  public final ComplexMatrix rootAdjoint;
  public final ComplexMatrix inverse;
  public final ComplexMatrix inverseAdjoint;

  /** Whether each row has one variable, which is in no other row of the block. */
  final boolean ownsVariables;

  private final ComplexMatrix matrix;
  private final ComplexMatrix scratch;

  public Congruence(int from, Triangle shape, boolean ownsVariables) {
    this.from = from;
    this.shape = shape;
    this.ownsVariables = ownsVariables;
    root = newMatrix();
    rootAdjoint = newMatrix();
    inverse = newMatrix();
    inverseAdjoint = newMatrix();
    matrix = newMatrix();
    scratch = newMatrix();
  }

  public ComplexMatrix newMatrix() {
    return new ComplexMatrix(shape.order(), shape.order());
  }

  int to() {
    return from + shape.size();
  }

  /** Replaces a Hermitian M by F·M·Fᴴ. */
  public void transform(ComplexMatrix factor, ComplexMatrix hermitian) {
    MatrixProducts.congruence(factor, hermitian, shape.complex(), scratch);
  }

  /** Multiplies the block's numbers by W. */
  void toDual(double[] numbers) {
    apply(numbers, 1, inverse, inverseAdjoint);
  }

  /** Multiplies them by the inverse of W. */
  void toSlack(double[] numbers) {
    apply(numbers, 2, rootAdjoint, root);
  }

  /** Turns them from a slack S into R⁻¹·S·R⁻ᴴ. */
  void toScaled(double[] numbers) {
    shape.unpack(numbers, 0, 1, matrix);
    transform(inverse, matrix);
    shape.pack(matrix, Math.sqrt(2), numbers, 0);
  }

  private void apply(double[] numbers, int weight, ComplexMatrix first, ComplexMatrix second) {
    shape.unpack(numbers, 0, weight, matrix);
    transform(first, matrix);
    transform(second, matrix);
    shape.pack(matrix, 3 - weight, numbers, 0);
  }
}
