package io.swipt.internal.link.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import io.swipt.Channel;
import io.swipt.Objective;
import io.swipt.Problem;
import io.swipt.Result;
import io.swipt.Solution;
import io.swipt.Status;
import io.swipt.Strategy;
import io.swipt.Swipt;
import io.swipt.fixtures.RandomProblems;
import java.time.Duration;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AgainstEnumerationTest {
  private static final Swipt SWIPT = Swipt.create();

  @Property(tries = 5000, seed = "1", shrinking = ShrinkingMode.OFF)
  void everyNativeMethodAgrees(@ForAll long seed) {
    assertAgreement(RandomProblems.draw(seed, 12));
  }

  @Test
  @Tag("slow")
  void everyNativeMethodAgreesOnOneHundredThousandProblems() {
    for (long seed = 0; seed < 100_000; seed++) {
      assertAgreement(RandomProblems.draw(seed, 12));
    }
  }

  @Property(tries = 1500, seed = "3", shrinking = ShrinkingMode.OFF)
  void agreesWhereEigenvaluesAreNearlyEqualAndThePeakIsLow(@ForAll long seed) {
    assertAgreement(RandomProblems.nearlyEqual(seed, 3 + Math.floorMod(seed, 8)));
  }

  /** These demands equal what the link gives at its peak, close to the interference ceiling. */
  @ParameterizedTest
  @ValueSource(longs = {2203, 14238, 15704, 20686, 22243, 35074})
  void aDemandAtTheVeryLimitIsFeasible(long seed) {
    Problem problem = RandomProblems.draw(seed, 12);
    assertThat(SWIPT.solve(problem).status()).isEqualTo(Status.OPTIMAL);
    assertAgreement(problem);
  }

  @ParameterizedTest
  @CsvSource({"0, 1e-8", "0, 1e-5", "0, 1e-3", "0.01, 1e-8", "0.01, 1e-5", "0.01, 1e-3"})
  void agreesInWatts(double estimationError, double harvest) {
    for (int trial = 1; trial <= 50; trial++) {
      assertAgreement(
          Problem.builder(Channel.rayleigh(6, 6, 11, trial))
              .noisePower(Math.pow(10, -12.5))
              .pathGain(Math.pow(10, -4.3))
              .peakPower(1)
              .estimationError(estimationError)
              .efficiency(0.5)
              .rateDemand(trial % 2 == 0 ? 12 : 100)
              .harvestDemand(harvest)
              .build());
    }
  }

  /** A solution may exceed the budget by 1e-9, whether or not a search happens to pass it. */
  @ParameterizedTest
  @CsvSource({"1e-11, OPTIMAL", "5e-10, OPTIMAL", "2e-9, INFEASIBLE"})
  void agreesOnABudgetThatIsAHairShort(double shortfall, Status expected) {
    for (int trial = 1; trial <= 100; trial++) {
      Problem.Builder link =
          Problem.builder(Channel.rayleigh(6, 6, 1, trial))
              .estimationError(0.05 * (trial % 2))
              .peakPower(0.6)
              .rateDemand(5)
              .harvestDemand(9);
      double optimum = power(SWIPT.solve(link.build(), Strategy.method("enumerate")));
      link.powerBudget(optimum * (1 - shortfall));
      for (Objective objective : Objective.values()) {
        Problem problem = link.objective(objective).build();
        assertThat(List.of(Strategy.standard(), Strategy.method("enumerate")))
            .map(method -> SWIPT.solve(problem, method).status())
            .as("trial %d, %s", trial, objective)
            .containsOnly(Double.isFinite(optimum) ? expected : Status.INFEASIBLE);
      }
    }
  }

  private static void assertAgreement(Problem problem) {
    Result judge = SWIPT.solve(problem, Strategy.method("enumerate"));
    double optimum = power(judge);
    assertThat(judge.status()).as("%s", judge).isIn(Status.OPTIMAL, Status.INFEASIBLE);

    Result exact = SWIPT.solve(problem);
    assertThat(exact.status()).as("%s", exact).isEqualTo(judge.status());
    assertThat(power(exact)).isLessThanOrEqualTo(optimum * (1 + 1.001e-6));

    Result cutShort = SWIPT.solve(problem, Strategy.standard().with("time_limit", Duration.ZERO));
    Result gea = SWIPT.solve(problem, Strategy.method("gea"));
    Result uncapped = SWIPT.solve(problem, Strategy.method("uncapped"));
    for (Result result : new Result[] {exact, cutShort, gea, uncapped}) {
      assertThat(result.contradictions()).isEmpty();
      double bound =
          result.status() == Status.INFEASIBLE
              ? Double.POSITIVE_INFINITY
              : result.bound().orElse(0);
      assertThat(bound).isLessThanOrEqualTo(optimum * (1 + 1e-9));
      assertThat(result.solution().isPresent() && Double.isInfinite(optimum)).isFalse();
    }
  }

  private static double power(Result result) {
    return result.solution().map(Solution::totalPower).orElse(Double.POSITIVE_INFINITY);
  }
}
