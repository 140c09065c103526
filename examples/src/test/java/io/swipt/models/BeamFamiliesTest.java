package io.swipt.models;

import static io.swipt.formulations.Engine.SWIPT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.swipt.ModelBlock;
import io.swipt.ModelResult;
import io.swipt.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Drawn channels with path losses of 0 to 120 dB. */
class BeamFamiliesTest {
  private static final Path FAMILIES =
      Path.of("src/test/resources/io/swipt/models/beam_families.swipt");

  static Stream<Arguments> families() {
    return Stream.of(
        Arguments.of("downlink_cone", 8, 4, 1),
        Arguments.of("downlink_vectors", 4, 4, 100),
        Arguments.of("beams_and_splitting", 4, 4, 1),
        Arguments.of("beams_and_splitting", 8, 4, 10),
        Arguments.of("splitting_vectors", 6, 4, 10),
        Arguments.of("beams_as_printed", 5, 4, 1),
        Arguments.of("rate_energy", 4, 4, 1),
        Arguments.of("rate_energy", 12, 2, 1e6),
        Arguments.of("robust_charging", 4, 3, 10),
        Arguments.of("surface_phases", 8, 2, 1),
        Arguments.of("fair_beams", 4, 3, 10));
  }

  private static ModelBlock model(String name, int antennas, int users, double apart)
      throws IOException {
    return SWIPT
        .model(FAMILIES, name)
        .with("n", antennas)
        .with("users", users)
        .with("apart", apart);
  }

  @ParameterizedTest
  @MethodSource("families")
  void unitsChangeNoAnswer(String name, int antennas, int users, double apart) throws IOException {
    check(model(name, antennas, users, apart), 8);
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("families")
  void norInAThousandDraws(String name, int antennas, int users, double apart) throws IOException {
    check(model(name, antennas, users, apart), 1000);
  }

  /** A loss is made up for by less noise in odd trials, and by more power in even ones. */
  private static void check(ModelBlock model, int trials) {
    for (int trial = 1; trial <= trials; trial++) {
      double gain = Math.pow(10, -12.0 * trial / trials);
      ModelResult tidy = model.inTrial(trial).solve();
      ModelResult lossy =
          model
              .with("gain", gain)
              .with("unit", trial % 2 == 0 ? 1 / gain : 1e-3)
              .inTrial(trial)
              .solve();
      String label = "trial " + trial + ": " + tidy + " and " + lossy;
      // Only the surface's relaxation can have a gap.
      if (model.name().equals("surface_phases") && tidy.ranks().containsValue(2)) {
        assertThat(lossy.objectiveValue()).as(label).isPresent();
      } else {
        assertThat(lossy.status())
            .as(label)
            .isEqualTo(tidy.status())
            .isIn(Status.OPTIMAL, Status.INFEASIBLE);
      }
      double bound = tidy.bound().orElse(0);
      assertThat(lossy.bound().orElse(0))
          .as(label)
          .isCloseTo(bound, within(2e-6 * Math.abs(bound)));
    }
  }

  @ParameterizedTest
  @CsvSource({"downlink_cone, downlink_vectors", "beams_and_splitting, splitting_vectors"})
  void vectorsGiveWhatTheFormByHandDoes(String byHand, String printed) throws IOException {
    for (int trial = 1; trial <= 10; trial++) {
      double known =
          model(byHand, 3 + trial, 4, 3).inTrial(trial).solve().objectiveValue().orElseThrow();
      ModelResult result = model(printed, 3 + trial, 4, 3).inTrial(trial).solve();
      assertThat(result.objectiveValue().orElseThrow()).isCloseTo(known, withinPercentage(2e-4));
      assertThat(result.ranks()).isEqualTo(Map.of("w[1]", 1, "w[2]", 1, "w[3]", 1, "w[4]", 1));
    }
  }

  @Tag("slow")
  @Test
  void sixtyFourAntennasAgreeWithTheCones() throws IOException {
    assertThat(model("downlink_vectors", 64, 8, 2).solve().objectiveValue().orElseThrow())
        .isCloseTo(
            model("downlink_cone", 64, 8, 2).solve().objectiveValue().orElseThrow(),
            withinPercentage(2e-4));
  }
}
