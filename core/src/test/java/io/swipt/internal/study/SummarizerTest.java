package io.swipt.internal.study;

import static io.swipt.internal.study.Studies.EXACT;
import static io.swipt.internal.study.Studies.outline;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swipt.Channel;
import io.swipt.Objective;
import io.swipt.Problem;
import io.swipt.Status;
import io.swipt.StopReason;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SummarizerTest {
  private static final double NONE = Double.NaN;

  @TempDir Path folder;

  @Test
  void figuresCoverTheRightTrials() throws IOException {
    Summary summary =
        summarize(
            outline(1, 4, 2, Objective.MINIMIZE_TOTAL_POWER),
            List.of(
                row(0, Status.OPTIMAL, 1), row(1, Status.FEASIBLE, 1.5),
                row(0, Status.OPTIMAL, 2), row(1, Status.FEASIBLE, 2.2),
                row(0, Status.OPTIMAL, 6), row(1, Status.UNKNOWN, NONE),
                row(0, Status.INFEASIBLE, NONE), row(1, Status.UNKNOWN, NONE)));
    assertThat(
            values(
                summary,
                0,
                "solved",
                "feasible_share",
                "infeasible_share",
                "mean_total_power",
                "median_total_power"))
        .containsExactly(3, 0.75, 0.25, 3, 2);
    assertThat(
            values(
                summary,
                1,
                "unknown",
                "infeasible",
                "infeasible_share",
                "paired",
                "mean_gap",
                "max_gap"))
        .containsExactly(new double[] {2, 0, 0, 2, 0.3, 0.5}, within(1e-12));
    // From scipy.stats: t.interval, which starts at -3.572411, and binomtest(3,
    // 4).proportion_ci(method="wilson").
    assertThat(
            values(
                summary,
                0,
                "total_power_ci_low",
                "total_power_ci_high",
                "feasible_share_ci_low",
                "feasible_share_ci_high"))
        .containsExactly(new double[] {0, 9.572411, 0.300642, 0.954413}, within(1e-6));
  }

  @Test
  void aSmallerMaximumIsAPositiveGap() throws IOException {
    Summary summary =
        summarize(
            outline(1, 1, 2, Objective.MAXIMIZE_RATE),
            List.of(row(0, Status.OPTIMAL, 8), row(1, Status.FEASIBLE, 6)));
    assertThat(summary.value(0, 1, "mean_gap")).isEqualTo(0.25);
  }

  @Test
  void aGapIsPositiveForTheWorseOfTwoNegativeValues() throws IOException {
    Summary summary =
        summarize(
            outline(1, 1, 2, Objective.MINIMIZE_TOTAL_POWER),
            List.of(row(0, Status.OPTIMAL, -8), row(1, Status.FEASIBLE, -6)));
    assertThat(summary.value(0, 1, "mean_gap")).isEqualTo(0.25);
  }

  @Test
  void theMedianOfAStreamTakesNegativeValues() throws IOException {
    assertThat(
            Median.ofStream(
                sink -> DoubleStream.of(3, -7.5, -0.0, -1e-300, -2, NONE, -9).forEach(sink)))
        .isEqualTo(-1);
  }

  @ParameterizedTest
  @CsvSource({"1,12.706205", "10,2.228139", "11,2.200985", "30,2.042272", "999,1.962341"})
  void studentQuantilesMatchSciPy(int freedom, double quantile) {
    assertThat(Moments.student975(freedom)).isCloseTo(quantile, within(1e-5));
  }

  @Test
  void thePapersSettingAgreesWithAnIndependentSimulation() throws IOException {
    List<double[]> reference;
    try (InputStream table = getClass().getResourceAsStream("/reference/monte-carlo-8x8.csv")) {
      reference =
          new String(table.readAllBytes(), UTF_8)
              .lines()
              .skip(1)
              .map(
                  line ->
                      Arrays.stream(line.split(",", -1)).mapToDouble(Double::parseDouble).toArray())
              .toList();
    }
    List<Problem> problems =
        reference.stream().map(line -> Studies.paperLink(line[0], line[1]).build()).toList();
    int trials = 10_000;
    Experiment experiment =
        Studies.experiment(problems, trial -> Channel.rayleigh(8, 8, 1, trial), trials, EXACT);
    Summary summary = summarize(experiment.outline(), Studies.rows(experiment, 2));
    assertThat(summary.total("unknown")).isZero();
    for (int point = 0; point < reference.size(); point++) {
      double[] line = reference.get(point);
      double share = summary.value(point, 0, "feasible_share");
      double pooled = (share + line[3]) / 2;
      // Both sides are samples of one size, so a difference has √2 times the standard error.
      double allowed = 3.5 * Math.sqrt(2);
      assertThat(share)
          .isCloseTo(line[3], within(allowed * Math.sqrt(pooled * (1 - pooled) / trials)));
      assertThat(summary.value(point, 0, "mean_total_power"))
          .isCloseTo(line[4], within(allowed * line[5]));
    }
  }

  private Summary summarize(Outline outline, List<Row> rows) throws IOException {
    try (Summarizer summarizer = new Summarizer(outline, folder.resolve("scratch"))) {
      for (Row row : rows) {
        summarizer.add(row);
      }
      return summarizer.finish();
    }
  }

  private static Row row(int strategy, Status status, double value) {
    return new Row(
        1,
        0,
        strategy,
        new Measured(
            status,
            new double[] {value, NONE, value, value, NONE, 1},
            StopReason.COMPLETED,
            "",
            false));
  }

  private static double[] values(Summary summary, int strategy, String... columns) {
    return Arrays.stream(columns)
        .mapToDouble(column -> summary.value(0, strategy, column))
        .toArray();
  }
}
