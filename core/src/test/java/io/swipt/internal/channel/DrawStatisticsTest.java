package io.swipt.internal.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swipt.Channel;
import io.swipt.Problem;
import io.swipt.internal.linalg.ComplexMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each kind of draw against what is known of its distribution, to four standard errors. */
class DrawStatisticsTest {
  private static final int TRIALS = 6000;

  private static <T> List<T> draws(LongFunction<T> draw) {
    return LongStream.rangeClosed(1, TRIALS).mapToObj(draw).toList();
  }

  private static <T> void assertMean(List<T> draws, ToDoubleFunction<T> figure, double expected) {
    double mean = draws.stream().mapToDouble(figure).average().orElseThrow();
    double variance =
        draws.stream().mapToDouble(figure).map(x -> (x - mean) * (x - mean)).sum() / draws.size();
    assertThat(mean).isCloseTo(expected, within(4 * Math.sqrt(variance / draws.size()) + 1e-12));
  }

  /** Returns the real part of one entry times the conjugate of another. */
  private static double overlap(ComplexMatrix one, int entry, ComplexMatrix other, int otherEntry) {
    return one.real[entry] * other.real[otherEntry]
        + one.imaginary[entry] * other.imaginary[otherEntry];
  }

  @ParameterizedTest
  @CsvSource({"0, 0.7, 0.5", "3, -0.9, 0", "0.5, 0, 1"})
  void correlationFallsByAFactorForEachAntenna(double kFactor, double rx, double tx) {
    List<ComplexMatrix> draws = draws(trial -> Fading.correlated(3, 4, kFactor, rx, tx, 1, trial));
    for (int first : new int[] {0, 6, 11}) {
      assertMean(draws, h -> h.real[first], Math.sqrt(kFactor / (kFactor + 1)));
      for (int entry = 0; entry < 12; entry++) {
        int second = entry;
        double scattered =
            Math.pow(rx, Math.abs(first / 4 - second / 4))
                * Math.pow(tx, Math.abs(first % 4 - second % 4));
        assertMean(draws, h -> overlap(h, first, h, second), (kFactor + scattered) / (kFactor + 1));
      }
    }
  }

  @Test
  void clusteredEntriesHaveUnitPowerAndTheCorrelationOfUniformDirections() {
    List<ComplexMatrix> draws = draws(trial -> Clusters.draw(3, 3, 2, 3, 0.1, 1, trial));
    assertMean(draws, h -> overlap(h, 0, h, 0), 1);
    assertMean(draws, h -> overlap(h, 8, h, 8), 1);
    // The Bessel function J0 at π and 2π.
    assertMean(draws, h -> overlap(h, 0, h, 1), -0.304242);
    assertMean(draws, h -> overlap(h, 0, h, 6), 0.220277);
  }

  @Test
  void raysLieAboutTheirClusterWithTheStatedDeviation() {
    // One ray shows the sine of its angle, and a spread of 0 that of its cluster.
    LongFunction<double[]> sines =
        trial ->
            DoubleStream.of(0, 0.01)
                .mapToObj(spread -> Clusters.draw(2, 1, 1, 1, spread, 1, trial))
                .mapToDouble(
                    h ->
                        Math.atan2(
                                h.imaginary[1] * h.real[0] - h.real[1] * h.imaginary[0],
                                overlap(h, 1, h, 0))
                            / Math.PI)
                .toArray();
    List<Double> offsets =
        draws(sines).stream()
            .filter(pair -> Math.abs(pair[0]) < 0.9)
            .map(pair -> (Math.asin(pair[1]) - Math.asin(pair[0])) / 0.01)
            .toList();
    assertMean(offsets, offset -> offset * offset, 1);
    assertMean(offsets, Math::abs, Math.sqrt(0.5));
  }

  @ParameterizedTest
  @CsvSource({"2, 3, 0.3, 6", "3, 5, 0, 3"})
  void theRankIsThatOfTheDistinctRays(int clusters, int rays, double spread, int rank) {
    double[] eigenvalues = Channel.clustered(16, 32, clusters, rays, spread, 1, 1).eigenvalues();
    assertThat(Arrays.stream(eigenvalues).filter(value -> value > 0)).hasSize(rank);
  }

