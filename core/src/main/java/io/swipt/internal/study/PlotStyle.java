package io.swipt.internal.study;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * How a plot looks.
 *
 * @param legend texts for the curves, the strategies or the quantities, or one for all, or none
 */
public record PlotStyle(List<String> legend, Position position, Limits x, Limits y, Size size) {
  public static final PlotStyle USUAL =
      new PlotStyle(List.of(), Position.BEST, Limits.FITTED, Limits.FITTED, Size.SCREEN);

  /** An option of a plot that takes a value. */
  public enum Setting {
    LEGEND("[\"Proposed\", \"Baseline\"]"),
    LEGEND_POSITION("top_left"),
    X_LIMITS("0..10"),
    Y_LIMITS("0..10"),
    SIZE("ieee_column"),
    FONT_SIZE("9");

    private final String example;

    Setting(String example) {
      this.example = example;
    }

    public String example() {
      return example;
    }
  }

  /** Where the legend goes. */
  public enum Position {
    BEST,
    TOP_LEFT,
    TOP_RIGHT,
    BOTTOM_LEFT,
    BOTTOM_RIGHT,
    TOP,
    BOTTOM,
    LEFT,
    RIGHT,
    ABOVE,
    BELOW,
    BESIDE,
    NONE
  }

  /** The ends of an axis. One that is infinite is fitted to the values. */
  public record Limits(double low, double high) {
    public static final Limits FITTED =
        new Limits(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** The size of a whole picture and of its text, in points of 1/72 inch. */
  public record Size(double width, double height, double text) {
    public static final Size SCREEN = new Size(640, 440, 16);

    /** IEEE's journals have columns of 3.5 inches, on a page of 7.16. */
    public static final Map<String, Size> PRESETS =
        new TreeMap<>(
            Map.of(
                "ieee_column", new Size(252, 180, 8),
                "ieee_page", new Size(515.5, 216, 8),
                "screen", SCREEN));
  }
}
