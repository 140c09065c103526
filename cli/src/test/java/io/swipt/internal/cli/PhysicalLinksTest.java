package io.swipt.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PhysicalLinksTest {
  @TempDir Path folder;

  /** The normalised link counts powers in noise over path gain, which is 1e-8 W. */
  @ParameterizedTest
  @ValueSource(strings = {"0", "0.01"})
  void givesOneAnswerInNormalisedUnitsWattsAndDecibels(String error) throws IOException {
    JsonNode results =
        Ran.results(
            folder,
            """
            let error = 0
            let h = rician(rx = 4, tx = 4, k_factor = 3 dB, seed = 1)
            problem normalised {
              channel = h; estimation_error = error; efficiency = 0.5
              peak_power = 1e8
              require rate >= 6; require harvest >= 1e8
            }
            problem watts {
              channel = h; estimation_error = error; efficiency = 0.5
              peak_power = 1 W; noise_power = 0.001 nW; path_loss = 40 dB
              require rate >= 6; require harvest >= 100 uW
            }
            problem decibels {
              channel = h; estimation_error = error; efficiency = 0.5
              peak_power = 0 dBW; noise_power = -90 dBm; path_loss = 40 dB; bandwidth = 500 kHz
              require rate >= 3 Mbps; require harvest >= -10 dBm
            }
            solve normalised using enumerate
            solve watts
            solve decibels
            """,
            "--set",
            "error=" + error);
    double watts = results.get(0).get("total_power").asDouble() * 1e-8;
    assertThat(results.findValuesAsText("status")).containsOnly("optimal");
    for (int index = 1; index < 3; index++) {
      JsonNode result = results.get(index);
      assertThat(result.get("total_power").asDouble()).isCloseTo(watts, withinPercentage(1e-4));
      assertThat(result.get("harvest").asDouble()).isCloseTo(1e-4, withinPercentage(1e-4));
      assertThat(result.get("rate").asDouble()).isCloseTo(6, withinPercentage(1e-4));
      assertThat(result.get("power_unit").asText()).isEqualTo("W");
    }
  }

  @Test
  void showsDecibelsAndBitsPerSecond() throws IOException {
    String link =
        """
        problem link {
          channel = eigenvalues([1]); noise_power = 0 dBm; bandwidth = 2 MHz
          maximize rate
          require total_power <= 15 mW
        }
        solve link
        """;
    assertThat(Ran.run(folder, link).out())
        .contains("budget 15 mW (11.76 dBm)", "4 bit/use (8 Mbit/s)", "harvest      0 W");
  }

  /** One bit needs ρ·p = 1 and the harvest (1 − ρ)·p = 3. */
  @Test
  void reportsTheShareOfOtherReceivers() throws IOException {
    String link =
        """
        problem link(kind) {
          channel = eigenvalues([1]); receiver = kind; peak_power = 10
          require rate >= 1; require harvest >= 3
        }
        solve link(power_splitting)
        solve link(time_switching) using exact, gea
        """;
    JsonNode results = Ran.results(folder, link);
    assertThat(results.get(0).get("rho").asDouble()).isCloseTo(0.25, withinPercentage(0.1));
    assertThat(results.get(1).get("tau").asDouble()).isBetween(0.1, 0.9);
    assertThat(results.at("/1/channels/0/energy_phase_power").asDouble()).isPositive();
    assertThat(results.get(2).get("stop_reason").asText()).isEqualTo("not_applicable");
    assertThat(Ran.run(folder, link).out())
        .contains("  rho ", "  tau ", "energy phase", "not applicable");
  }

  @Test
  void warnsOfAnImpossibleHarvesterAndSaysWhySaturationIsOutOfReach() throws IOException {
    Ran ran =
        Ran.run(
            folder,
            """
            problem link {
              channel = eigenvalues([2, 1]); noise_power = 1 nW
              harvester = logistic(saturation = 20 mW, steepness = 6.4 / mW, midpoint = 3 mW)
              require harvest >= 20 mW
            }
            solve link
            """);
    assertThat(ran.exitCode()).isZero();
    assertThat(ran.err()).contains("main.swipt:3:15: warning: this harvester gives out more");
    assertThat(ran.out()).contains("infeasible").containsOnlyOnce("saturation");
  }

  @Test
  void readsChannelFilesBesideTheSource() throws IOException {
    Files.writeString(folder.resolve("h.CSV"), "3,0\n0,2i\n");
    String text = "let name = \"other.csv\"\nproblem p { channel = file(name) }\nsolve p";
    assertThat(Ran.results(folder, text, "--set", "name=h.CSV").findValues("eigenvalue"))
        .map(value -> Math.round(value.asDouble() * 1e9) / 1e9)
        .containsExactly(9.0, 4.0);
    assertThat(Ran.run(folder, text.replace("name)", "\"h.CSV\", index = 2)")).refusal())
        .contains("index must be a whole number from 1 to 1");
    assertThat(Ran.run(folder, text.replace("other.csv", "main.swipt")).refusal())
        .contains("no channel reader takes 'main.swipt'", ".mat");
  }
}
