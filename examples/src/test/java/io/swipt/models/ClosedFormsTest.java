package io.swipt.models;

import static io.swipt.formulations.Engine.SWIPT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.swipt.ModelBlock;
import io.swipt.ModelResult;
import io.swipt.Status;
import io.swipt.Strategy;
import io.swipt.formulations.Engine;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Families with an optimum in closed form. Their Rayleigh draws range from −30 to 60 dB. */
class ClosedFormsTest {
  private static final String DRAWS =
      "model m(n, snr) { let g = snr * abs(rayleigh(rx = 1, tx = n)[1])^2; report gain = g; ";
  private static final String WATER_FILLING =
      "var p[i in 1..n] in 0..2; maximize sum(ln(1 + g * p)); require sum(p) <= n / 4 }";
  private static final String HARVESTING =
      "var charge in 0..1; var slot[k in 1..n] in 0..1; maximize sum(slot * ln(1 + g * charge / slot)); require charge + sum(slot) <= 1 }";

  @Test
  void everyDrawIsProvedOnConic() {
    check(WATER_FILLING, 8, 300, ClosedFormsTest::waterFilling);
    check(HARVESTING, 5, 300, ClosedFormsTest::harvesting);
  }

  @Tag("slow")
  @Test
  void soAreTenThousandOfEach() {
    check(WATER_FILLING, 8, 10_000, ClosedFormsTest::waterFilling);
    check(WATER_FILLING, 64, 10_000, ClosedFormsTest::waterFilling);
    check(WATER_FILLING, 1024, 200, ClosedFormsTest::waterFilling);
    check(HARVESTING, 5, 10_000, ClosedFormsTest::harvesting);
    check(HARVESTING, 50, 10_000, ClosedFormsTest::harvesting);
  }

  /** Each falls without end along x = y, unless its slope e is 0. */
  @ParameterizedTest
  @CsvSource({
    "var x in 0..inf; var y in 0..inf; minimize 1 + x - (1 + e) * y; require x >= y",
    "var x; var y; minimize 1 + x - (1 + e) * y; require x >= y; require x + y >= 1"
  })
  void aFaintSlopeIsNoOptimum(String statements) {
    ModelBlock model = SWIPT.model("model m(e) { " + statements + " }");
    for (double slope : new double[] {1e-7, 1e-8, 1e-9, 1e-11}) {
      assertThat(model.with("e", slope).solve().status())
          .as("%s", slope)
          .isIn(Status.UNBOUNDED, Status.FEASIBLE);
    }
    assertThat(model.with("e", 0).solve().status()).isEqualTo(Status.OPTIMAL);
  }

  private static void check(
      String statements, int size, int draws, ToDoubleFunction<double[]> optimum) {
    ModelBlock model = SWIPT.model(DRAWS + statements).with("n", size);
    Strategy onConic = Strategy.method("convex").on("conic");
    for (int draw = 1; draw <= draws; draw++) {
      ModelResult result =
          model.with("snr", Math.pow(10, draw % 10 - 3)).inTrial(draw).solve(onConic);
      assertThat(result.status()).as("draw " + draw).isEqualTo(Status.OPTIMAL);
      double known = optimum.applyAsDouble(result.reports().get("gain").toArray());
      assertThat(result.objectiveValue().orElseThrow())
          .as("draw " + draw)
          .isCloseTo(known, withinPercentage(1e-4));
      assertThat(result.bound().orElseThrow()).as("draw " + draw).isGreaterThan(known * (1 - 1e-9));
    }
  }

  private static double waterFilling(double[] gains) {
    DoubleBinaryOperator power = (gain, level) -> Math.max(0, Math.min(2, level - 1 / gain));
    double level =
        root(
            water ->
                Arrays.stream(gains).map(gain -> power.applyAsDouble(gain, water)).sum()
                    - gains.length / 4.0);
    return Arrays.stream(gains)
        .map(gain -> Math.log1p(gain * power.applyAsDouble(gain, level)))
        .sum();
  }

  /**
   * All users have the same signal-to-noise ratio s, with (1 + s)·ln(1 + s) − s = Σ g (Ju and
   * Zhang, 2014).
   */
  private static double harvesting(double[] gains) {
    double total = Arrays.stream(gains).sum();
    return total / (1 + root(ratio -> (1 + ratio) * Math.log1p(ratio) - ratio - total));
  }

  private static double root(DoubleUnaryOperator rising) {
    double low = 1e-12;
    double high = 1e12;
    for (int round = 0; round < 70; round++) {
      double middle = Math.sqrt(low * high);
      if (rising.applyAsDouble(middle) < 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** At the optimum both users have the same SINR and the budget is spent. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-10, 1e-11, 1e-12, 1e-13, 1e-14})
  void theWorstSinrOfANearAndAFarUser(double far) {
    ModelResult result =
        SWIPT
            .model(
                "model m(far) { var p in 0..1; var q in 0..1; require p + q <= 1; maximize min(1e-9 * p / (1e-14 + 0.01 * far * q), far * q / (1e-14 + 1e-11 * p)) }")
            .with("far", far)
            .solve(Engine.CONIC.under(Strategy.method("convex")));
    DoubleUnaryOperator near = p -> 1e-9 * p / (1e-14 + 0.01 * far * (1 - p));
    double share =
        root(p -> p >= 1 ? 1 : near.applyAsDouble(p) - far * (1 - p) / (1e-14 + 1e-11 * p));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objectiveValue().orElseThrow())
        .isCloseTo(near.applyAsDouble(share), withinPercentage(1e-4));
  }

  /** Only the strongest channel is used, with all of the budget. */
  @Test
  void theEfficiencyOfWeakChannelsUnderASmallBudget() {
    ModelResult result =
        SWIPT
            .model(
                "model m { let g = [34.4323215, 1.4282419e-3, 322.964844, 4.17755732, 0.340537889]; var p[i in 1..5] in 0..inf; require sum(p) <= 4.24483856e-3; maximize 1e9 * sum(log2(1 + g * p)) / (0.373774982 + sum(p)) }")
            .solve(Engine.CONIC.under(Strategy.method("convex")));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objectiveValue().orElseThrow())
        .isCloseTo(
            1e9
                * Math.log(1 + 322.964844 * 4.24483856e-3)
                / Math.log(2)
                / (0.373774982 + 4.24483856e-3),
            withinPercentage(1e-4));
  }
}
