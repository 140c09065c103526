package io.swipt.internal.results;

import io.swipt.internal.plot.LineChart;
import java.util.ArrayList;
import java.util.List;

/** Writes what a plot shows as CSV, in the units of its axes. */
final class PlotData {
  private PlotData() {}

  static String csv(LineChart chart) {
    List<List<String>> records = new ArrayList<>();
    records.add(List.of("curve", "x", "y", "y_low", "y_high"));
    List<String> categories = chart.x().categories();
    for (LineChart.Curve curve : chart.curves()) {
      for (LineChart.Point point : curve.points()) {
        records.add(
            List.of(
                Cells.text(curve.label()),
                categories.isEmpty()
                    ? Cells.number(point.x())
                    : Cells.text(categories.get((int) point.x())),
                Cells.number(point.y()),
                Cells.number(point.low()),
                Cells.number(point.high())));
      }
    }
    return Cells.lines(records);
  }
}
