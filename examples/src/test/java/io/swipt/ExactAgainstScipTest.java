package io.swipt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.swipt.fixtures.ReferenceCase;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compares two proofs that share no search, beyond the sizes that enumeration reaches. */
@Tag("slow")
class ExactAgainstScipTest {
  private static final Swipt SWIPT = Swipt.create();

  /** The demands of each reference regime, on a fresh draw. */
  static Stream<Problem> links() {
    return ReferenceCase.large().stream()
        .filter(known -> known.size() <= 32 && known.id().endsWith("1"))
        .map(
            known ->
                known.problem().toBuilder()
                    .channel(Channel.rayleigh(known.size(), known.size(), 5))
                    .build());
  }

  @ParameterizedTest
  @MethodSource("links")
  void bothProveTheSameOptimum(Problem link) {
    Result exact = SWIPT.solve(link);
    Result cones =
        SWIPT.solve(
            link, Strategy.method("misocp").with("time_limit", Duration.ofMinutes(5)).on("scip"));
    assertThat(cones.status()).as("%s", cones).isEqualTo(exact.status());
    if (exact.status() != Status.INFEASIBLE) {
      double optimum = exact.solution().orElseThrow().totalPower();
      assertThat(cones.solution().orElseThrow().totalPower())
          .isCloseTo(optimum, withinPercentage(0.01));
      assertThat(cones.bound().orElseThrow()).isLessThanOrEqualTo(optimum * (1 + 1e-6));
    }
  }
}
