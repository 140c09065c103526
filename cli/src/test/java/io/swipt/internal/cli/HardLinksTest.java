package io.swipt.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Links on which rounding or a slip of units can mislead. */
class HardLinksTest {
  @ParameterizedTest
  @CsvSource({"stall_time_switching, total_power, 0.126757", "stall_most_harvest, harvest, 10.2"})
  void aTinyErrorBesideADeadChannel(String file, String figure, double value) throws IOException {
    JsonNode result = run(file).json().at("/results/0");

    assertThat(result.get("status").asText()).isEqualTo("optimal");
    assertThat(result.get(figure).asDouble()).isCloseTo(value, within(5e-7));
  }

  @Test
  void nearlyEqualEigenvaluesAtALowPeakKeepTheirOptimum() throws IOException {
    JsonNode result = run("slow_proof").json().at("/results/0");

    assertThat(result.get("status").asText()).isEqualTo("optimal");
    assertThat(result.get("total_power").asDouble()).isCloseTo(1.7640844, within(2e-6));
  }

  @Test
  void theToleranceOnTheBudgetBuysNoRate() throws IOException {
    JsonNode result = run("false_contradiction").json().at("/results/0");

    assertThat(result.get("contradictions")).isEmpty();
    assertThat(result.get("rate").asDouble()).isBetween(0.0, 1e-13);
    // The search resolves 3e-10 of the budget, which is worth 4e-9 bits here.
    assertThat(result.get("bound").asDouble()).isBetween(1e-15, 4e-9);
  }

  @Test
  void anErrorInOtherUnitsThanTheMatrixDrawsAWarning() {
    assertThat(run("error_above_gain").err())
        .contains(":3:22: warning: estimation_error is above the channel's strongest eigenvalue");
  }

  private static Ran run(String name) {
    Ran ran =
        Ran.swipt(
            "run",
            "src/test/resources/faults/" + name + ".swipt",
            "--format=json",
            "--using=exact");
    assertThat(ran.exitCode()).as(ran.err()).isZero();
    return ran;
  }
}