  @Test
  void subcarriersAreCorrelatedByTheTransformOfTheProfile() {
    double[] profile = {4, 2, 0, 2};
    List<Taps> draws = draws(trial -> new Taps(1, 2, profile, 1, trial));
    for (int n = 0; n < 8; n++) {
      int apart = n;
      double expected =
          0.5 + 0.25 * Math.cos(Math.PI * n / 4) + 0.25 * Math.cos(3 * Math.PI * n / 4);
      assertMean(
          draws, taps -> overlap(taps.response(0, 8), 1, taps.response(apart, 8), 1), expected);
    }
    assertMean(draws, taps -> overlap(taps.response(3, 8), 0, taps.response(3, 8), 1), 0);
    assertMean(draws, taps -> overlap(taps.response(3, 8), 0, taps.response(3, 8), 0), 1);
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "1, 5", "4, 4", "7, 3", "12, 12"})
  void wishartHasTheMomentsOfRayleighsEigenvalues(int rx, int tx) {
    List<double[]> draws = draws(trial -> Wishart.draw(rx, tx, 1, trial));
    int size = Math.min(rx, tx);
    assertMean(draws, values -> Arrays.stream(values).sum(), rx * tx);
    assertMean(draws, values -> Arrays.stream(values).map(x -> x * x).sum(), rx * tx * (rx + tx));
    assertMean(
        draws,
        values -> Arrays.stream(values).map(x -> x * x * x).sum(),
        rx * tx * (rx * rx + tx * tx + 3 * rx * tx + 1));
    if (rx == tx) {
      // The weakest of a square channel is exponential.
      assertMean(draws, values -> values[size - 1], 1.0 / size);
      assertMean(draws, values -> values[size - 1] > 1.0 / size ? 1 : 0, Math.exp(-1));
    }
  }

  @Test
  void aLargeWishartDrawFollowsMarchenkoAndPastur() {
    double[] values = Wishart.draw(1024, 1024, 1, 1);
    assertThat(values[0] / 1024).isCloseTo(4, within(0.1));
    assertThat(values[512] / 1024).isCloseTo(0.6528, within(0.01));
    assertThat(values[1023]).isPositive();
  }

  @Test
  void numbersHaveTheirMoments() {
    List<Double> uniform = draws(trial -> Streams.uniform(1, trial));
    assertMean(uniform, x -> x, 0.5);
    assertMean(uniform, x -> x * x, 1.0 / 3);
    List<Double> normal = draws(trial -> Streams.normal(1, trial));
    assertMean(normal, x -> x, 0);
    assertMean(normal, x -> x * x, 1);
    assertMean(normal, x -> x * x * x * x, 3);
  }

  @Test
  void aProblemScalesEveryKindOfDrawByOneLessItsError() {
    Channel band = Channel.multipath(2, 3, 4, new double[] {1, 1}, 1, 1);
    for (Channel channel :
        List.of(
            band,
            band.subcarriers().get(2),
            Channel.wishart(2, 3, 1, 1),
            Channel.clustered(2, 3, 2, 2, 0.1, 1, 1),
            Channel.correlated(2, 3, 0, 0.5, 0.5, 1, 1))) {
      assertThat(Problem.builder(channel).estimationError(0.25).build().eigenvalue(1))
          .isEqualTo(0.75 * channel.eigenvalues()[1]);
    }
    assertThat(band.eigenvalues()).hasSize(8).contains(band.subcarriers().get(2).eigenvalues());
  }

  /** The values are this project's own, and only show that a seed's draw has not moved. */
  @Test
  void aSeedGivesTheSameDrawInEveryRelease() {
    assertThat(
            new double[] {
              Channel.correlated(2, 3, 1, 0.7, 0.5, 7, 2).eigenvalues()[1],
              Channel.clustered(2, 3, 2, 2, 0.1, 7, 2).eigenvalues()[1],
              Channel.multipath(2, 3, 4, new double[] {1, 0.5}, 7, 2).eigenvalues()[1],
              Channel.wishart(2, 3, 7, 2).eigenvalues()[1],
              Streams.uniform(7, 2),
              Streams.normal(7, 2)
            })
        .containsExactly(
            new double[] {
              0.2986729820221967,
              0.4550246230018591,
              3.237484710825096,
              1.14929499274024,
              0.941529448425363,
              -0.10639638834274875
            },
            within(1e-12));
  }
}
