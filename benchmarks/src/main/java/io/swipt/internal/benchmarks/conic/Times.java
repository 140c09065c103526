package io.swipt.internal.benchmarks.conic;

import io.swipt.internal.benchmarks.table.Tables;
import io.swipt.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The seconds that one solver has taken on each instance, and how many it got right. */
final class Times {
  private final List<Double> seconds = new ArrayList<>();
  private int right;

  void add(double taken, double optimum, double known) {
    seconds.add(taken);
    right += Math.abs(optimum - known) <= 1e-5 * Math.abs(known) ? 1 : 0;
  }

  double median() {
    double[] sorted =
        seconds.stream().mapToDouble(each -> each).filter(Double::isFinite).sorted().toArray();
    return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
  }

  /** Returns the median, and how often the optimum was missed or not proved. */
  String cell() {
    int missed = seconds.size() - right;
    return seconds.isEmpty()
        ? "skipped"
        : Tables.time(median())
            + (missed == 0
                ? ""
                : " (" + Numbers.rounded(100.0 * missed / seconds.size(), 2) + "% missed)");
  }

  static Times faster(Times one, Times other) {
    return one.median() < other.median() ? one : other;
  }

  static double fastest(Times... all) {
    return Arrays.stream(all).mapToDouble(Times::median).min().orElseThrow();
  }

  static String ratio(double first, double second) {
    return Double.isNaN(first / second) ? "" : Tables.times(first / second);
  }
}
