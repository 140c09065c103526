package io.swipt.internal.link.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swipt.Channel;
import io.swipt.Problem;
import io.swipt.Result;
import io.swipt.Solution;
import io.swipt.Solver;
import io.swipt.Status;
import io.swipt.Strategy;
import io.swipt.Swipt;
import io.swipt.internal.language.Binder;
import io.swipt.internal.language.Program;
import io.swipt.internal.language.binding.Overrides;
import io.swipt.internal.language.solve.ProblemSolve;
import io.swipt.internal.plugins.Registry;
import io.swipt.internal.syntax.Source;
import io.swipt.internal.text.Numbers;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BaselinesTest {
  private static final Solver EQUAL = Swipt.create().solver(Strategy.method("equal_power"));

  @Test
  void equalPowerAgreesWithEnumeration() {
    Random random = new Random(3);
    int solved = 0;
    for (int round = 0; round < 400; round++) {
      double[] gains = new double[1 + random.nextInt(8)];
      Arrays.setAll(
          gains,
          i -> random.nextInt(4) == 0 ? random.nextInt(3) : Math.exp(3 * random.nextGaussian()));
      Problem link =
          Problem.builder(Channel.ofEigenvalues(gains))
              .estimationError(random.nextBoolean() ? 0 : 0.2 * random.nextDouble())
              .peakPower(random.nextBoolean() ? Double.POSITIVE_INFINITY : 5 * random.nextDouble())
              .rateDemand(random.nextInt(6) == 0 ? 0 : 8 * random.nextDouble())
              .harvestDemand(random.nextInt(6) == 0 ? 0 : Math.exp(3 * random.nextGaussian()))
              .build();
      double least = byEnumeration(link);
      Result result = EQUAL.solve(link);

      assertThat(result.status())
          .as("round %d", round)
          .isEqualTo(Double.isFinite(least) ? Status.OPTIMAL : Status.INFEASIBLE);
      if (Double.isFinite(least)) {
        solved++;
        Solution solution = result.solution().orElseThrow();
        assertThat(solution.totalPower()).isCloseTo(least, within(1e-6 * least + 1e-50));
        assertThat(solution.channels().stream().map(Solution.Eigenchannel::power).distinct())
            .hasSize(1);
        assertThat(result.restricted()).isTrue();
      }
    }
    assertThat(solved).isBetween(150, 380);
  }

  /** The formulation of the same restriction gives 1.779460 on SCIP. */
  @Test
  void equalPowerAgreesWithItsFormulation() {
    Problem link =
        Problem.builder(Channel.ofEigenvalues(9.1, 4.2, 1.5, 0.4))
            .estimationError(0.1)
            .peakPower(2)
            .rateDemand(3)
            .harvestDemand(2)
            .build();

    assertThat(EQUAL.solve(link).objectiveValue().orElseThrow()).isCloseTo(1.779460, within(1e-6));
  }

  @Test
  void theStrongestHarvestsAndTheRestAreWaterFilled() {
    Problem link =
        Problem.builder(Channel.ofEigenvalues(4, 2, 1)).rateDemand(3).harvestDemand(8).build();

    // A water level of 2 gives log2(4) + log2(2) bits.
    assertThat(
            Swipt.create()
                .solver(Strategy.method("strongest_for_energy"))
                .solve(link)
                .solution()
                .orElseThrow()
                .channels())
        .map(channel -> channel.role() + " " + Numbers.rounded(channel.power(), 9))
        .containsExactly("ENERGY 2", "INFORMATION 1.5", "INFORMATION 1");
  }

  @Test
  void aUsersOwnNameWins() {
    Program program =
        new Binder(Registry.standard())
            .bind(
                Source.of(
                    "own",
                    """
                    strategy equal_power = gea
                    strategy strongest_for_energy = strongest_for_energy then exact
                    problem p { channel = eigenvalues([1]) }
                    solve p using equal_power, strongest_for_energy
                    """),
                Overrides.NONE);

    assertThat(program.diagnostics()).isEmpty();
    assertThat(((ProblemSolve) program.solves().get(0)).strategies())
        .map(bound -> bound.strategy().steps().toString())
        .containsExactly("[gea]", "[strongest_for_energy, exact]");
  }

  private static double byEnumeration(Problem link) {
    int size = link.channel().size();
    double least = Double.POSITIVE_INFINITY;
    for (int roles = 0; roles < 1 << size; roles++) {
      double low = 1e-60;
      double high = Math.min(link.peakPower(), 1e60);
      if (meets(link, roles, high)) {
        for (int step = 0; step < 60; step++) {
          double middle = Math.sqrt(low * high);
          boolean met = meets(link, roles, middle);
          high = met ? middle : high;
          low = met ? low : middle;
        }
        least = Math.min(least, size * high);
      }
    }
    return least;
  }

  private static boolean meets(Problem link, int roles, double power) {
    double leak = link.estimationError() * power * link.channel().size();
    double rate = 0;
    double harvest = 0;
    for (int i = 0; i < link.channel().size(); i++) {
      if ((roles >> i & 1) == 1) {
        rate += Math.log1p(power * link.eigenvalue(i) / (1 + leak)) / Math.log(2);
      } else {
        harvest += power * link.eigenvalue(i) + leak;
      }
    }
    return rate >= link.rateDemand() && harvest >= link.harvestDemand();
  }
}
