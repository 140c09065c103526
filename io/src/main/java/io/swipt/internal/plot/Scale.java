package io.swipt.internal.plot;

import io.swipt.internal.study.PlotStyle;
import io.swipt.internal.text.Numbers;
import io.swipt.internal.text.RichText;
import io.swipt.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** An axis fitted to its values: its range, its multiple of the unit, and its ticks. */
final class Scale {
  private static final List<String> PREFIXES = List.of("f", "p", "n", "µ", "m", "", "k");
  private static final int FEWEST_THOUSANDS = -5;

  /** The share of the values' range that is left free at a fitted end. */
  private static final double MARGIN = 0.04;

  /** A line from further off looks the same, but rounding would hide where it meets the frame. */
  private static final double FURTHEST_POSITION = 1e6;

  private static final int LONGEST_NAME = 20;

  /** A mark at a position from 0 to 1. A minor one has an empty label. */
  record Tick(double position, String label) {}

  private final LineChart.Axis axis;
  private final int thousands;
  private final boolean whole;

  /** The ends, in the multiple of the unit or as logarithms. */
  private final double start;

  private final double end;

  Scale(LineChart.Axis axis, PlotStyle.Limits limits, double[] values) {
    this.axis = axis;
    boolean hasLow = axis.canShow(limits.low());
    boolean hasHigh = axis.canShow(limits.high());
    DoubleSummaryStatistics range =
        DoubleStream.concat(Arrays.stream(values), DoubleStream.of(limits.low(), limits.high()))
            .filter(value -> axis.canShow(value) && value >= limits.low() && value <= limits.high())
            .summaryStatistics();
    double size = Math.max(Math.abs(range.getMin()), Math.abs(range.getMax()));
    boolean plain = axis.logarithmic() || size < 1e-300 || (size >= 0.01 && size < 1e5);
    thousands = plain ? 0 : (int) Math.floor(Math.log10(size) / 3);
    whole =
        thousands == 0
            && Arrays.stream(values).allMatch(value -> value % 1 == 0)
            && range.getMax() - range.getMin() > 1;
    double low = measured(range.getMin());
    double high = measured(range.getMax());
    double margin = MARGIN * (high - low);
    if (!axis.categories().isEmpty()) {
      low = 0;
      high = axis.categories().size() - 1;
      margin = 0.5;
    } else if (axis.logarithmic() && high - low < 0.3) {
      margin = 0.18;
    } else if (high - low <= 1e-5 * Math.abs(high) || size < 1e-300) {
      // Values that differ only by rounding or a solver's gap should look level.
      margin = size < 1e-300 ? 1 : Math.abs(high) / 10;
    }
    start = hasLow ? low : low - margin;
    end = hasHigh ? high : high + margin;
  }

  private double measured(double value) {
    return axis.logarithmic() ? Math.log10(value) : value / Math.pow(1000, thousands);
  }

  boolean isLogarithmic() {
    return axis.logarithmic();
  }

  /** Returns whether a few digits and a modest exponent are enough to place values on it. */
  boolean isCoarse() {
    double size = Math.max(Math.abs(start), Math.abs(end));
    return axis.logarithmic() ? end - start > 0.5 && size < 40 : end - start > 0.01 * size;
  }

  /** Returns where a value lies, from 0 at the start to 1 at the end. */
  double position(double value) {
    double position = (measured(value) - start) / (end - start);
    return Math.max(-FURTHEST_POSITION, Math.min(FURTHEST_POSITION, position));
  }

  /** Returns the number that the axis shows at a position. */
  double shownAt(double position) {
    double measured = start + position * (end - start);
    return axis.logarithmic()
        ? Math.pow(10, measured)
        : Math.abs(measured) < 1e-12 * (end - start) ? 0 : measured;
  }

