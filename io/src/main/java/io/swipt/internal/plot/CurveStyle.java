package io.swipt.internal.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.stream.Stream;

/**
 * The look of one curve. Marker and dashes tell curves apart, so colour is never needed.
 *
 * @param dashes lengths on and off in turn, in units of the text's size
 */
record CurveStyle(Color color, List<Double> dashes, Marker marker, boolean filled) {
  static final double LINE_WIDTH = 0.11;

  /**
   * After Okabe and Ito's palette for colour-blind readers, without the colours too pale to print.
   */
  private static final List<Color> COLORS =
      Stream.of(0x0072b2, 0xd55e00, 0x009e73, 0x000000, 0xb5568c, 0xb87f00)
          .map(Color::new)
          .toList();

  private static final List<List<Double>> DASHES =
      List.of(List.of(), List.of(0.46, 0.23), List.of(0.12, 0.17), List.of(0.52, 0.17, 0.12, 0.17));

  /** A regular polygon, by its corners and the first corner's angle from the top. */
  enum Marker {
    CIRCLE(24, 0),
    SQUARE(4, 45),
    UP(3, 0),
    DIAMOND(4, 0),
    DOWN(3, 180),
    RIGHT(3, 90);

    final int corners;
    final int angle;

    Marker(int corners, int angle) {
      this.corners = corners;
      this.angle = angle;
    }
  }

  static CurveStyle of(int index) {
    int shape = index % COLORS.size();
    int round = index / COLORS.size();
    return new CurveStyle(
        COLORS.get(shape),
        DASHES.get((shape + round / 2) % DASHES.size()),
        Marker.values()[shape],
        (shape + round) % 2 == 0);
  }

  BasicStroke line(double em) {
    float[] lengths = new float[dashes.size()];
    for (int i = 0; i < lengths.length; i++) {
      lengths[i] = (float) (em * dashes.get(i));
    }
    return new BasicStroke(
        (float) (LINE_WIDTH * em),
        BasicStroke.CAP_BUTT,
        BasicStroke.JOIN_ROUND,
        1,
        lengths.length == 0 ? null : lengths,
        0);
  }

  /** Hollow markers are a little larger, so that a curve that lies on another still shows. */
  double radius() {
    return (filled ? 0.24 : 0.29) / Math.sqrt(Math.cos(Math.PI / marker.corners));
  }

  Shape outline(double x, double y) {
    Path2D.Double path = new Path2D.Double();
    for (int corner = 0; corner < marker.corners; corner++) {
      double angle = Math.toRadians(marker.angle + 360.0 * corner / marker.corners);
      double cornerX = x + radius() * Math.sin(angle);
      double cornerY = y - radius() * Math.cos(angle);
      if (corner == 0) {
        path.moveTo(cornerX, cornerY);
      } else {
        path.lineTo(cornerX, cornerY);
      }
    }
    path.closePath();
    return path;
  }
}
