package io.swipt.internal.plot;

import io.swipt.InvalidInputException;
import io.swipt.internal.plot.LineChart.Curve;
import io.swipt.internal.plot.LineChart.Point;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.AxesChartStyler.TextAlignment;
import org.knowm.xchart.style.Styler.LegendPosition;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Lays a chart out with XChart, for one column of a journal. */
final class ChartLayout {
  private static final int WIDTH = 640;
  private static final int HEIGHT = 440;
  private static final int MOST_MARKERS = 25;
  private static final float TEXT_SIZE = 16;

  private final LineChart chart;
  private final Font font;
  private final Scale x;
  private final Scale y;
  private final XYChart drawing;

  private ChartLayout(LineChart chart, Font font, List<Point> shown) {
    this.chart = chart;
    this.font = font.deriveFont(TEXT_SIZE);
    x = new Scale(chart.x(), shown.stream().mapToDouble(Point::x).summaryStatistics());
    y =
        new Scale(
            chart.y(),
            shown.stream()
                .flatMapToDouble(point -> DoubleStream.of(point.y(), point.low(), point.high()))
                .filter(chart.y()::canShow)
                .summaryStatistics());
    Legend legend = Legend.place(chart, x, y, this.font, WIDTH, HEIGHT);
    int width = WIDTH + (legend.position() == LegendPosition.OutsideE ? legend.width() : 0);
    drawing =
        new XYChart(
            Math.max(width, legend.leastChartWidth()), Math.max(HEIGHT, legend.height() + 80));
    drawing.getStyler().setLegendPosition(legend.position()).setLegendVisible(legend.height() > 0);
  }

  static XYChart of(LineChart chart, Font font) {
    List<Point> shown =
        chart.curves().stream()
            .flatMap(curve -> curve.points().stream())
            .filter(chart::canShow)
            .toList();
    if (shown.isEmpty()) {
      throw new InvalidInputException("it has no value that its axes can show");
    }
    if (chart.curves().size() > CurveStyle.COUNT) {
      throw new InvalidInputException(
          "it has " + chart.curves().size() + " curves, and a plot holds " + CurveStyle.COUNT);
    }
    ChartLayout layout = new ChartLayout(chart, font, shown);
    layout.styleFrame();
    layout.styleAxes();
    for (int index = 0; index < chart.curves().size(); index++) {
      layout.add(chart.curves().get(index), index);
    }
    layout.askForRoundTicks();
    return layout.drawing;
  }

  private void styleFrame() {
    drawing.setTitle(chart.title());
    XYStyler style = drawing.getStyler();
    style.setLocale(Locale.ROOT);
    style.setChartBackgroundColor(Color.WHITE).setChartPadding(12);
    style
        .setChartTitleVisible(!chart.title().isBlank())
        .setChartTitleFont(fitted(chart.title(), WIDTH - 110));
    style.setPlotBorderColor(Color.BLACK).setPlotContentSize(Legend.CONTENT_SHARE);
    style.setPlotGridLinesColor(new Color(0xe2e2e2)).setPlotGridLinesStroke(new BasicStroke(0.7f));
    style.setPlotTicksMarksVisible(false).setPlotMargin(0);
    style.setMarkerSize(9);
    style.setLegendFont(font).setLegendBorderColor(Color.GRAY);
    style.setLegendPadding(Legend.PADDING).setLegendSeriesLineLength(Legend.LINE_LENGTH);
  }

