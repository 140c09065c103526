package io.swipt.internal.plot;

import io.swipt.internal.study.PlotStyle;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** The curves' labels in rows and columns. Its lengths are in units of the text's size. */
record Legend(List<Trace> traces, List<Lettering> labels, int columns) {
  static final double PADDING = 0.45;
  static final double SAMPLE = 2.4;

  /** The distance to the frame, and the least to any curve. */
  static final double CLEARANCE = 0.5;

  private static final List<PlotStyle.Position> PREFERRED =
      List.of(
          PlotStyle.Position.TOP_LEFT,
          PlotStyle.Position.TOP_RIGHT,
          PlotStyle.Position.BOTTOM_RIGHT,
          PlotStyle.Position.BOTTOM_LEFT,
          PlotStyle.Position.RIGHT,
          PlotStyle.Position.LEFT,
          PlotStyle.Position.TOP,
          PlotStyle.Position.BOTTOM);

  /** Returns one column, whose labels are shrunk to fit a width. */
  static Legend of(List<Trace> traces, double room) {
    double text = Math.max(1, room - SAMPLE - 3 * PADDING);
    return new Legend(
        traces,
        traces.stream().map(trace -> Typesetter.set(trace.label()).within(text)).toList(),
        1);
  }

  /** Returns it in as few rows as a width allows. */
  Legend across(double room) {
    for (int count = labels.size(); count > 1; count--) {
      int rows = (labels.size() + count - 1) / count;
      Legend wide = new Legend(traces, labels, (labels.size() + rows - 1) / rows);
      if (wide.width() <= room) {
        return wide;
      }
    }
    return this;
  }

  double rowHeight() {
    return 0.25 + labels.stream().mapToDouble(Lettering::height).max().orElse(1);
  }

  /** Returns where a column starts. The entries run along the rows. */
  double start(int column) {
    double start = PADDING;
    for (int before = 0; before < column; before++) {
      double widest = 0;
      for (int entry = before; entry < labels.size(); entry += columns) {
        widest = Math.max(widest, labels.get(entry).width());
      }
      start += SAMPLE + widest + 3 * PADDING;
    }
    return start;
  }

  double width() {
    return start(columns) - PADDING;
  }

  double height() {
    return rowHeight() * Math.ceil((double) labels.size() / columns) + PADDING;
  }

  /** Returns a place inside a frame that no curve crosses, or else the one below it. */
  PlotStyle.Position freePlace(double frameWidth, double frameHeight) {
    double across = (width() + 2 * CLEARANCE) / frameWidth;
    double down = (height() + 2 * CLEARANCE) / frameHeight;
    for (PlotStyle.Position place : PREFERRED) {
      Rectangle2D area =
          new Rectangle2D.Double(
              rightward(place) * (1 - across), upward(place) * (1 - down), across, down);
      if (across < 1 && down < 1 && traces.stream().noneMatch(trace -> trace.crosses(area))) {
        return place;
      }
    }
    return PlotStyle.Position.BELOW;
  }

  /** Returns 0 for a place at the left, 1 at the right, and ½ between. */
  static double rightward(PlotStyle.Position place) {
    return switch (place) {
      case TOP_LEFT, LEFT, BOTTOM_LEFT -> 0;
      case TOP_RIGHT, RIGHT, BOTTOM_RIGHT -> 1;
      default -> 0.5;
    };
  }

  static double upward(PlotStyle.Position place) {
    return switch (place) {
      case BOTTOM_LEFT, BOTTOM, BOTTOM_RIGHT -> 0;
      case TOP_LEFT, TOP, TOP_RIGHT -> 1;
      default -> 0.5;
    };
  }
}
