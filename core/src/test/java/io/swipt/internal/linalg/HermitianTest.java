package io.swipt.internal.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HermitianTest {
  private static ComplexMatrix random(
      int rows, int columns, boolean complex, SplittableRandom random) {
    ComplexMatrix matrix = new ComplexMatrix(rows, columns);
    Arrays.setAll(matrix.real, entry -> random.nextGaussian());
    Arrays.setAll(matrix.imaginary, entry -> complex ? random.nextGaussian() : 0);
    return matrix;
  }

  private static double distance(ComplexMatrix first, ComplexMatrix second) {
    ComplexMatrix difference = first.copy();
    difference.add(-1, second);
    return difference.largestPart();
  }

  @Test
  void aProductIsTheSumOfItsTerms() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 100; round++) {
      boolean complex = random.nextBoolean();
      ComplexMatrix left = random(1 + random.nextInt(7), 1 + random.nextInt(7), complex, random);
      ComplexMatrix right = random(1 + random.nextInt(7), left.columns, complex, random);
      ComplexMatrix expected = new ComplexMatrix(left.rows, right.rows);
      for (int entry = 0; entry < expected.real.length * left.columns; entry++) {
        int own = entry / left.columns;
        int first = own / right.rows * left.columns + entry % left.columns;
        int second = own % right.rows * left.columns + entry % left.columns;
        expected.real[own] +=
            left.real[first] * right.real[second] + left.imaginary[first] * right.imaginary[second];
        expected.imaginary[own] +=
            left.imaginary[first] * right.real[second] - left.real[first] * right.imaginary[second];
      }
      ComplexMatrix product = new ComplexMatrix(left.rows, right.rows);
      MatrixProducts.withAdjoint(left, right, complex, product);
      assertThat(distance(product, expected)).isLessThan(1e-13);
    }
  }

  /** Low ranks give repeated eigenvalues. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-100, 1, 1e100})
  void eigenvectorsAreOrthonormalAndRebuildTheMatrix(double scale) {
    SplittableRandom random = new SplittableRandom(2);
    for (int round = 0; round < 200; round++) {
      int order = 1 + random.nextInt(round < 190 ? 8 : 70);
      boolean complex = random.nextBoolean();
      ComplexMatrix channel = random(order, 1 + random.nextInt(order), complex, random);
      channel.scale(scale);
      ComplexMatrix matrix = channel.times(channel.adjoint());
      HermitianEigen eigen = HermitianEigen.of(matrix);
      ComplexMatrix rebuilt = new ComplexMatrix(order, order);
      for (int k = 0; k < order; k++) {
        rebuilt.add(eigen.values[k], eigen.vector(k).times(eigen.vector(k).adjoint()));
      }
      double rounding = 1e-14 * order * matrix.largestPart();
      assertThat(distance(rebuilt, matrix)).isLessThan(rounding);
      assertThat(
              distance(eigen.vectors.times(eigen.vectors.adjoint()), ComplexMatrix.identity(order)))
          .isLessThan(1e-14 * order);
      assertThat(Eigenvalues.strongestFirst(eigen.values))
          .containsExactly(Arrays.copyOf(Eigenvalues.of(channel), order), within(10 * rounding));
      assertThat(complex || Arrays.stream(eigen.vectors.imaginary).allMatch(part -> part == 0))
          .isTrue();
    }
  }

  @Test
  void factorsDeterminantsAndInversesAgree() {
    SplittableRandom random = new SplittableRandom(3);
    for (int order = 1; order <= 12; order++) {
      ComplexMatrix channel = random(order, order, true, random);
      ComplexMatrix matrix = channel.times(channel.adjoint());
      ComplexMatrix factor = matrix.copy();
      assertThat(Cholesky.factor(factor)).isTrue();
      assertThat(distance(factor.times(factor.adjoint()), matrix)).isLessThan(1e-12);
      ComplexMatrix quotient = channel.copy();
      Cholesky.divide(quotient, factor);
      assertThat(distance(quotient.times(factor), channel)).isLessThan(1e-11);
      assertThat(
              distance(Elimination.inverse(channel).times(channel), ComplexMatrix.identity(order)))
          .isLessThan(1e-11);
      assertThat(Elimination.determinant(channel).logarithm())
          .isCloseTo(
              Arrays.stream(Definiteness.diagonal(factor)).map(Math::log).sum(), within(1e-9));
    }
  }

  @Test
  void definitenessDoesNotDependOnUnits() {
    Triangle shape = new Triangle(2, true);
    assertThat(Definiteness.sign(shape.unpack(new double[] {1e20, 0.6, 0.8, 1e-20}, 1)))
        .isEqualTo(1);
    assertThat(Definiteness.sign(shape.unpack(new double[] {-1e20, 0.6, 0.8, -1e-20}, 1)))
        .isEqualTo(-1);
    assertThat(Definiteness.sign(shape.unpack(new double[] {1e20, 0.6, 0.81, 1e-20}, 1))).isZero();
    assertThat(Definiteness.sign(shape.unpack(new double[] {1, 1e-30, 0, 0}, 1))).isZero();
  }
}
