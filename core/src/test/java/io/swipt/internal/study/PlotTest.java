package io.swipt.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swipt.InvalidInputException;
import io.swipt.Objective;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlotTest {
  private static final Columns COLUMNS =
      new Columns(Layout.ofProblem(Objective.MINIMIZE_TOTAL_POWER, false));
  private static final List<Sweep> SWEEPS =
      List.of(Studies.sweep("bits", 2), Studies.sweep("harvest", 3));

  @Test
  void aCurveAgainstAColumnRunsAlongTheRemainingSweep() {
    assertThat(
            new Plot(
                    List.of("mean_rate"),
                    "mean_harvest",
                    List.of("bits"),
                    Set.of(),
                    Map.of(),
                    PlotStyle.USUAL)
                .along(SWEEPS))
        .isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "total_power,bits,harvest,not a column that can be plotted",
    "mean_rate,bit,harvest,neither swept nor a summary column",
    "mean_rate,bits,energy,is not swept",
    "mean_rate,bits,bits,after both",
    "mean_rate,mean_harvest,strategy,exactly one sweep",
    "mean_rate,bits,harvest,needs values above 0"
  })
  void aWrongPlotIsRefusedBeforeAnyTrialRuns(String y, String x, String by, String message) {
    assertThatThrownBy(
            () ->
                new Plot(
                        List.of(y),
                        x,
                        List.of(by),
                        Set.of(Plot.Flag.LOG_X),
                        Map.of(),
                        PlotStyle.USUAL)
                    .check(SWEEPS, COLUMNS))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void sweptNamesNeverRepeatAColumn() {
    assertThat(COLUMNS.trials(SWEEPS))
        .contains("rate", "achieved_harvest")
        .doesNotContain("harvest");
    assertThatThrownBy(() -> COLUMNS.checkSwept("status")).hasMessageContaining("cannot be swept");
    Columns ofModel =
        new Columns(
            Layout.ofModel(
                false, new TrialFigure.Reports(List.of("a", "achieved_a"), Set.of(), false)));
    assertThatThrownBy(() -> ofModel.checkSwept("a")).hasMessageContaining("cannot be swept");
  }
}
