package io.swipt.internal.plot;

import io.swipt.internal.study.PlotStyle;
import io.swipt.internal.text.RichText;
import java.util.List;

/**
 * A line chart, which {@link ImageFormat} draws. Its texts may hold {@linkplain RichText formulas}.
 *
 * @param title empty for none
 */
public record LineChart(String title, Axis x, Axis y, List<Curve> curves, PlotStyle style) {
  public LineChart(String title, Axis x, Axis y, List<Curve> curves) {
    this(title, x, y, curves, PlotStyle.USUAL);
  }

  /**
   * An axis.
   *
   * @param unit shown in brackets, or empty; W and s take a prefix that suits the values
   * @param categories the names of the positions 0, 1, 2, …, or none for a numeric axis
   */
  public record Axis(String label, String unit, boolean logarithmic, List<String> categories) {
    public static Axis linear(String label, String unit) {
      return new Axis(label, unit, false, List.of());
    }

    public static Axis logarithmic(String label, String unit) {
      return new Axis(label, unit, true, List.of());
    }

    boolean canShow(double value) {
      return Double.isFinite(value) && (!logarithmic || value > 0);
    }
  }

  /** A line through points, in order. It breaks at a point that the axes cannot show. */
  public record Curve(String label, List<Point> points) {}

  /** A point and the ends of its error bar, which are NaN if it has none. */
  public record Point(double x, double y, double low, double high) {
    public static Point at(double x, double y) {
      return new Point(x, y, Double.NaN, Double.NaN);
    }
  }

  boolean canShow(Point point) {
    return x.canShow(point.x()) && y.canShow(point.y());
  }
}
