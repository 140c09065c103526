package io.swipt.internal.plot;

import io.swipt.internal.plot.LineChart.Curve;
import io.swipt.internal.plot.LineChart.Point;
import java.awt.Font;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.knowm.xchart.style.Styler.LegendPosition;

/** Where a legend goes: into a corner that no curve crosses, or else beside the plot. */
record Legend(LegendPosition position, int width, int height) {
  static final int PADDING = 9;
  static final int LINE_LENGTH = 40;

  /** The share of the plot's frame that the values span. */
  static final double CONTENT_SHARE = 0.93;

  /** Generous sizes of what surrounds the plot's frame, and of the space around a legend. */
  private static final int AXES_WIDTH = 110;

  private static final int AXES_HEIGHT = 90;
  private static final int CLEARANCE = 14;

  /** Returns a legend of no size if the curves have no labels. */
  static Legend place(LineChart chart, Scale x, Scale y, Font font, int width, int height) {
    List<Curve> curves = chart.curves();
    if (curves.stream().allMatch(curve -> curve.label().isBlank())) {
      return new Legend(LegendPosition.InsideNW, 0, 0);
    }
    double text =
        curves.stream().mapToDouble(curve -> Typeface.width(curve.label(), font)).max().orElse(0);
    int ownWidth = (int) text + LINE_LENGTH + 3 * PADDING;
    int ownHeight = curves.size() * (font.getSize() + PADDING) + PADDING;
    double across = (ownWidth + CLEARANCE) / (double) (width - AXES_WIDTH);
    double down = (ownHeight + CLEARANCE) / (double) (height - AXES_HEIGHT);
    List<LegendPosition> corners =
        List.of(
            LegendPosition.InsideSW, LegendPosition.InsideSE,
            LegendPosition.InsideNW, LegendPosition.InsideNE);
    for (int corner : new int[] {2, 3, 1, 0}) {
      Rectangle2D area =
          new Rectangle2D.Double(
              corner % 2 * (1 - across), corner < 2 ? 0 : 1 - down, across, down);
      if (across < 1
          && down < 1
          && curves.stream().noneMatch(curve -> crosses(curve, area, chart, x, y))) {
        return new Legend(corners.get(corner), ownWidth, ownHeight);
      }
    }
    return new Legend(LegendPosition.OutsideE, ownWidth, ownHeight);
  }

  /** XChart cuts short a label that takes more than 45% of the chart's width. */
  int leastChartWidth() {
    return (int) ((width - LINE_LENGTH) / 0.45);
  }

  private static boolean crosses(Curve curve, Rectangle2D area, LineChart chart, Scale x, Scale y) {
    Point previous = null;
    for (Point point : curve.points()) {
      if (!chart.canShow(point)) {
        previous = null;
        continue;
      }
      Point from = previous == null ? point : previous;
      double at = x.position(x.scaled(point.x()));
      Line2D segment =
          new Line2D.Double(
              x.position(x.scaled(from.x())),
              y.position(y.scaled(from.y())),
              at,
              y.position(y.scaled(point.y())));
      Line2D bar =
          new Line2D.Double(
              at, y.position(y.scaled(point.low())), at, y.position(y.scaled(point.high())));
      if (segment.intersects(area) || (chart.y().canShow(point.low()) && bar.intersects(area))) {
        return true;
      }
      previous = point;
    }
    return false;
  }
}
