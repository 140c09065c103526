package io.swipt.internal.plot;

import io.swipt.InvalidInputException;
import io.swipt.internal.study.Plot;
import io.swipt.internal.study.PlotStyle;
import io.swipt.internal.study.PlotStyle.Position;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Where the parts of a chart go. Lengths are in units of the text's size, and y points down. The
 * picture has the size that was asked for, unless that would leave its frame too little room.
 */
final class ChartLayout {
  static final double MARGIN = 0.3;
  static final double GAP = 0.4;

  private static final double SMALLEST_FRAME_SHARE = 0.45;

  /** A tick with its label, which is empty for a minor one. */
  record Tick(Scale.Tick tick, Lettering label) {}

  final LineChart chart;
  final Scale x;
  final Scale y;
  final List<Trace> traces;
  final Legend legend;
  final Position place;
  final Lettering title;
  final Lettering xTitle;
  final Lettering yTitle;
  final List<Tick> xTicks;
  final List<Tick> yTicks;
  final Rectangle2D frame;
  final double width;
  final double height;

  /** Throws {@link InvalidInputException} if the chart is empty or too crowded. */
  static ChartLayout of(LineChart chart) {
    // Java decides at the first colour whether to use a display.
    System.setProperty("java.awt.headless", "true");
    List<LineChart.Point> shown =
        chart.curves().stream()
            .flatMap(curve -> curve.points().stream())
            .filter(chart::canShow)
            .toList();
    if (shown.isEmpty()) {
      throw new InvalidInputException("it has no value that its axes can show");
    }
    checkCurveCount(chart.curves().size());
    PlotStyle style = chart.style();
    Scale x =
        new Scale(
            chart.x(),
            style.x(),
            chart.curves().stream()
                .flatMap(curve -> curve.points().stream())
                .mapToDouble(LineChart.Point::x)
                .filter(chart.x()::canShow)
                .toArray());
    Scale y =
        new Scale(
            chart.y(),
            style.y(),
            Optional.of(heights(shown, style.x()))
                .filter(seen -> seen.length > 0)
                .orElseGet(() -> heights(shown, PlotStyle.Limits.FITTED)));
    List<Trace> traces =
        IntStream.range(0, chart.curves().size())
            .mapToObj(index -> Trace.of(chart, index, x, y))
            .toList();
    if (traces.stream().allMatch(Trace::isEmpty)) {
      throw new InvalidInputException("it has no value within its limits");
    }
    boolean unlabelled = traces.stream().allMatch(trace -> trace.label().isBlank());
    ChartLayout layout =
        new ChartLayout(chart, x, y, traces, unlabelled ? Position.NONE : style.position());
    return layout.place == Position.BEST
        ? new ChartLayout(
            chart,
            x,
            y,
            traces,
            layout.legend.freePlace(layout.frame.getWidth(), layout.frame.getHeight()))
        : layout;
  }

  static void checkCurveCount(int curves) {
    if (curves > Plot.MOST_CURVES) {
      throw new InvalidInputException(
          "it has " + curves + " curves, and a plot holds " + Plot.MOST_CURVES);
    }
  }

  private static double[] heights(List<LineChart.Point> points, PlotStyle.Limits across) {
    return points.stream()
        .filter(point -> point.x() >= across.low() && point.x() <= across.high())
        .flatMapToDouble(point -> DoubleStream.of(point.y(), point.low(), point.high()))
        .toArray();
  }

