package io.swipt.internal.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SymmetricSystemTest {
  /** A chain with one dense row is indefinite, and its order of pivots matters for the fill. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 40})
  void solvesAndCountsTheNegativeEigenvalues(int size) {
    SplittableRandom random = new SplittableRandom(size);
    int[] all = IntStream.range(0, size).toArray();
    List<SymmetricSystem.Block> blocks =
        new ArrayList<>(List.of(new SymmetricSystem.Block(new int[] {0}, all)));
    for (int i = 1; i < size; i++) {
      blocks.add(new SymmetricSystem.Block(new int[] {i}, new int[] {i - 1}));
    }
    SymmetricSystem system = new SymmetricSystem(size, blocks, () -> {});
    double[] shift = random.doubles(size, -1, 1).toArray();
    DMatrixRMaj dense = CommonOps_DDRM.diag(shift);
    for (int i = 1; i < size; i++) {
      for (int other : new int[] {0, i - 1}) {
        double entry = random.nextDouble(-1, 1);
        system.values[system.slot(i, other)] = entry;
        dense.set(i, other, entry);
        dense.set(other, i, entry);
      }
    }
    var eigen = DecompositionFactory_DDRM.eig(size, false, true);
    eigen.decompose(dense.copy());
    assertThat((long) system.factor(shift))
        .isEqualTo(IntStream.range(0, size).filter(i -> eigen.getEigenvalue(i).real < 0).count());
    double[] right = random.doubles(size).toArray();
    double[] solution = system.solve(right, Arrays.stream(right).map(any -> 1).toArray());
    assertThat(CommonOps_DDRM.mult(dense, new DMatrixRMaj(solution), null).data)
        .containsExactly(right, within(1e-10));
  }

  @Test
  void aSingularMatrixHasNoCount() {
    SymmetricSystem system =
        new SymmetricSystem(
            2, List.of(new SymmetricSystem.Block(new int[] {0}, new int[] {1})), () -> {});
    system.values[system.slot(0, 1)] = 2;
    assertThat(system.factor(new double[] {1, 4})).isEqualTo(-1);
  }
}
