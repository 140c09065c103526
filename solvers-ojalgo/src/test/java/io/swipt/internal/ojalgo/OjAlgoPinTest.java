package io.swipt.internal.ojalgo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.swipt.Channel;
import io.swipt.Problem;
import io.swipt.Strategy;
import io.swipt.Swipt;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/**
 * Guards the version in pom.xml: ojAlgo 56 and 57 call wrong answers to the paper's MILP optimal.
 * The model goes straight to ojAlgo, so that neither the adapter nor verification can hide that.
 */
class OjAlgoPinTest {
  private static final int SIZE = 8;
  private static final double PEAK = 2;
  private static final double STEP = 1.1;
  private static final double RATE = 10;
  private static final double HARVEST = 10 / 0.3;

  @ParameterizedTest
  @ValueSource(ints = {4, 5, 6, 9})
  void solvesThePapersMilp(int seed) {
    Problem link =
        Problem.builder(Channel.rayleigh(SIZE, SIZE, seed))
            .peakPower(PEAK)
            .rateDemand(RATE)
            .harvestDemand(HARVEST)
            .build();
    double optimum =
        Swipt.create()
            .solve(link, Strategy.method("enumerate"))
            .solution()
            .orElseThrow()
            .totalPower();

    System.setProperty("shut.up.ojAlgo", "true");
    Optimisation.Result result = milp(link).minimise();
    assertThat(result.getState().isOptimal()).isTrue();
    assertThat(result.getValue()).isCloseTo(optimum, withinPercentage(0.5));
  }

  /** McCormick rows for power × role, and each logarithm as a sum of bounded segments. */
  private static ExpressionsBasedModel milp(Problem link) {
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    Expression rate = model.addExpression("rate").lower(RATE);
    Expression harvest = model.addExpression("harvest").lower(HARVEST);
    for (int i = 0; i < SIZE; i++) {
      double gain = link.eigenvalue(i);
      Variable power = model.addVariable("power" + i).lower(0).upper(PEAK).weight(1);
      Variable role = model.addVariable("role" + i).binary();
      Variable decoded = model.addVariable("decoded" + i).lower(0).upper(PEAK);
      model.addExpression().upper(0).set(decoded, 1).set(role, -PEAK);
      model.addExpression().upper(0).set(decoded, 1).set(power, -1);
      model.addExpression().lower(-PEAK).set(decoded, 1).set(power, -1).set(role, -PEAK);
      Expression split = model.addExpression().level(0).set(decoded, -1);
      for (double from = 1; from < 1 + PEAK * gain; from *= STEP) {
        double length = from * (STEP - 1) / gain;
        Variable segment = model.addVariable().lower(0).upper(length);
        split.set(segment, 1);
        rate.set(segment, Math.log(STEP) / Math.log(2) / length);
      }
      harvest.set(power, gain).set(decoded, -gain);
    }
    return model;
  }
}
