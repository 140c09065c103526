package io.swipt.internal.plot;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;

/**
 * What is seen of a curve, in a frame that runs from 0 to 1 both ways.
 *
 * @param lines its unbroken stretches
 */
record Trace(String label, CurveStyle style, List<List<Point2D>> lines, List<Mark> marks) {
  private static final int MOST_MARKERS = 25;
  private static final int SPREAD_MARKERS = 8;

  /** Keeps a point that lies on the frame, but for rounding. */
  private static final double EDGE = 1e-9;

  /** A marker and the ends of its error bar, which are NaN if it has none. */
  record Mark(double x, double y, double low, double high) {
    boolean hasBar() {
      return high > low;
    }
  }

  static Trace of(LineChart chart, int index, Scale x, Scale y) {
    LineChart.Curve curve = chart.curves().get(index);
    boolean joined = chart.x().categories().isEmpty();
    List<List<Point2D>> lines = new ArrayList<>();
    List<Mark> marks = new ArrayList<>();
    Point2D previous = null;
    for (LineChart.Point point : curve.points()) {
      Point2D place =
          chart.canShow(point)
              ? new Point2D.Double(x.position(point.x()), y.position(point.y()))
              : null;
      if (place != null && previous != null && joined) {
        extend(lines, previous, place);
      }
      if (place != null && isInside(place.getX()) && isInside(place.getY())) {
        // An interval that a logarithm cannot reach runs off the axis.
        double low =
            Double.isNaN(point.high()) || chart.y().canShow(point.low())
                ? y.position(point.low())
                : 0;
        marks.add(
            new Mark(
                place.getX(),
                place.getY(),
                Math.max(0, low),
                Math.min(1, y.position(point.high()))));
      }
      previous = place;
    }
    boolean dense = joined && curve.points().size() > MOST_MARKERS;
    return new Trace(
        curve.label(), CurveStyle.of(index), lines, dense ? spread(marks, lines, index) : marks);
  }

  private static boolean isInside(double position) {
    return position >= -EDGE && position <= 1 + EDGE;
  }

  /** Adds the part of a segment that lies in the frame, by Liang and Barsky's method. */
  private static void extend(List<List<Point2D>> lines, Point2D from, Point2D to) {
    double[] starts = {from.getX(), from.getY()};
    double[] steps = {to.getX() - from.getX(), to.getY() - from.getY()};
    double enters = 0;
    double leaves = 1;
    for (int axis = 0; axis < 2; axis++) {
      if (steps[axis] != 0) {
        double atZero = (-EDGE - starts[axis]) / steps[axis];
        double atOne = (1 + EDGE - starts[axis]) / steps[axis];
        enters = Math.max(enters, Math.min(atZero, atOne));
        leaves = Math.min(leaves, Math.max(atZero, atOne));
      } else if (!isInside(starts[axis])) {
        return;
      }
    }
    if (!(enters <= leaves)) {
      return;
    }
    DoubleFunction<Point2D> at =
        share ->
            share == 1
                ? to
                : new Point2D.Double(starts[0] + share * steps[0], starts[1] + share * steps[1]);
    List<Point2D> last = lines.isEmpty() ? List.of() : lines.get(lines.size() - 1);
    if (last.isEmpty() || !last.get(last.size() - 1).equals(at.apply(enters))) {
      last = new ArrayList<>(List.of(at.apply(enters)));
      lines.add(last);
    }
    last.add(at.apply(leaves));
  }

  /** Keeps a few markers along the curve, at other places on each, and those that no line shows. */
  private static List<Mark> spread(List<Mark> marks, List<List<Point2D>> lines, int index) {
    double[] along = new double[marks.size()];
    for (int i = 1; i < along.length; i++) {
      Mark before = marks.get(i - 1);
      along[i] =
          along[i - 1] + Point2D.distance(before.x, before.y, marks.get(i).x, marks.get(i).y);
    }
    Set<Point2D> joined = lines.stream().flatMap(List::stream).collect(Collectors.toSet());
    double stride =
        along.length == 0 ? 0 : Math.max(0.02, along[along.length - 1] / SPREAD_MARKERS);
    double due = stride * (index % 3) / 3;
    List<Mark> kept = new ArrayList<>();
    for (int i = 0; i < along.length; i++) {
      Mark mark = marks.get(i);
      if (along[i] >= due || !joined.contains(new Point2D.Double(mark.x, mark.y))) {
        kept.add(mark);
        due = along[i] + stride;
      }
    }
    return kept;
  }

  boolean isEmpty() {
    return lines.isEmpty() && marks.isEmpty();
  }

  boolean crosses(Rectangle2D area) {
    for (List<Point2D> line : lines) {
      for (int i = 1; i < line.size(); i++) {
        if (new Line2D.Double(line.get(i - 1), line.get(i)).intersects(area)) {
          return true;
        }
      }
    }
    return marks.stream()
        .anyMatch(
            mark ->
                area.contains(mark.x, mark.y)
                    || (mark.hasBar() && area.intersectsLine(mark.x, mark.low, mark.x, mark.high)));
  }
}
