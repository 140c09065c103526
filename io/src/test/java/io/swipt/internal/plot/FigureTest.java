package io.swipt.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swipt.Objective;
import io.swipt.Status;
import io.swipt.StopReason;
import io.swipt.internal.plot.LineChart.Curve;
import io.swipt.internal.plot.LineChart.Point;
import io.swipt.internal.study.Layout;
import io.swipt.internal.study.Measured;
import io.swipt.internal.study.Outline;
import io.swipt.internal.study.Plot;
import io.swipt.internal.study.PlotStyle;
import io.swipt.internal.study.Provenance;
import io.swipt.internal.study.Row;
import io.swipt.internal.study.Summarizer;
import io.swipt.internal.study.Sweep;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FigureTest {
  private static final List<Sweep> SWEEPS =
      List.of(
          new Sweep(
              "level", "dBm", List.of(Sweep.Value.number(1, 30), Sweep.Value.number(0.1, 20))),
          new Sweep(
              "scheme",
              "",
              List.of(Sweep.Value.word("spatial"), Sweep.Value.word("time_switching"))));

  @TempDir Path folder;

  @Test
  void curvesRunAlongTheSweepInItsOwnUnit() throws IOException {
    Figure figure = figure("mean_total_power", "level", List.of());
    assertThat(figure.chart().curves())
        .extracting(Curve::label)
        .containsExactly("spatial", "time_switching");
    assertThat(points(figure, 0)).extracting(Point::x).containsExactly(20.0, 30.0);
    assertThat(points(figure, 0)).extracting(Point::y).containsExactly(3.0, 1.0);
    assertThat(figure.chart().x().unit()).isEqualTo("dBm");
    assertThat(figure.chart().y().label()).isEqualTo("Mean total power, solved trials");
    assertThat(figure.caption()).contains("only the trials that were solved: as few as 2 of 3");
  }

  @Test
  void normalizingDividesMeansAndBarsByTheLargestMean() throws IOException {
    Figure figure = figure("mean_total_power", "level", List.of(), Plot.Flag.NORMALIZED);
    assertThat(points(figure, 0)).extracting(Point::y).containsExactly(0.75, 0.25);
    assertThat(points(figure, 1)).extracting(Point::y).containsExactly(1.0, 0.5);
    assertThat(points(figure, 1).get(0).high()).isCloseTo((4 + 12.7062 * 0.5) / 4, within(1e-5));
  }

  @Test
  void aRegionPlotsOneColumnAgainstAnother() throws IOException {
    Figure figure = figure("mean_rate", "mean_harvest", List.of("scheme"), Plot.Flag.DBM);
    assertThat(points(figure, 0).get(1).x()).isCloseTo(0, within(1e-9));
    assertThat(points(figure, 0).get(1).y()).isEqualTo(10);
    assertThat(figure.chart().x().unit()).isEqualTo("dBm");
  }

  @Test
  void wordsBecomeCategories() throws IOException {
    Figure figure = figure("feasible_share", "scheme", List.of("level"));
    assertThat(figure.chart().x().categories()).containsExactly("spatial", "time_switching");
    assertThat(figure.chart().curves())
        .extracting(Curve::label)
        .containsExactly("level = 30 dBm", "level = 20 dBm");
    assertThat(figure.caption()).contains("all 3 trials");
  }

  /** At point p, two trials spend p + 1 ∓ 0.5 and the third is infeasible. */
  private Figure figure(String y, String x, List<String> by, Plot.Flag... flags)
      throws IOException {
    Plot plot = new Plot(List.of(y), x, by, Set.of(flags), Map.of(), PlotStyle.USUAL);
    Outline outline =
        new Outline(
            "study",
            SWEEPS,
            3,
            1,
            List.of("exact"),
            Layout.ofProblem(Objective.MINIMIZE_TOTAL_POWER, true),
            List.of(plot),
            new Provenance("", "", Map.of()));
    try (Summarizer summarizer = new Summarizer(outline, folder.resolve("scratch"))) {
      for (int trial = 1; trial <= 3; trial++) {
        for (int point = 0; point < 4; point++) {
          double power = trial == 3 ? Double.NaN : point + trial - 0.5;
          Status status = trial == 3 ? Status.INFEASIBLE : Status.OPTIMAL;
          summarizer.add(
              new Row(
                  trial,
                  point,
                  0,
                  new Measured(
                      status,
                      new double[] {power, power, 10 * power, power / 1000, Double.NaN, 1},
                      StopReason.COMPLETED,
                      "",
                      false)));
        }
      }
      return Figure.of("figure", summarizer.finish(), plot);
    }
  }

  private static List<Point> points(Figure figure, int curve) {
    return figure.chart().curves().get(curve).points();
  }
}
