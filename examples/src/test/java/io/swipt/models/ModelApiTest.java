package io.swipt.models;

import static io.swipt.formulations.Engine.SWIPT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.swipt.InvalidInputException;
import io.swipt.ModelBlock;
import io.swipt.ModelResult;
import io.swipt.Strategy;
import io.swipt.Values;
import java.util.List;
import org.junit.jupiter.api.Test;

class ModelApiTest {
  private static final ModelBlock FILLING =
      SWIPT.model(
          """
          model filling(gain = [1, 1], budget = 1 W, least = 0) {
            var p[i in 1..2] in 0..inf
            maximize sum(log2(1 + gain * p))
            require power: sum(p) <= budget
            require cap: p[1] <= 9
            require p[2] >= least
            report share = p / budget
          }
          """);

  @Test
  void parametersVariablesAndReportsTravelAsData() {
    ModelResult result = FILLING.with("gain", new double[] {1, 0.5}).with("budget", 3).solve();
    assertThat(result.objectiveValue().orElseThrow())
        .isCloseTo(Math.log(4.5) / Math.log(2), within(3e-6));
    assertThat(result.bound().orElseThrow())
        .isGreaterThanOrEqualTo(Math.log(4.5) / Math.log(2) - 1e-9);
    assertThat(result.variables().get("p").toArray())
        .containsExactly(new double[] {2, 1}, within(1e-2));
    assertThat(result.reports().get("share").toArray())
        .containsExactly(new double[] {2 / 3.0, 1 / 3.0}, within(1e-2));
    assertThatThrownBy(() -> FILLING.with("budjet", 3))
        .hasMessageContaining("no parameter 'budjet'");
    for (Values notANumber : List.of(Values.of(Double.NaN), Values.of(1, Double.NaN))) {
      assertThatThrownBy(() -> FILLING.with("gain", notANumber))
          .hasMessageContaining("gain must be a number");
    }
  }

  @Test
  void aConflictLeavesOutWhatPlaysNoPart() {
    assertThat(FILLING.with("least", 2).solve().conflict()).containsExactly("power", "line 6");
  }

  @Test
  void fixingMakesAModelConvexAndItsResultRestricted() {
    ModelBlock bilinear = SWIPT.model("model m { var x in -1..2; var y in -3..1; minimize x * y }");
    assertThatThrownBy(() -> bilinear.solve(Strategy.method("convex")))
        .hasMessageContaining("must be convex");
    ModelResult result = bilinear.solve(Strategy.method("convex").fixing("x", 0.5));
    assertThat(result.objectiveValue()).hasValue(-1.5);
    assertThat(result.restricted()).isTrue();
  }

  @Test
  void eachDrawHasItsOwnStreamWhichANewLineDoesNotMove() {
    String text =
        "model m { %s let h[k in 1..2] = rayleigh(rx = 1, tx = 2, seed = 1); var x in 0..1; minimize x; report g[k in 1..2] = gains(h[k])[1] }";
    ModelBlock model = SWIPT.model(text.formatted(""));
    double[] gains = model.solve().reports().get("g").toArray();
    assertThat(gains).doesNotHaveDuplicates();
    assertThat(
            SWIPT
                .model(text.formatted("let other = rayleigh(rx = 1, tx = 2, seed = 1);"))
                .solve()
                .reports()
                .get("g")
                .toArray())
        .containsExactly(gains);
    assertThat(model.inTrial(2).solve().reports().get("g").toArray()).doesNotContain(gains);
  }

  @Test
  void aModelPastTheLimitIsRefused() {
    assertThatThrownBy(
            () ->
                SWIPT
                    .model(
                        "model m { var x; minimize sum(i in 1..100000, j in 1..100000) (x - i * j)^2 }")
                    .solve())
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("too large");
  }
}
