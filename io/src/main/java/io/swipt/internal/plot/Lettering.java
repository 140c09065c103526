package io.swipt.internal.plot;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Text as outlines of size 1. It starts at the origin, on its baseline, and y points down. Moving
 * and scaling copy no outline, as a formula does both at each level of its nesting.
 *
 * @param width how far it moves the next text along
 */
record Lettering(List<Ink> inks, double width) {
  static final Lettering EMPTY = space(0);

  /** An outline, scaled and then moved. */
  record Ink(Shape outline, double size, double x, double y) {
    private Ink moved(double right, double down) {
      return new Ink(outline, size, x + right, y + down);
    }

    private Ink scaled(double factor) {
      return new Ink(outline, size * factor, x * factor, y * factor);
    }

    private AffineTransform placement() {
      return new AffineTransform(size, 0, 0, size, x, y);
    }

    private Rectangle2D bounds() {
      return placement().createTransformedShape(outline.getBounds2D()).getBounds2D();
    }
  }

  static Lettering of(Shape outline, double width) {
    return outline.getBounds2D().isEmpty()
        ? space(width)
        : new Lettering(List.of(new Ink(outline, 1, 0, 0)), width);
  }

  static Lettering space(double width) {
    return new Lettering(List.of(), width);
  }

  /** Returns some pieces side by side. */
  static Lettering row(List<Lettering> pieces) {
    List<Ink> row = new ArrayList<>();
    double width = 0;
    for (Lettering piece : pieces) {
      for (Ink ink : piece.inks) {
        row.add(ink.moved(width, 0));
      }
      width = Math.max(width, width + piece.width);
    }
    return new Lettering(row, width);
  }

  Lettering then(Lettering next) {
    return with(next, width, 0);
  }

  /** Returns it with another whose origin lies at a place. */
  Lettering with(Lettering other, double x, double y) {
    return new Lettering(
        Stream.concat(inks.stream(), other.inks.stream().map(ink -> ink.moved(x, y))).toList(),
        Math.max(width, x + other.width));
  }

  Lettering scaled(double factor) {
    return new Lettering(inks.stream().map(ink -> ink.scaled(factor)).toList(), width * factor);
  }

  /** Returns it shrunk to a width, if it is wider. */
  Lettering within(double room) {
    return width > room ? scaled(room / width) : this;
  }

  Shape outline() {
    Path2D.Double whole = new Path2D.Double(Path2D.WIND_NON_ZERO);
    inks.forEach(ink -> whole.append(ink.outline.getPathIterator(ink.placement()), false));
    return whole;
  }

  Rectangle2D bounds() {
    return inks.stream()
        .map(Ink::bounds)
        .reduce(Rectangle2D::createUnion)
        .orElseGet(Rectangle2D.Double::new);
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
