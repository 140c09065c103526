package io.swipt.internal.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.swipt.internal.channel.Fading;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Matrices are built from their singular values, so the answers are known. */
class EigenvaluesTest {
  private static final double ROUNDING = Math.ulp(1.0);

  @ParameterizedTest
  @CsvSource({"1, 5", "2, 2", "7, 3", "8, 8", "25, 26", "47, 50", "49, 49", "70, 131", "161, 140"})
  void everyShapeGivesItsSingularValuesSquared(int rows, int columns) {
    double[] roots = graded(Math.min(rows, columns), 0.1);
    double[] values = Eigenvalues.of(withSingularValues(rows, columns, roots));
    for (int k = 0; k < roots.length; k++) {
      assertThat(values[k]).isCloseTo(roots[k] * roots[k], within(40 * ROUNDING));
    }
  }

  @ParameterizedTest
  @CsvSource({"3, 3, 1e-4", "8, 8, 1e-12", "5, 30, 1e-8", "40, 9, 1e-6", "140, 150, 1e-11"})
  void anIllConditionedMatrixKeepsTheDigitsOfEachRoot(int rows, int columns, double weakest) {
    double[] roots = graded(Math.min(rows, columns), weakest);
    double[] values = Eigenvalues.of(withSingularValues(rows, columns, roots));
    for (int k = 0; k < roots.length; k++) {
      assertThat(Math.sqrt(values[k])).isCloseTo(roots[k], within(ROUNDING * (2 + 20 * roots[k])));
    }
  }

  /** A large square draw often has one such, and must not lose its digits for speed. */
  @ParameterizedTest
  @CsvSource({"2e-4, 1e-4", "0.5, 4e-6", "1e-4, 1e-4", "1e-4, 1e-9", "1e-4, 0"})
  void aFewWeakOnesAmongManyKeepTheirDigits(double weak, double weakest) {
    double[] roots = graded(130, 0.6);
    roots[128] = weak;
    roots[129] = weakest;
    double[] values = Eigenvalues.of(withSingularValues(130, 135, roots));
    assertThat(Math.sqrt(values[128])).isCloseTo(weak, within(ROUNDING * (2 + 20 * weak)));
    assertThat(Math.sqrt(values[129])).isCloseTo(weakest, within(2 * ROUNDING));
  }

  @ParameterizedTest
  @CsvSource({"2, 2, 1", "8, 8, 3", "4, 64, 2", "64, 64, 63", "130, 70, 5"})
  void whatIsMissingFromTheRankIsExactlyZero(int rows, int columns, int rank) {
    double[] roots = Arrays.copyOf(graded(rank, 1e-3), Math.min(rows, columns));
    double[] values = Eigenvalues.of(withSingularValues(rows, columns, roots));
    assertThat(values[rank - 1])
        .isCloseTo(roots[rank - 1] * roots[rank - 1], withinPercentage(1e-9));
    assertThat(Arrays.copyOfRange(values, rank, values.length)).containsOnly(0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-150, 1, 1e150})
  void equalEntriesAndEqualEigenvaluesHoldAtAnyScale(double scale) {
    ComplexMatrix ones = new ComplexMatrix(60, 50);
    Arrays.fill(ones.imaginary, scale);
    double[] values = Eigenvalues.of(ones);
    assertThat(values[0]).isCloseTo(3000 * scale * scale, withinPercentage(1e-12));
    assertThat(values[1]).isZero();
    ComplexMatrix identity = ComplexMatrix.identity(50);
    identity.scale(scale);
    assertThat(Eigenvalues.of(identity)).containsOnly(scale * scale);
  }

  private static double[] graded(int count, double weakest) {
    double[] roots = new double[count];
    Arrays.setAll(roots, k -> Math.pow(weakest, k / Math.max(1.0, count - 1)));
    return roots;
  }

  private static ComplexMatrix withSingularValues(int rows, int columns, double[] roots) {
    ComplexMatrix diagonal = new ComplexMatrix(rows, columns);
    for (int k = 0; k < roots.length; k++) {
      diagonal.set(k, k, roots[k], 0);
    }
    return unitary(rows, 1).times(diagonal).times(unitary(columns, 2));
  }

  private static ComplexMatrix unitary(int order, long seed) {
    ComplexMatrix random = Fading.draw(order, order, 0, seed, 1);
    Basis basis = new Basis(order);
    for (int k = 0; k < order; k++) {
      basis.add(random.column(k), 0);
    }
    return basis.columns(0);
  }
}
