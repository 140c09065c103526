package io.swipt.internal.benchmarks.conic;

import io.swipt.ModelBlock;
import io.swipt.ModelResult;
import io.swipt.Swipt;
import io.swipt.internal.text.Spelling;
import java.util.Locale;
import java.util.Objects;

/** A model of n users or channels, with drawn gains g. */
enum GainFamily {
  WATER_FILLING(
      GainFamily.AT_10_DB,
      "var p[i in 1..n] in 0..2; maximize sum(i in 1..n) log2(1 + g[i] * p[i]); require sum(p) <= n / 4"),
  HARVEST_THEN_TRANSMIT(
      GainFamily.AT_10_DB,
      "var charge in 0..1; var slot[i in 1..n] in 0..1; maximize sum(i in 1..n) slot[i] * log2(1 + g[i] * charge / slot[i]); require charge + sum(slot) <= 1"),
  OFFLOADING(
      "4.11 * (3e8 / (4 * pi * 915e6 * (2.5 + 2.7 * i / n)))^2.8",
      """
      var offload[i in 1..n] binary; var charge in 0..1; var slot[i in 1..n] in 0..1
      let weight[i in 1..n] = 1.25 + 0.25 * (-1)^i
      let local[i in 1..n] = (2.1 * g[i] * charge / 1e-26)^(1 / 3) / 100
      let remote[i in 1..n] = 2e6 / 1.1 * slot[i] * log2(1 + 2.1e10 * g[i]^2 * charge / slot[i])
      maximize sum(weight * ((1 - offload) * local + offload * remote)); require charge + sum(slot) <= 1"""),
  SUBCARRIER_ROLES(
      "5",
      "var data[i in 1..n] binary; var p[i in 1..n] in 0..2; maximize sum(data * log2(1 + g * p)); require sum(p) <= n / 2; require sum((1 - data) * g * p) >= 1.5 * n"),
  BIG_M(
      "5",
      "var used[i in 1..n] binary; var p[i in 1..n] in 0..4; maximize sum(log2(1 + g * p) - 1.2 * used); require sum(p) <= n / 2; require p <= 4 * used");

  private static final String AT_10_DB = "10";
  private static final Swipt SWIPT = Swipt.create();

  private final String meanGain;
  private final String statements;

  GainFamily(String meanGain, String statements) {
    this.meanGain = meanGain;
    this.statements = statements;
  }

  String word() {
    return Spelling.word(this);
  }

  String label(int size) {
    return "`" + word() + "`, " + String.format(Locale.ROOT, "%,d", size);
  }

  String text(int size) {
    return block(size, statements);
  }

  ModelBlock model(int size) {
    return SWIPT.model(text(size));
  }

  /** Returns the gains of one trial, which are the same in any model that draws them alike. */
  double[] gains(int size, long trial) {
    ModelResult drawn =
        SWIPT.model(block(size, "minimize 0; report drawn = g")).inTrial(trial).solve();
    return Objects.requireNonNull(drawn.reports().get("drawn")).toArray();
  }

  private String block(int size, String rest) {
    return "model m(n = "
        + size
        + ") {\nlet g[i in 1..n] = "
        + meanGain
        + " * gains(rayleigh(rx = 1, tx = 1))[1]\n"
        + rest
        + "\n}\n";
  }
}
