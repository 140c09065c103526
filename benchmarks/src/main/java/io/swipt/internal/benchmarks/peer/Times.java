package io.swipt.internal.benchmarks.peer;

import io.swipt.internal.benchmarks.table.Tables;
import io.swipt.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The seconds that one solver has taken on each instance, and how many it got right. */
public final class Times {
  private static final long WARM_UP_NANOS = 8_000_000_000L;

  private final List<Double> seconds = new ArrayList<>();
  private int right;

  /** Adds a time that has no answer to check. */
  public void add(double taken) {
    seconds.add(taken);
    right++;
  }

  public void add(double taken, double optimum, double known) {
    seconds.add(taken);
    right += Math.abs(optimum - known) <= 1e-5 * Math.abs(known) ? 1 : 0;
  }

  public double median() {
    double[] sorted =
        seconds.stream().mapToDouble(each -> each).filter(Double::isFinite).sorted().toArray();
    return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
  }

  /** Returns the median, and how often the optimum was missed or not proved. */
  public String cell() {
    int missed = seconds.size() - right;
    return seconds.isEmpty()
        ? "skipped"
        : Tables.time(median())
            + (missed == 0
                ? ""
                : " (" + Numbers.rounded(100.0 * missed / seconds.size(), 2) + "% missed)");
  }

  /** Returns the median seconds of some runs. */
  public static double median(int repeats, Runnable work) {
    Times times = new Times();
    for (int repeat = 0; repeat < repeats; repeat++) {
      long began = System.nanoTime();
      work.run();
      times.add((System.nanoTime() - began) / 1e9);
    }
    return times.median();
  }

  public static Times faster(Times one, Times other) {
    return one.median() < other.median() ? one : other;
  }

  public static double fastest(Times... all) {
    return Arrays.stream(all).mapToDouble(Times::median).min().orElseThrow();
  }

  public static String ratio(double first, double second) {
    return Double.isNaN(first / second) ? "" : Tables.times(first / second);
  }

  public static void repeatUntilWarm(Runnable work) {
    for (long began = System.nanoTime(); System.nanoTime() - began < WARM_UP_NANOS; ) {
      work.run();
    }
  }
}
