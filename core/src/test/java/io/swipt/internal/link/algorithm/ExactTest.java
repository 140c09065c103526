package io.swipt.internal.link.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.swipt.Channel;
import io.swipt.Problem;
import io.swipt.Result;
import io.swipt.Status;
import io.swipt.StopReason;
import io.swipt.Strategy;
import io.swipt.Swipt;
import io.swipt.fixtures.RandomProblems;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExactTest {
  private static final Swipt SWIPT = Swipt.create();
  private static final Problem NEAR_SUBSET_SUM =
      Problem.builder(Channel.rayleigh(64, 64, 1))
          .peakPower(0.25)
          .rateDemand(96)
          .harvestDemand(614)
          .build();

  @Test
  void aTimeLimitKeepsTheBestPointAndAValidBound() {
    double optimum = SWIPT.solve(NEAR_SUBSET_SUM).solution().orElseThrow().totalPower();
    Result cut =
        SWIPT.solve(NEAR_SUBSET_SUM, Strategy.standard().with("time_limit", Duration.ZERO));
    assertThat(cut.stopReason()).isEqualTo(StopReason.TIME_LIMIT);
    assertThat(cut.status()).isEqualTo(Status.FEASIBLE);
    assertThat(cut.bound().orElseThrow()).isBetween(0.9 * optimum, optimum);
  }

  @Test
  void aWarmStartIsNeverLost() {
    Strategy hurried = Strategy.standard().with("time_limit", Duration.ZERO);
    double optimum = SWIPT.solve(NEAR_SUBSET_SUM).solution().orElseThrow().totalPower();
    assertThat(
            SWIPT
                .solve(NEAR_SUBSET_SUM, Strategy.standard().then(hurried))
                .solution()
                .orElseThrow()
                .totalPower())
        .isCloseTo(optimum, withinPercentage(1e-9));
  }

  @Test
  void anInterruptStopsTheSearch() {
    Thread.currentThread().interrupt();
    Result result = SWIPT.solve(NEAR_SUBSET_SUM);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(result.stopReason()).isEqualTo(StopReason.INTERRUPTED);
  }

  /** Equal gains, demands met exactly, and prices that run off along one demand. */
  @ParameterizedTest
  @CsvSource({"175, 64", "717, 64", "1065, 64", "3580, 64", "371, 256", "513, 24", "29717, 24"})
  void degenerateLinksAreProved(long seed, int size) {
    Strategy guarded = Strategy.standard().with("time_limit", Duration.ofMinutes(1));
    assertThat(SWIPT.solve(RandomProblems.ofSize(seed, size), guarded).status())
        .isIn(Status.OPTIMAL, Status.INFEASIBLE);
  }

  /** Counting roles rather than powered channels took minutes on some of these. */
  @Test
  void nearlyEqualEigenvaluesAtALowPeakAreProved() {
    Strategy guarded = Strategy.standard().with("time_limit", Duration.ofMinutes(1));
    for (long seed = 0; seed < 1000; seed++) {
      assertThat(SWIPT.solve(RandomProblems.nearlyEqual(seed, 64), guarded).status())
          .isIn(Status.OPTIMAL, Status.INFEASIBLE);
    }
  }

  @Test
  void aPowerTooLargeToRepresentIsNotCalledInfeasible() {
    Result result = SWIPT.solve(Problem.builder(Channel.ofEigenvalues(1)).rateDemand(5000).build());
    assertThat(result.status()).isEqualTo(Status.UNKNOWN);
    assertThat(result.notes()).singleElement().asString().contains("more power than");
  }
}
