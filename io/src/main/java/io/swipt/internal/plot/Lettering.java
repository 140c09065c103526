package io.swipt.internal.plot;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/**
 * Text as outlines of size 1. It starts at the origin, on its baseline, and y points down.
 *
 * @param width how far it moves the next text along
 */
record Lettering(Shape outline, double width) {
  static final Lettering EMPTY = space(0);

  static Lettering space(double width) {
    return new Lettering(new Path2D.Double(), width);
  }

  /** Returns some pieces side by side. */
  static Lettering row(List<Lettering> pieces) {
    Path2D.Double row = new Path2D.Double(Path2D.WIND_NON_ZERO);
    double width = 0;
    for (Lettering piece : pieces) {
      row.append(
          piece.outline.getPathIterator(AffineTransform.getTranslateInstance(width, 0)), false);
      width = Math.max(width, width + piece.width);
    }
    return new Lettering(row, width);
  }

  Lettering then(Lettering next) {
    return with(next, width, 0);
  }

  /** Returns it with another whose origin lies at a place. */
  Lettering with(Lettering other, double x, double y) {
    Path2D.Double both = new Path2D.Double(Path2D.WIND_NON_ZERO);
    both.append(outline, false);
    both.append(other.outline.getPathIterator(AffineTransform.getTranslateInstance(x, y)), false);
    return new Lettering(both, Math.max(width, x + other.width));
  }

  Lettering scaled(double factor) {
    return new Lettering(
        AffineTransform.getScaleInstance(factor, factor).createTransformedShape(outline),
        width * factor);
  }

  /** Returns it shrunk to a width, if it is wider. */
  Lettering within(double room) {
    return width > room ? scaled(room / width) : this;
  }

  Rectangle2D bounds() {
    return outline.getBounds2D();
  }

  /** Returns its reach above the baseline, which is at least that of plain text. */
  double ascent() {
    return Math.max(0.75, -bounds().getMinY());
  }

  double descent() {
    return Math.max(0.25, bounds().getMaxY());
  }

  double height() {
    return width == 0 ? 0 : ascent() + descent();
  }
}
