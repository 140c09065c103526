package io.swipt.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swipt.StopReason;
import io.swipt.spi.BackendAnswer;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The checks pass the optimum of each cone and its duals, both in closed form, and no others. */
class KnownConesTest {
  static Stream<Arguments> optima() {
    double root = Math.sqrt(5);
    double mean = Math.pow(1.5, 0.75);
    return Stream.of(
        Arguments.of(
            "factors that may not be negative",
            new double[] {6, 1.5},
            List.of(new double[] {1, 4, -4})),
        Arguments.of("a disc", new double[] {-0.2, -1.6}, List.of(new double[] {5, 3, 4})),
        Arguments.of(
            "an exponential",
            new double[] {2 * Math.log(3), 6},
            List.of(new double[] {-3, 3 * Math.log(3) - 3, 1})),
        Arguments.of(
            "a real matrix of variables",
            new double[] {0.5 + 1 / root, 0.5 / root, 0.5 - 1 / root},
            List.of(new double[] {root - 2, -2, root + 2}, new double[] {1 - root})),
        Arguments.of(
            "a power",
            new double[] {1, 1.5, -mean},
            List.of(new double[] {mean / 4, mean / 2, 1}, new double[] {-mean / 4})));
  }

  @ParameterizedTest
  @MethodSource("optima")
  void onlyTheOptimumPasses(String name, double[] point, List<double[]> duals) {
    KnownModel known =
        KnownCones.all().filter(each -> each.name().equals(name)).findFirst().orElseThrow();
    BackendAnswer right = new BackendAnswer(point, known.optimum(), StopReason.COMPLETED);
    AnswerChecks.assertSolved(known, right, 0);
    DualChecks.assertProve(known, right.withDuals(duals));

    point[1] += name.contains("matrix") ? 0.01 : -0.01;
    BackendAnswer outside = new BackendAnswer(point, known.optimum(), StopReason.COMPLETED);
    assertThatThrownBy(() -> AnswerChecks.assertSound(known, outside))
        .hasMessageContaining("outside");
    duals.get(0)[1] *= 0.9;
    assertThatThrownBy(() -> DualChecks.assertProve(known, right.withDuals(duals)))
        .hasMessageContaining("dual");
  }
}
