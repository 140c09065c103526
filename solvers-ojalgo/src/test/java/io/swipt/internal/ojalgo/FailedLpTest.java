package io.swipt.internal.ojalgo;

import static org.assertj.core.api.Assertions.assertThat;

import io.swipt.StopReason;
import io.swipt.internal.backend.Engine;
import io.swipt.internal.backend.Supervisor;
import io.swipt.model.Affine;
import io.swipt.model.Model;
import io.swipt.model.Variable;
import io.swipt.spi.BackendAnswer;
import io.swipt.spi.BackendRequest;
import io.swipt.spi.Deadline;
import io.swipt.spi.Options;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ojalgo.optimisation.Optimisation;

/** No proof may rest on an LP that ojAlgo got wrong or did not finish. */
class FailedLpTest {
  private static final OjAlgoBackend BACKEND = new OjAlgoBackend();
  private static final BackendRequest REQUEST =
      new BackendRequest(Options.of(BACKEND, Map.of()), 1e-6, Deadline.none());

  /** ojAlgo's own search calls each of these infeasible. */
  @Test
  void solvesBadlyScaledModelsThatHaveAPoint() {
    for (int[] decadesAndSeed : new int[][] {{2, 152}, {4, 253}, {4, 311}, {4, 383}}) {
      Planted planted = Planted.draw(decadesAndSeed[0], decadesAndSeed[1]);
      BackendAnswer answer = BACKEND.solve(planted.model(), REQUEST);
      assertThat(answer.stopReason()).isEqualTo(StopReason.COMPLETED);
      assertThat(answer.values()).isPresent();
      assertThat(answer.bound()).isLessThanOrEqualTo(planted.cost());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {6, 8})
  void neverRulesOutAKnownPoint(int decades) {
    for (int seed = 0; seed < 250; seed++) {
      Planted planted = Planted.draw(decades, seed);
      assertThat(BACKEND.solve(planted.model(), REQUEST).bound())
          .as("seed %d", seed)
          .isLessThanOrEqualTo(planted.cost());
    }
  }

  @Test
  void saysThatItFailedWhenLpsAreCutShort() {
    Planted planted = Planted.draw(1, 1);
    BackendAnswer full = BACKEND.solve(planted.model(), REQUEST);
    double optimum = planted.model().objective().valueAt(full.values().orElseThrow());
    List<StopReason> reasons = new ArrayList<>();
    for (int pivots = 0; pivots < 40; pivots++) {
      BackendAnswer answer = Supervisor.solve(BACKEND, planted.model(), REQUEST, limitedTo(pivots));
      reasons.add(answer.stopReason());
      assertThat(answer.bound()).isLessThanOrEqualTo(optimum);
      if (answer.stopReason() == StopReason.COMPLETED) {
        assertThat(answer.bound()).isGreaterThan(optimum * (1 - 2e-6));
      }
    }
    assertThat(reasons).containsOnly(StopReason.FAILED, StopReason.COMPLETED);
  }

  /** ojAlgo's own search keeps the bounds of integer columns in 32 bits. */
  @Test
  void takesIntegersBeyondThirtyTwoBits() {
    Model.Builder model = Model.builder();
    Affine count = Affine.of(model.integer("count", 0, 1e10));
    Affine rest = Affine.of(model.continuous("rest", 0, 10));
    model.atLeast("need", count.plus(rest), 3e9 + 10.5).minimize(count);
    assertThat(BACKEND.solve(model.build(), REQUEST).values().orElseThrow()[0]).isEqualTo(3e9 + 1);
  }

  private static Engine limitedTo(int pivots) {
    return job -> {
      Optimisation.Options options = Simplex.optionsFor(job.model());
      options.iterations_abort = pivots;
      return new BranchAndBound(job, options).run();
    };
  }

  /** A model whose rows are drawn around a point, and the objective at that point. */
  private record Planted(Model model, double cost) {
    static Planted draw(int decades, int seed) {
      SplittableRandom random = new SplittableRandom(seed);
      Model.Builder model = Model.builder();
      List<Variable> variables = new ArrayList<>();
      double[] point = new double[10];
      Affine cost = Affine.of(0);
      for (int index = 0; index < point.length; index++) {
        boolean binary = index % 2 == 0;
        double upper = binary ? 1 : Math.pow(10, decades * random.nextDouble());
        variables.add(binary ? model.binary("b" + index) : model.continuous("x" + index, 0, upper));
        point[index] = binary ? random.nextInt(2) : upper * random.nextDouble();
        cost = cost.plus(variables.get(index).times(random.nextDouble(1, 2) / upper));
      }
      for (int index = 0; index < 30; index++) {
        Affine row = Affine.of(0);
        for (int term = 0; term < 3; term++) {
          Variable variable = variables.get(random.nextInt(point.length));
          double sign = random.nextBoolean() ? 1 : -1;
          row = row.plus(variable.times(sign * Math.pow(10, decades * random.nextDouble(-1, 1))));
        }
        double value = row.valueAt(point);
        model.atLeast("row" + index, row, value - 1e-4 * Math.abs(value));
      }
      return new Planted(model.minimize(cost).build(), cost.valueAt(point));
    }
  }
}
