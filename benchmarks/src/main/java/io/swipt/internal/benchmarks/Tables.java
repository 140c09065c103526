package io.swipt.internal.benchmarks;

import io.swipt.internal.text.Numbers;
import java.util.List;
import java.util.Locale;

/** Writes measurements as Markdown. */
final class Tables {
  private Tables() {}

  static String header(String... names) {
    return row(names) + "|" + "---|".repeat(names.length) + "\n";
  }

  static String row(String... cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }

  static String of(List<Measurement> measurements) {
    StringBuilder table =
        new StringBuilder(
            header(
                "Strategy",
                "Regime",
                "N",
                "Median",
                "99th percentile",
                "Allocated",
                "Proved",
                "Worst gap"));
    measurements.forEach(measurement -> table.append(row(measurement)));
    return table.toString();
  }

  static String row(Measurement measurement) {
    Quality quality = measurement.quality();
    String cutShort = quality.cutShort() == 0 ? "" : ", " + quality.cutShort() + " timed out";
    String gap = quality.worstGap() < 1e-9 ? "0" : Numbers.rounded(quality.worstGap(), 2);
    return row(
        measurement.strategy(),
        quality.draws() == 0 ? "" : measurement.regime().label(),
        Integer.toString(measurement.size()),
        time(measurement.median()),
        time(measurement.tail()),
        Double.isNaN(measurement.bytes())
            ? ""
            : Numbers.rounded(measurement.bytes() / 1e3, 2) + " kB",
        quality.draws() == 0 ? "" : quality.proved() + "/" + quality.draws() + cutShort,
        quality.draws() == 0 ? "" : gap);
  }

  static String time(double seconds) {
    if (seconds < 1e-3) {
      return Numbers.rounded(seconds * 1e6, 2) + " µs";
    }
    return seconds < 1
        ? Numbers.rounded(seconds * 1e3, 2) + " ms"
        : Numbers.rounded(seconds, 2) + " s";
  }

  static String times(double ratio) {
    String rounded = Numbers.rounded(ratio, 2);
    return (ratio < 1000 ? rounded : String.format(Locale.ROOT, "%,.0f", Double.valueOf(rounded)))
        + "×";
  }
}
