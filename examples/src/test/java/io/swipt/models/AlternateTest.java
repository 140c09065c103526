package io.swipt.models;

import static io.swipt.formulations.Engine.SWIPT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swipt.ModelBlock;
import io.swipt.ModelResult;
import io.swipt.Status;
import io.swipt.Strategy;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class AlternateTest {
  private static final Strategy.Step ALTERNATE = Strategy.method("alternate");

  @Test
  void neverGetsWorseAndLocalGoesOnFromIt() throws IOException {
    ModelBlock model = LocalTest.example("surface_and_beam");
    Strategy.Step step = ALTERNATE.with("blocks", List.of("w", "phase"));
    ModelResult result = model.solve(step);
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.history())
        .hasSizeGreaterThan(2)
        .isSorted()
        .endsWith(result.objectiveValue().orElseThrow());
    assertThat(result.history().get(0)).isLessThan(result.history().get(1));
    assertThat(model.solve(step.then(Strategy.method("local"))).objectiveValue().orElseThrow())
        .isCloseTo(7.369966877, within(1e-6));
  }

  /** Each round of this is a step of the power method. */
  @Test
  void findsTheLargestSingularValue() {
    ModelResult result =
        SWIPT
            .model(
                "model m { var u[i in 1..2]; var v[i in 1..2]; maximize u @ [[3, 0], [4, 5]] @ v; require norm(u) <= 1; require norm(v) <= 1 }")
            .solve(ALTERNATE);
    assertThat(result.objectiveValue().orElseThrow()).isCloseTo(Math.sqrt(45), within(1e-4));
    assertThat(result.bound()).isEmpty();
  }

  @Test
  void stallsOnARequirementThatItsBlocksShare() {
    ModelBlock model =
        SWIPT.model(
            "model m { var x[i in 1..2] in 0..2; var y in 0..1; maximize x[1] * x[2] * y; require sum(x) <= 2 }");
    Strategy.Step step = ALTERNATE.starting("x", List.of(0.5, 1.5));
    assertThat(
            model
                .solve(step.with("blocks", List.of("x[1]", List.of("x[2]", "y"))))
                .objectiveValue()
                .orElseThrow())
        .isCloseTo(0.75, within(1e-6));
    assertThat(model.solve(step.with("blocks", List.of("x", "y"))).objectiveValue().orElseThrow())
        .isCloseTo(1, within(1e-5));
  }

  @Test
  void aVariableInNoBlockIsNeverHeld() {
    ModelResult result =
        SWIPT
            .model(
                "model m { var x in 1..2; var y in 1..3; var level; maximize level; require level <= x * y }")
            .solve(ALTERNATE.with("blocks", List.of("x", "y")).with("rounds", 1));
    assertThat(result.objectiveValue().orElseThrow()).isCloseTo(6, within(1e-5));
    assertThat(result.history()).hasSize(2);
  }
}
