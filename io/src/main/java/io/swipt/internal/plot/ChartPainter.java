package io.swipt.internal.plot;

import io.swipt.internal.study.PlotStyle;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** Paints a chart that is laid out, in points. */
final class ChartPainter {
  private static final Color GRID = new Color(0xdcdcdc);
  private static final Color MINOR_GRID = new Color(0xf0f0f0);
  private static final double HAIR = 0.06;

  /** How far below the middle of a digit its baseline lies. */
  private static final double MIDDLE = 0.35;

  private final ChartLayout layout;
  private final Graphics2D graphics;
  private final AffineTransform toPoints;

  ChartPainter(ChartLayout layout, Graphics2D graphics) {
    this.layout = layout;
    this.graphics = graphics;
    toPoints = AffineTransform.getScaleInstance(layout.em(), layout.em());
  }

  void paint() {
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    fill(new Rectangle2D.Double(0, 0, layout.width + 1, layout.height + 1), Color.WHITE);
    paintTicks();
    stroke(layout.frame, Color.BLACK, HAIR);
    paintTitles();
    layout.traces.forEach(this::paintTrace);
    if (layout.place != PlotStyle.Position.NONE) {
      paintLegend(layout.legend, layout.legendBox());
    }
  }

  private void paintTicks() {
    Rectangle2D frame = layout.frame;
    for (ChartLayout.Tick own : layout.xTicks) {
      double across = layout.at(own.tick().position(), 0).getX();
      paintGridLine(new Line2D.Double(across, frame.getMaxY(), across, frame.getY()), own);
      write(own.label(), across - own.label().width() / 2, frame.getMaxY() + ChartLayout.GAP + 0.9);
    }
    for (ChartLayout.Tick own : layout.yTicks) {
      double down = layout.at(0, own.tick().position()).getY();
      paintGridLine(new Line2D.Double(frame.getX(), down, frame.getMaxX(), down), own);
      write(own.label(), frame.getX() - ChartLayout.GAP - own.label().width(), down + MIDDLE);
    }
  }

  /** Paints a line across the frame, and the tick at its start. */
  private void paintGridLine(Line2D line, ChartLayout.Tick own) {
    boolean major = !own.tick().label().isEmpty();
    stroke(line, major ? GRID : MINOR_GRID, 0.75 * HAIR);
    double length = major ? 0.35 : 0.2;
    double endX = line.getX1() + length * Math.signum(line.getX2() - line.getX1());
    double endY = line.getY1() + length * Math.signum(line.getY2() - line.getY1());
    stroke(new Line2D.Double(line.getX1(), line.getY1(), endX, endY), Color.BLACK, HAIR);
  }

  private void paintTitles() {
    Rectangle2D frame = layout.frame;
    write(
        layout.title,
        layout.centred(layout.title.width()),
        ChartLayout.MARGIN + layout.title.ascent());
    write(
        layout.xTitle,
        layout.centred(layout.xTitle.width()),
        frame.getMaxY() + 2 * ChartLayout.GAP + 1.2 + layout.xTitle.ascent());
    Lettering upright = layout.yTitle;
    AffineTransform turn =
        AffineTransform.getTranslateInstance(
            ChartLayout.MARGIN + upright.ascent(),
            Math.max(
                frame.getCenterY() + upright.width() / 2, ChartLayout.MARGIN + upright.width()));
    turn.quadrantRotate(-1);
    fill(turn.createTransformedShape(upright.outline()), Color.BLACK);
  }

  private void paintTrace(Trace trace) {
    Path2D.Double path = new Path2D.Double();
    for (List<Point2D> line : trace.lines()) {
      for (int i = 0; i < line.size(); i++) {
        Point2D place = layout.at(line.get(i).getX(), line.get(i).getY());
        if (i == 0) {
          path.moveTo(place.getX(), place.getY());
        } else {
          path.lineTo(place.getX(), place.getY());
        }
      }
    }
    paintLine(path, trace.style());
    for (Trace.Mark mark : trace.marks()) {
      if (layout.showsBar(mark)) {
        paintBar(
            layout.at(mark.x(), mark.low()),
            layout.at(mark.x(), mark.high()),
            mark,
            trace.style().color());
      }
      paintMarker(layout.at(mark.x(), mark.y()), trace.style());
    }
  }

  /** An end that the frame has cut off gets no cap. */
  private void paintBar(Point2D low, Point2D high, Trace.Mark mark, Color color) {
    Path2D.Double bar = new Path2D.Double(new Line2D.Double(low, high));
    for (Point2D end : List.of(low, high)) {
      if (end.equals(low) ? mark.low() > 0 : mark.high() < 1) {
        bar.append(
            new Line2D.Double(end.getX() - 0.22, end.getY(), end.getX() + 0.22, end.getY()), false);
      }
    }
    stroke(bar, color, HAIR);
  }

  private void paintLine(Shape line, CurveStyle style) {
    graphics.setColor(style.color());
    graphics.setStroke(style.line(layout.em()));
    graphics.draw(toPoints.createTransformedShape(line));
  }

  private void paintMarker(Point2D place, CurveStyle style) {
    Shape outline = style.outline(place.getX(), place.getY());
    if (style.filled()) {
      fill(outline, style.color());
    } else {
      stroke(outline, style.color(), 1.35 * HAIR);
    }
  }

  private void paintLegend(Legend legend, Rectangle2D box) {
    fill(box, Color.WHITE);
    stroke(box, Color.GRAY, 0.75 * HAIR);
    for (int entry = 0; entry < legend.labels().size(); entry++) {
      int row = entry / legend.columns();
      double left = box.getX() + legend.start(entry % legend.columns());
      double middle = box.getY() + Legend.PADDING / 2 + (row + 0.5) * legend.rowHeight();
      CurveStyle style = legend.traces().get(entry).style();
      if (layout.chart.x().categories().isEmpty()) {
        paintLine(new Line2D.Double(left, middle, left + Legend.SAMPLE, middle), style);
      }
      paintMarker(new Point2D.Double(left + Legend.SAMPLE / 2, middle), style);
      write(legend.labels().get(entry), left + Legend.SAMPLE + Legend.PADDING, middle + 0.3);
    }
  }

  private void write(Lettering text, double left, double baseline) {
    if (text.width() > 0) {
      fill(
          AffineTransform.getTranslateInstance(left, baseline)
              .createTransformedShape(text.outline()),
          Color.BLACK);
    }
  }

  private void fill(Shape shape, Color color) {
    graphics.setColor(color);
    graphics.fill(toPoints.createTransformedShape(shape));
  }

  private void stroke(Shape shape, Color color, double width) {
    graphics.setColor(color);
    graphics.setStroke(
        new BasicStroke(
            (float) (width * layout.em()), BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER));
    graphics.draw(toPoints.createTransformedShape(shape));
  }
}
