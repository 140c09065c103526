package io.swipt.internal.benchmarks;

import io.swipt.internal.benchmarks.table.Tables;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Works out the ratios that the project aims for from the measurements of one run. */
final class Targets {
  private static final String MISOCP = "misocp on scip";

  private final List<Measurement> measurements;

  Targets(List<Measurement> measurements) {
    this.measurements = measurements;
  }

  String rows() {
    StringBuilder rows = new StringBuilder();
    rows.append(
        Tables.row(
            "8×8: `misocp on scip` over `exact`",
            "at least 10,000×",
            ratio(MISOCP, BackendRuns.EXACT, Regime.PAPER, 8)));
    rows.append(
        Tables.row(
            "8×8: `exact` over the eigenvalues",
            "at most 1×",
            overEigenvalues(List.of(Regime.PAPER), 8, Measurement::median)));
    rows.append(
        Tables.row(
            "N = 32: `misocp on scip` over `exact`",
            "at least 2,000×",
            ratio(MISOCP, BackendRuns.EXACT, Regime.PAPER, 32)));
    rows.append(
        Tables.row(
            "N = 32: `gea` over `exact`",
            "above 1×",
            List.of(Regime.values()).stream()
                .filter(regime -> regime.suits(32))
                .map(regime -> regime.label() + " " + ratio("gea", "exact", regime, 32))
                .collect(Collectors.joining(", "))));
    for (int size : List.of(8, 32)) {
      rows.append(
          Tables.row(
              "N = " + size + ": `misocp on scip` over `exact`, both with the eigenvalues",
              "",
              withEigenvalues(size)));
    }
    for (int size : List.of(64, 256)) {
      rows.append(
          Tables.row(
              "N = " + size + ": `exact` over the eigenvalues, worst of five regimes",
              "median 3×, 99th percentile 100×",
              overEigenvalues(Regime.FIVE, size, Measurement::median)
                  + ", "
                  + overEigenvalues(Regime.FIVE, size, Measurement::tail)));
    }
    rows.append(
        Tables.row(
            "Hard regime, N = 64: 99th percentile of `exact` over the eigenvalues",
            "at most 1,000× at gap 1e-4",
            overEigenvalues(List.of(Regime.HARD), 64, Measurement::tail) + " at gap 1e-6"));
    for (int size : List.of(8, 32)) {
      rows.append(
          Tables.row(
              "N = " + size + ": `milp` over `direct_milp`",
              "at least 3×",
              BackendRuns.BACKENDS.stream()
                  .map(
                      on ->
                          on
                              + " "
                              + ratio("milp on " + on, "direct_milp on " + on, Regime.PAPER, size))
                  .collect(Collectors.joining(", "))));
    }
    return rows.toString();
  }

  private String ratio(String slower, String faster, Regime regime, int size) {
    Optional<Measurement> top = find(slower, regime, size);
    Optional<Measurement> bottom = find(faster, regime, size);
    if (top.isEmpty() || bottom.isEmpty() || isCutShort(bottom.get())) {
      return "not measured";
    }
    return (isCutShort(top.get()) ? "over " : "")
        + Tables.times(top.get().median() / bottom.get().median());
  }

  private String withEigenvalues(int size) {
    double[] medians =
        Stream.of(MISOCP, BackendRuns.EXACT, NativeRuns.EIGENVALUES)
            .flatMap(strategy -> find(strategy, Regime.PAPER, size).stream())
            .mapToDouble(Measurement::median)
            .toArray();
    return medians.length < 3
        ? "not measured"
        : Tables.times((medians[0] + medians[2]) / (medians[1] + medians[2]));
  }

  private static boolean isCutShort(Measurement measurement) {
    return 2 * measurement.quality().cutShort() > measurement.quality().draws();
  }

  private String overEigenvalues(
      List<Regime> regimes, int size, ToDoubleFunction<Measurement> figure) {
    double worst =
        regimes.stream()
            .flatMap(regime -> find("exact", regime, size).stream())
            .mapToDouble(figure)
            .max()
            .orElse(Double.NaN);
    return find(NativeRuns.EIGENVALUES, Regime.PAPER, size)
        .map(eigenvalues -> Tables.times(worst / eigenvalues.median()))
        .orElse("not measured");
  }

  private Optional<Measurement> find(String strategy, Regime regime, int size) {
    return measurements.stream()
        .filter(
            each ->
                each.strategy().equals(strategy) && each.regime() == regime && each.size() == size)
        .findFirst();
  }
}
