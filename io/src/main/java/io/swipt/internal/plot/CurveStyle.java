package io.swipt.internal.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.List;
import org.knowm.xchart.style.markers.Marker;

/** The look of one curve. Marker and dashes tell curves apart, so colour is never needed. */
record CurveStyle(Color color, BasicStroke line, Marker marker) {
  /**
   * After Okabe and Ito's palette for colour-blind readers, without the colours too pale to print.
   */
  private static final List<Color> COLORS =
      List.of(
          new Color(0x0072b2),
          new Color(0xd55e00),
          new Color(0x009e73),
          new Color(0x000000),
          new Color(0xb5568c),
          new Color(0xb87f00));

  private static final float[][] DASHES = {{}, {7, 3.5f}, {1.8f, 2.6f}, {8, 2.6f, 1.8f, 2.6f}};

  /** Corners and the first corner's angle from the top: circle, square, triangles, diamond. */
  private static final double[][] POLYGONS = {{24, 0}, {4, 45}, {3, 0}, {4, 0}, {3, 180}, {3, 90}};

  /** The number of styles that differ without colour. */
  static final int COUNT = 2 * POLYGONS.length * DASHES.length;

  static final BasicStroke THIN = new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER);

  /** Ends an error bar. */
  static final Marker CAP =
      new Marker() {
        @Override
        public void paint(Graphics2D graphics, double x, double y, int size) {
          graphics.setStroke(THIN);
          graphics.draw(new Line2D.Double(x - size / 2.5, y, x + size / 2.5, y));
        }
      };

  static CurveStyle of(int index) {
    int shape = index % POLYGONS.length;
    int round = index / POLYGONS.length;
    float[] dashes = DASHES[(shape + round / 2) % DASHES.length];
    BasicStroke line =
        new BasicStroke(
            1.7f,
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            dashes.length == 0 ? null : dashes,
            0);
    return new CurveStyle(COLORS.get(shape), line, new Polygon(shape, (shape + round) % 2 == 0));
  }

  /** Hollow markers are a little larger, so that a curve that lies on another still shows. */
  private static final class Polygon extends Marker {
    private final int shape;
    private final boolean filled;

    Polygon(int shape, boolean filled) {
      this.shape = shape;
      this.filled = filled;
    }

    @Override
    public void paint(Graphics2D graphics, double x, double y, int size) {
      Shape outline = outline(x, y, size * (filled ? 0.42 : 0.52));
      graphics.setStroke(new BasicStroke(1.3f));
      if (filled) {
        graphics.fill(outline);
      } else {
        graphics.draw(outline);
      }
    }

    private Shape outline(double x, double y, double innerRadius) {
      int corners = (int) POLYGONS[shape][0];
      double radius = innerRadius / Math.sqrt(Math.cos(Math.PI / corners));
      Path2D.Double path = new Path2D.Double();
      for (int corner = 0; corner < corners; corner++) {
        double angle = Math.toRadians(POLYGONS[shape][1] + 360.0 * corner / corners);
        double cornerX = x + radius * Math.sin(angle);
        double cornerY = y - radius * Math.cos(angle);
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
}
