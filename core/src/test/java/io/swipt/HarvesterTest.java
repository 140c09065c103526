package io.swipt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HarvesterTest {
  private static final Harvester CURVE = Harvester.logistic(0.024, 150, 0.014);

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1e-3, 0.014, 0.05})
  void followsThePublishedFormula(double input) {
    double omega = 1 / (1 + Math.exp(150 * 0.014));
    double expected =
        (0.024 / (1 + Math.exp(-150 * (input - 0.014))) - 0.024 * omega) / (1 - omega);
    assertThat(CURVE.output(input)).isCloseTo(expected, withinPercentage(1e-8));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-18, 1e-8, 1e-3, 0.0239999})
  void inputUndoesOutputEvenOnASteepCurve(double harvest) {
    for (Harvester curve : new Harvester[] {CURVE, Harvester.logistic(0.024, 1e5, 0.01)}) {
      assertThat(curve.output(curve.input(harvest))).isCloseTo(harvest, withinPercentage(1e-9));
    }
  }

  @Test
  void aDemandAtSaturationIsInfeasibleAndSaysWhy() {
    Problem problem =
        Problem.builder(Channel.ofEigenvalues(2, 1)).harvester(CURVE).harvestDemand(0.024).build();
    Result result = Swipt.create().solve(problem);
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.notes()).singleElement().asString().contains("saturation 0.024");
  }

  @Test
  void warnsOfACurveThatMakesEnergy() {
    assertThat(Harvester.logistic(0.020, 6400, 0.003).warning().orElseThrow())
        .contains("more than it takes in");
    assertThat(CURVE.warning()).isEmpty();
  }
}