  private void styleAxes() {
    drawing.setXAxisTitle(x.title());
    drawing.setYAxisTitle(y.title());
    XYStyler style = drawing.getStyler();
    Font xFont = fitted(x.title(), WIDTH - 110);
    Font yFont = fitted(y.title(), HEIGHT - 90);
    style.setAxisTitleFont(xFont.getSize2D() < yFont.getSize2D() ? xFont : yFont);
    style.setAxisTickLabelsFont(font).setAxisTicksLineVisible(false).setAxisTickMarkLength(4);
    style.setAxisTickMarksColor(Color.BLACK).setAxisTickPadding(6);
    style.setYAxisLabelAlignment(TextAlignment.Right);
    style.setXAxisMin(x.lowest).setXAxisMax(x.highest).setYAxisMin(y.lowest).setYAxisMax(y.highest);
    style.setXAxisLogarithmic(chart.x().logarithmic()).setYAxisLogarithmic(chart.y().logarithmic());
    style.setXAxisLogarithmicDecadeOnly(x.showsDecadesOnly());
    style.setYAxisLogarithmicDecadeOnly(y.showsDecadesOnly());
    style.setXAxisTickLabelsFormattingFunction(x::tickLabel);
    style.setYAxisTickLabelsFormattingFunction(y::tickLabel);
  }

  /** XChart puts a tick at each of evenly spaced values, however many, unless one is uneven. */
  private void askForRoundTicks() {

    addSeries(
        List.of(Point.at(x.uneven(), y.uneven())),
        point -> DoubleStream.of(point.y()),
        Color.WHITE,
        SeriesLines.NONE,
        SeriesMarkers.NONE);
  }

  private Font fitted(String text, int room) {
    Font large = font.deriveFont(TEXT_SIZE + 1);
    double excess = Math.max(1, Typeface.width(text, large) / room);
    return large.deriveFont((float) (large.getSize2D() / excess));
  }

  /** XChart's error bars are symmetric and its markers never thin out, so each is a series. */
  private void add(Curve curve, int index) {
    CurveStyle style = CurveStyle.of(index);
    List<Point> points =
        curve.points().stream().filter(point -> chart.x().canShow(point.x())).toList();
    if (points.stream().noneMatch(chart::canShow)) {
      return;
    }
    boolean joined = chart.x().categories().isEmpty();
    BasicStroke line = joined ? style.line() : SeriesLines.NONE;
    int stride = joined ? (points.size() + MOST_MARKERS - 1) / MOST_MARKERS : 1;
    List<Point> marked =
        IntStream.range(0, points.size())
            .filter(i -> i % stride == 0 || !isShown(points, i - 1) || !isShown(points, i + 1))
            .mapToObj(points::get)
            .toList();
    addSeries(marked, this::errorBar, style.color(), CurveStyle.THIN, CurveStyle.CAP);
    addSeries(points, point -> DoubleStream.of(point.y()), style.color(), line, SeriesMarkers.NONE);
    // Gaps between the markers keep this series' line out of the plot, but not out of the legend.
    addSeries(
            marked,
            point -> DoubleStream.of(point.y(), Double.NaN),
            style.color(),
            line,
            style.marker())
        .setLabel(curve.label().isBlank() ? " " : curve.label().replace('\n', ' '))
        .setShowInLegend(true);
  }

  private boolean isShown(List<Point> points, int index) {
    return index >= 0 && index < points.size() && chart.canShow(points.get(index));
  }

  /** Leaves out a bar that its marker would hide. */
  private DoubleStream errorBar(Point point) {
    double low = chart.y().canShow(point.low()) ? point.low() : y.unscaled(y.lowest);
    double length = y.position(y.scaled(point.high())) - y.position(y.scaled(low));
    return chart.canShow(point) && length * HEIGHT > 2
        ? DoubleStream.of(low, point.high(), Double.NaN)
        : DoubleStream.of(Double.NaN);
  }

  private XYSeries addSeries(
      List<Point> points,
      Function<Point, DoubleStream> heights,
      Color color,
      BasicStroke line,
      Marker marker) {
    double[] xs =
        points.stream()
            .flatMapToDouble(point -> heights.apply(point).map(height -> x.scaled(point.x())))
            .toArray();
    double[] ys =
        points.stream()
            .flatMapToDouble(heights)
            .map(height -> chart.y().canShow(height) ? y.scaled(height) : Double.NaN)
            .toArray();
    XYSeries series = drawing.addSeries("series " + drawing.getSeriesCollection().size(), xs, ys);
    series.setMarker(marker).setMarkerColor(color).setLineStyle(line).setLineColor(color);
    series.setShowInLegend(false);
    return series;
  }
}
