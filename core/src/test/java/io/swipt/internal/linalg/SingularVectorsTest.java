package io.swipt.internal.linalg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SingularVectorsTest {
  /** The matrix is built from its singular values, which fall by a factor each, down to a rank. */
  @ParameterizedTest
  @CsvSource({
    "1,1,1,1,1",
    "5,3,3,0.5,1",
    "3,7,3,1,1e-150",
    "8,8,8,0.01,1e90",
    "6,6,2,0.3,1",
    "4,5,0,1,1",
    "40,40,40,0.5,1"
  })
  void makesTheMatrixDiagonalToItsLastDigits(
      int rows, int columns, int rank, double factor, double scale) {
    Random random = new Random(rows);
    int size = Math.min(rows, columns);
    ComplexMatrix diagonal = new ComplexMatrix(size, size);
    IntStream.range(0, rank).forEach(i -> diagonal.set(i, i, scale * Math.pow(factor, i), 0));
    ComplexMatrix matrix =
        frame(rows, size, random).times(diagonal).times(frame(columns, size, random).adjoint());

    SingularVectors vectors = SingularVectors.of(matrix);

    assertThat(distance(vectors.left().adjoint().times(matrix).times(vectors.right()), diagonal))
        .isLessThan(1e-13 * scale);
    for (ComplexMatrix side : List.of(vectors.left(), vectors.right())) {
      assertThat(distance(side.adjoint().times(side), ComplexMatrix.identity(size)))
          .isLessThan(1e-13);
    }
  }

  private static ComplexMatrix frame(int length, int count, Random random) {
    Basis basis = new Basis(length);
    while (basis.dimension() < count) {
      ComplexMatrix column = new ComplexMatrix(length, 1);
      IntStream.range(0, length)
          .forEach(i -> column.set(i, 0, random.nextGaussian(), random.nextGaussian()));
      basis.add(column, 1e-3);
    }
    return basis.columns(0);
  }

  private static double distance(ComplexMatrix first, ComplexMatrix second) {
    first.add(-1, second);
    return first.largestPart();
  }
}