  private ChartLayout(LineChart chart, Scale x, Scale y, List<Trace> traces, Position place) {
    this.chart = chart;
    this.x = x;
    this.y = y;
    this.traces = traces;
    this.place = place;
    double askedWidth = chart.style().size().width() / em();
    double askedHeight = chart.style().size().height() / em();
    double room = askedWidth - 2 * MARGIN;
    boolean isRow = place == Position.ABOVE || place == Position.BELOW;
    Legend column = Legend.of(traces, isRow || place == Position.BEST ? room : 0.8 * room);
    legend = isRow ? column.across(room) : column;
    title = Typesetter.set(chart.title()).scaled(1.1).within(room);
    Lettering across = Typesetter.set(x.title());

    double top =
        MARGIN + 0.3 + band(title.height()) + band(place == Position.ABOVE ? legend.height() : 0);
    double bottom =
        MARGIN
            + band(1.2)
            + band(across.height())
            + band(place == Position.BELOW ? legend.height() : 0);
    double frameHeight =
        Math.max(askedHeight - top - bottom, Math.max(4, SMALLEST_FRAME_SHARE * askedHeight));
    height =
        Math.max(
            top + frameHeight + bottom,
            place == Position.BESIDE ? top + legend.height() + MARGIN : 0);
    yTitle =
        Typesetter.set(y.title())
            .within(frameHeight + 2 * (Math.min(top, bottom) - MARGIN) + bottom / 2);
    yTicks = ticks(y, Math.min(0.2, 2.2 / frameHeight));

    double left = MARGIN + band(yTitle.height()) + band(widest(yTicks));
    double beside = band(place == Position.BESIDE ? legend.width() : 0);
    double frameWidth =
        Math.max(
            askedWidth - left - MARGIN - beside, Math.max(4, SMALLEST_FRAME_SHARE * askedWidth));
    xTicks = spacedTicks(frameWidth);
    double overhang =
        xTicks.stream()
            .mapToDouble(own -> own.label.width() / 2 - (1 - own.tick.position()) * frameWidth)
            .max()
            .orElse(0);
    frame = new Rectangle2D.Double(left, top, frameWidth - Math.max(0.2, overhang), frameHeight);
    width = left + frameWidth + beside + MARGIN;
    xTitle = across.within(frame.getWidth());
  }

  /** Returns the size of the text, in points. */
  double em() {
    return chart.style().size().text();
  }

  private static double band(double size) {
    return size == 0 ? 0 : size + GAP;
  }

  private List<Tick> spacedTicks(double frameWidth) {
    int names = chart.x().categories().size();
    if (names > 0) {
      List<Tick> all = ticks(x, 0);
      double factor = Math.min(1, 0.92 * frameWidth / names / widest(all));
      return all.stream().map(own -> new Tick(own.tick, own.label.scaled(factor))).toList();
    }
    List<Tick> close = ticks(x, Math.min(0.2, 2.8 / frameWidth));
    return widest(close) < 2 ? close : ticks(x, Math.min(0.3, (widest(close) + 1) / frameWidth));
  }

  private static List<Tick> ticks(Scale scale, double spacing) {
    return scale.ticks(spacing).stream()
        .map(tick -> new Tick(tick, Typesetter.set(tick.label())))
        .toList();
  }

  private static double widest(List<Tick> ticks) {
    return ticks.stream().mapToDouble(tick -> tick.label.width()).max().orElse(0);
  }

  /** Returns the place of positions on the two axes. */
  Point2D at(double across, double up) {
    return new Point2D.Double(
        frame.getX() + across * frame.getWidth(), frame.getMaxY() - up * frame.getHeight());
  }

  /** Returns where something starts that is centred on the frame, as far as the picture allows. */
  double centred(double length) {
    return Math.min(frame.getCenterX() - length / 2, width - MARGIN - length);
  }

  Rectangle2D legendBox() {
    double across = legend.width();
    double down = legend.height();
    double inset = Legend.CLEARANCE;
    return switch (place) {
      case ABOVE ->
          new Rectangle2D.Double(centred(across), frame.getY() - GAP - down, across, down);
      case BELOW -> new Rectangle2D.Double(centred(across), height - MARGIN - down, across, down);
      case BESIDE -> new Rectangle2D.Double(width - MARGIN - across, frame.getY(), across, down);
      default ->
          new Rectangle2D.Double(
              frame.getX()
                  + inset
                  + Legend.rightward(place) * (frame.getWidth() - across - 2 * inset),
              frame.getY()
                  + inset
                  + (1 - Legend.upward(place)) * (frame.getHeight() - down - 2 * inset),
              across,
              down);
    };
  }

  /** Returns whether an error bar is long enough to show beside its marker. */
  boolean showsBar(Trace.Mark mark) {
    return mark.hasBar() && (mark.high() - mark.low()) * frame.getHeight() > 0.5;
  }
}