  /** Returns the label, with the unit unless the label ends in it. */
  RichText title() {
    String unit = Spelling.printed(axis.unit());
    String label = axis.label();
    for (String written : List.of("(" + unit + ")", "[" + unit + "]", "(" + axis.unit() + ")")) {
      if (!unit.isEmpty() && label.endsWith(written)) {
        if (thousands == 0) {
          return RichText.parse(label);
        }
        label = label.substring(0, label.length() - written.length()).strip();
      }
    }
    int prefix = thousands - FEWEST_THOUSANDS;
    if ((unit.equals("W") || unit.equals("s")) && prefix >= 0 && prefix < PREFIXES.size()) {
      unit = PREFIXES.get(prefix) + unit;
    } else if (thousands != 0) {
      unit = ("$\\times10^{" + 3 * thousands + "}$ " + unit).strip();
    }
    return RichText.parse(label).plus(RichText.parse(unit.isEmpty() ? "" : " (" + unit + ")"));
  }

  /** Returns ticks whose labels lie at least a share of the axis apart. */
  List<Tick> ticks(double spacing) {
    List<String> names = axis.categories();
    if (!names.isEmpty()) {
      return IntStream.range(0, names.size())
          .mapToObj(
              index ->
                  new Tick(position(index), RichText.literal(shortened(names.get(index), index))))
          .toList();
    }
    return axis.logarithmic() && end - start > 0.7 ? decades(spacing) : even(spacing);
  }

  private List<Tick> even(double spacing) {
    double low = shownAt(0);
    double high = shownAt(1);
    double least = Math.max(whole ? 1 : 0, (axis.logarithmic() ? 1.5 : 1) * spacing * (high - low));
    double decade = Math.pow(10, Math.floor(Math.log10(least)));
    double step =
        decade
            * DoubleStream.of(1, 2, 5)
                .filter(digit -> digit * decade >= least)
                .findFirst()
                .orElse(10);
    double first = Math.ceil(low / step - 1e-9);
    double multiple = Math.pow(1000, thousands);
    return IntStream.rangeClosed(0, (int) Math.floor(high / step + 1e-9 - first))
        .mapToDouble(index -> (first + index) * step)
        .filter(shown -> axis.canShow(shown * multiple))
        .mapToObj(shown -> new Tick(position(shown * multiple), number(shown)))
        .toList();
  }

  private List<Tick> decades(double spacing) {
    double room = spacing * (end - start);
    int stride = (int) Math.ceil(room);
    boolean labelsDigits = room < 0.3 && end - start < 2.2;
    boolean plain = start > -3 && end < 5 && end - start < 3;
    List<Tick> ticks = new ArrayList<>();
    for (int exponent = (int) Math.floor(start); exponent <= end + 1e-9; exponent++) {
      for (int digit = 1; digit <= (end - start < 9 ? 9 : 1); digit++) {
        double value = digit * Math.pow(10, exponent);
        double position = position(value);
        boolean labelled =
            digit == 1 ? exponent % stride == 0 : labelsDigits && (digit == 2 || digit == 5);
        if (Math.abs(position - 0.5) <= 0.5 + 1e-9 && (labelled || end - start < 30)) {
          ticks.add(
              new Tick(
                  position, !labelled ? "" : plain ? number(value) : power(digit + "", exponent)));
        }
      }
    }
    return ticks;
  }

  private static String number(double value) {
    String[] parts = Numbers.rounded(value + 0.0, 10).split("e", -1);
    return parts.length == 1 ? "$" + parts[0] + "$" : power(parts[0], Integer.parseInt(parts[1]));
  }

  private static String power(String digits, int exponent) {
    return "$" + (digits.equals("1") ? "" : digits + "{\\times}") + "10^{" + exponent + "}$";
  }

  private static String shortened(String name, int index) {
    return name.isEmpty() || name.length() > LONGEST_NAME
        ? name.substring(0, Math.min(name.length(), 12)) + "…" + (index + 1)
        : name;
  }
}
