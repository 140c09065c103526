package io.swipt.internal.benchmarks;

import com.sun.management.ThreadMXBean;
import io.swipt.Swipt;
import io.swipt.internal.benchmarks.peer.Times;
import io.swipt.internal.benchmarks.table.Tables;
import io.swipt.internal.engine.method.Convex;
import io.swipt.internal.language.model.LoadedModel;
import io.swipt.internal.text.Numbers;
import io.swipt.spi.Options;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The time and memory from a model's text to its cones, as it grows. */
final class CompileRuns {
  private static final int REPEATS = 5;

  private record Family(String name, String statements) {}

  private static final List<Family> FAMILIES =
      List.of(
          new Family(
              "rates under one budget",
              "maximize sum(i in 1..n) log2(1 + i * p[i]); require sum(p) <= 1"),
          new Family(
              "perspectives",
              "var t[i in 1..n] in 0..1; maximize sum(i in 1..n) t[i] * log2(1 + i * p[i] / t[i]); require sum(t) <= 1"),
          new Family(
              "a chain of squares",
              "minimize sum(p); require (p[i] - p[i - 1])^2 <= p[i] for i in 2..n"),
          new Family(
              "quotients that share a sum",
              "let total = sum(p); minimize total; require p[i] / (1 + total) >= 0.1 / n for i in 1..n"));

  private CompileRuns() {}

  static String table() {
    StringBuilder table =
        new StringBuilder(Tables.header("Model", "1,000 terms", "10,000", "100,000"));
    Swipt swipt = Swipt.create();
    for (Family family : FAMILIES) {
      String text = "model m(n) { var p[i in 1..n] in 0..1; " + family.statements + " }";
      measure(swipt, text, 10_000);
      List<String> cells = new ArrayList<>(List.of(family.name));
      for (int size : new int[] {1000, 10_000, 100_000}) {
        cells.add(measure(swipt, text, size));
      }
      table.append(Tables.row(cells.toArray(String[]::new)));
    }
    return table.toString();
  }

  private static String measure(Swipt swipt, String text, int size) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long allocated = threads.getCurrentThreadAllocatedBytes();
    Convex convex = new Convex();
    double seconds =
        Times.median(
            REPEATS,
            () ->
                convex.check(
                    ((LoadedModel) swipt.model(text).with("n", size)).stated().written(),
                    Options.of(convex, Map.of())));
    double megabytes = (threads.getCurrentThreadAllocatedBytes() - allocated) / 1e6 / REPEATS;
    return Tables.time(seconds) + ", " + Numbers.rounded(megabytes, 2) + " MB";
  }
}
