package io.swipt.internal.plot;

import io.swipt.internal.text.Numbers;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** An axis fitted to its values: its range, its multiple of the unit, and its tick labels. */
final class Scale {
  private static final List<String> PREFIXES = List.of("f", "p", "n", "µ", "m", "", "k");
  private static final int FEWEST_THOUSANDS = -5;

  private final LineChart.Axis axis;
  private final int thousands;
  final double lowest;
  final double highest;

  Scale(LineChart.Axis axis, DoubleSummaryStatistics values) {
    this.axis = axis;
    double size = Math.max(Math.abs(values.getMin()), Math.abs(values.getMax()));
    boolean plain = axis.logarithmic() || size == 0 || (size >= 0.01 && size < 1e5);
    thousands = plain ? 0 : (int) Math.floor(Math.log10(size) / 3);
    double low = scaled(values.getMin());
    double high = scaled(values.getMax());
    if (!axis.categories().isEmpty()) {
      low = -0.5;
      high = axis.categories().size() - 0.5;
    } else if (axis.logarithmic() && high < 2 * low) {
      low /= 1.5;
      high *= 1.5;
    } else if (high - low <= 1e-5 * Math.abs(high)) {
      // Values that differ only by rounding or a solver's gap should look level.
      double margin = high == 0 ? 1 : Math.abs(high) / 10;
      low -= margin;
      high += margin;
    }
    lowest = low;
    highest = high;
  }

  double scaled(double value) {
    return value / Math.pow(1000, thousands);
  }

  double unscaled(double value) {
    return value * Math.pow(1000, thousands);
  }

  /** Returns a value in the range that lies on no even grid. */
  double uneven() {
    return unscaled(lowest + (highest - lowest) / Math.PI);
  }

  /** Returns where a scaled value lies, from 0 at the lowest to 1 at the highest. */
  double position(double scaled) {
    return axis.logarithmic()
        ? Math.log(scaled / lowest) / Math.log(highest / lowest)
        : (scaled - lowest) / (highest - lowest);
  }

  String title() {
    String unit = axis.unit();
    int prefix = thousands - FEWEST_THOUSANDS;
    if ((unit.equals("W") || unit.equals("s")) && prefix >= 0 && prefix < PREFIXES.size()) {
      unit = PREFIXES.get(prefix) + unit;
    } else if (thousands != 0) {
      unit = ("× 1e" + 3 * thousands + " " + unit).strip();
    }
    return unit.isEmpty() ? axis.label() : axis.label() + " (" + unit + ")";
  }

  boolean showsDecadesOnly() {
    return axis.logarithmic() && highest / lowest > 300;
  }

  /** Returns a tick's label. XChart cannot draw an empty one, so a blank stands for none. */
  String tickLabel(double value) {
    if (!axis.categories().isEmpty()) {
      int index = (int) Math.rint(value);
      boolean named =
          Math.abs(value - index) < 1e-9 && index >= 0 && index < axis.categories().size();
      // XChart draws no ticks at all if both ends of the axis have the same label.
      String blank = value < 0 ? " " : "  ";
      return named ? shortened(axis.categories().get(index), index) : blank;
    }
    if (!axis.logarithmic()) {
      return Numbers.rounded(Math.abs(value) < 1e-9 * (highest - lowest) ? 0 : value, 8);
    }
    int exponent = (int) Math.floor(Math.log10(value) + 1e-9);
    String digit = Numbers.rounded(value / Math.pow(10, exponent), 3);
    boolean labelled = highest / lowest < 10 || digit.matches("[125]");
    if (!labelled) {
      return " ";
    }
    boolean plain = lowest > 1e-3 && highest < 1e5;
    return plain || exponent == 0 ? Numbers.rounded(value, 3) : digit + "e" + exponent;
  }

  /** XChart searches for ever for a spacing that fits a label of more than 20 characters. */
  private static String shortened(String name, int index) {
    return name.isEmpty() || name.length() > 20
        ? name.substring(0, Math.min(name.length(), 12)) + "…" + (index + 1)
        : name;
  }
}
