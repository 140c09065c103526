package io.swipt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class ChannelTest {
  @Test
  void eigenvaluesMatchNumPyForAMatrixAndItsTranspose() {
    double[] expected = {8.820482331605978, 3.4295176683940216};
    Channel wide =
        Channel.ofMatrix(
            new double[][] {{1, 0.5, 0}, {0, 0, 2}}, new double[][] {{2, 0, -1}, {0, 1, -1}});
    Channel tall =
        Channel.ofMatrix(
            new double[][] {{1, 0}, {0.5, 0}, {0, 2}}, new double[][] {{2, 0}, {0, 1}, {-1, -1}});
    assertThat(wide.eigenvalues()).containsExactly(expected, within(1e-13));
    assertThat(tall.eigenvalues()).containsExactly(expected, within(1e-13));
  }

  @Test
  void aRankDeficientMatrixHasExactZeros() {
    double[][] real = {{1, 2, 3}, {2, 4, 6}, {0.1, 0.2, 0.3}};
    double[] eigenvalues = Channel.ofMatrix(real, real).eigenvalues();
    assertThat(eigenvalues[0]).isCloseTo(2 * 14 * 5.01, within(1e-11));
    assertThat(eigenvalues).endsWith(0, 0);
    assertThat(Channel.ofMatrix(new double[2][2], new double[2][2]).eigenvalues()).containsOnly(0);
  }

  @Test
  void aWeakEigenvalueKeepsItsDigits() {
    // A rotation times diag(1, 1e-7).
    double[][] real = {{0.6, -0.8e-7}, {0.8, 0.6e-7}};
    assertThat(Channel.ofMatrix(real, new double[2][2]).eigenvalues()[1])
        .isCloseTo(1e-14, within(1e-21));
  }

  @Test
  void aSeedGivesTheSameDrawInEveryRelease() {
    assertThat(Channel.rayleigh(2, 3, 7).eigenvalues())
        .containsExactly(new double[] {4.649996302791707, 1.2680328123635383}, within(1e-13));
    assertThat(Channel.rician(2, 2, 2, 1, 5).eigenvalues())
        .containsExactly(new double[] {2.5380215163071194, 0.017246535306344075}, within(1e-13));
  }

  @Test
  void drawnEntriesHaveVarianceOneLessTheError() {
    assertThat(meanEntryPower(trial -> Channel.rayleigh(4, 4, 3, trial)))
        .isCloseTo(0.75, within(0.015));
    assertThat(meanEntryPower(trial -> Channel.rician(4, 4, 3, 3, trial)))
        .isCloseTo(0.75, within(0.015));
  }

  @Test
  void badChannelsAreRefusedByName() {
    assertThatThrownBy(() -> Channel.ofEigenvalues(1, Double.NaN)).hasMessageContaining("NaN");
    assertThatThrownBy(() -> Channel.ofEigenvalues(-1)).hasMessageContaining("at least 0");
    assertThatThrownBy(() -> Channel.rayleigh(4097, 1, 1)).hasMessageContaining("rx must be");
    double[][] ragged = {{1, 2}, {3}};
    assertThatThrownBy(() -> Channel.ofMatrix(ragged, ragged)).hasMessageContaining("row 2 has 1");
    assertThatThrownBy(() -> Problem.builder(Channel.ofEigenvalues(1e300)).build())
        .hasMessageContaining("1e100");
  }

  private static double meanEntryPower(LongFunction<Channel> draw) {
    return LongStream.rangeClosed(1, 2000)
        .mapToObj(trial -> Problem.builder(draw.apply(trial)).estimationError(0.25).build())
        .mapToDouble(
            link -> Arrays.stream(new int[] {0, 1, 2, 3}).mapToDouble(link::eigenvalue).sum() / 16)
        .average()
        .orElseThrow();
  }
}
