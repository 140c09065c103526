package io.swipt.internal.benchmarks;

import io.swipt.Result;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;

/** Samples the native methods with JMH, in this JVM so that the draws are computed once. */
final class NativeRuns {
  static final String EIGENVALUES = "eigenvalues";
  private static final List<Integer> SIZES = List.of(4, 8, 16, 32, 64, 256, 1024);
  private static final List<String> METHODS =
      List.of("exact", "gea", "uncapped", "waterfill", "enumerate");
  private static final Map<String, Integer> LARGEST = Map.of("gea", 256, "enumerate", 16);
  private static final int WARM_UP_PASSES = 100;

  private NativeRuns() {}

  static void run(Consumer<Measurement> report) throws RunnerException {
    for (int pass = 0; pass < WARM_UP_PASSES; pass++) {
      for (Regime regime : Regime.values()) {
        METHODS.subList(0, 4).forEach(method -> solveEachDraw(method, regime, 16));
      }
    }
    for (int size : SIZES) {
      ChainedOptionsBuilder eigenvalues = options(EigenvalueBenchmark.class, size);
      if (size <= 16) {
        eigenvalues.warmupTime(TimeValue.seconds(1));
      }
      report.accept(measure(eigenvalues, EIGENVALUES, Regime.PAPER, size, Quality.NONE));
      for (Regime regime : Regime.values()) {
        for (String method : METHODS) {
          if (regime.suits(size) && size <= LARGEST.getOrDefault(method, size)) {
            Quality quality = Quality.of(solveEachDraw(method, regime, size));
            ChainedOptionsBuilder options =
                options(SolveBenchmark.class, size)
                    .param("method", method)
                    .param("regime", regime.name());
            report.accept(measure(options, method, regime, size, quality));
          }
        }
      }
    }
  }

  private static List<Result> solveEachDraw(String method, Regime regime, int size) {
    SolveBenchmark benchmark = new SolveBenchmark();
    benchmark.method = method;
    benchmark.regime = regime;
    benchmark.size = size;
    benchmark.prepare();
    return Stream.generate(benchmark::solve).limit(SolveBenchmark.draws(size)).toList();
  }

  private static ChainedOptionsBuilder options(Class<?> benchmark, int size) {
    return new OptionsBuilder()
        .include(benchmark.getName())
        .param("size", Integer.toString(size))
        .mode(Mode.SampleTime)
        .timeUnit(TimeUnit.SECONDS)
        .forks(0)
        .warmupIterations(1)
        .warmupTime(TimeValue.milliseconds(150))
        .measurementIterations(1)
        .measurementTime(TimeValue.milliseconds(size < 256 ? 300 : 600))
        .addProfiler(GCProfiler.class)
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
  }

  private static Measurement measure(
      ChainedOptionsBuilder options, String name, Regime regime, int size, Quality quality)
      throws RunnerException {
    RunResult result = new Runner(options.build()).runSingle();
    Statistics times = result.getPrimaryResult().getStatistics();
    double bytes =
        Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm")).getScore();
    return new Measurement(
        name, regime, size, times.getPercentile(50), times.getPercentile(99), bytes, quality);
  }
}
