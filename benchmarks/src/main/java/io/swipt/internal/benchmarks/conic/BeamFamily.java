package io.swipt.internal.benchmarks.conic;

import io.swipt.ModelBlock;
import io.swipt.Swipt;
import io.swipt.Values;
import io.swipt.internal.engine.formula.WrittenModel;
import io.swipt.internal.engine.matrix.Lifted;
import io.swipt.internal.engine.matrix.Restriction;
import io.swipt.internal.language.model.LoadedModel;
import io.swipt.internal.text.Spelling;
import io.swipt.model.Model;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A model of n antennas or elements, with a drawn channel h, and perhaps a second g of its shape.
 * Its optimum is the same for any power gain of the two.
 */
enum BeamFamily {
  BEAMS_AND_SPLITTING(
      """
      var W[k in 1..users] psd(n); var rho[k in 1..users] in 0..1
      let heard[k in 1..users, j in 1..users] = h[k] @ W[j] @ conj(h[k])
      minimize gain * sum(k in 1..users) trace(W[k])
      require 1.25 * heard[k, k] - sum(heard[k]) >= 0.1 + 0.4 / rho[k] for k in 1..users
      require sum(heard[k]) + 0.1 >= 6 / (1 - rho[k]) for k in 1..users"""),
  BEAMS_AS_PRINTED(
      BeamFamily.SECOND
          + """
      var w[k in 1..users, i in 1..n] complex
      let leak[k in 1..users] = sum(j in 1..users where j != k) abs(h[k] @ w[j])^2
      maximize sum(k in 1..users) abs(g[1] @ w[k])^2
      require abs(h[k] @ w[k])^2 / (0.5 + leak[k]) >= 4 for k in 1..users
      require norm(w)^2 <= 6 / gain"""),
  RATE_ENERGY(
      BeamFamily.SECOND
          + """
      var S psd(n); maximize logdet(eye(n) + h @ S @ adjoint(h))
      require trace(S) <= 2 / gain; require trace(g @ S @ adjoint(g)) >= 1.5 * gains(g)[1] / gain"""),
  DOWNLINK_CONE(
      """
      var w[k in 1..users, i in 1..n] complex; minimize gain * norm(w)^2
      require sqrt(1.25) * real(h[k] @ w[k]) >= norm(w @ h[k], sqrt(0.5)) for k in 1..users"""),
  /** Of its n paths the first is the direct one. */
  SURFACE_PHASES(
      BeamFamily.SECOND
          + """
      var v[i in 1..n - 1] complex
      let paths = block([[1, v]])[1]
      maximize abs(h[1] @ paths)^2 / gain
      require abs(g[1] @ paths)^2 >= sum(abs(g))^2 / 2; require abs(v) = 1""");

  private static final Swipt SWIPT = Swipt.create();

  /** One size of a family. */
  record Case(BeamFamily family, int users, int antennas) {
    String word() {
      return Spelling.word(family);
    }

    String label() {
      return "`"
          + word()
          + "`, "
          + (family == SURFACE_PHASES ? antennas - 1 : users + " × " + antennas);
    }

    String text() {
      return block(family.statements);
    }

    ModelBlock model(long trial) {
      return SWIPT.model(text()).inTrial(trial);
    }

    /** Returns the model, or its relaxation, as the back end gets it. */
    Model cones(long trial) {
      WrittenModel written = ((LoadedModel) model(trial)).stated().written();
      boolean lifts = family == BEAMS_AS_PRINTED || family == SURFACE_PHASES;
      return ConicRuns.cones(
          lifts ? new Restriction(new Lifted(written, false).model(), Map.of()).model() : written);
    }

    /** Returns one trial's channels as benchmarks/peers.py reads them. */
    double[] numbers(long trial) {
      Values drawn =
          Objects.requireNonNull(
              SWIPT
                  .model(block(SECOND + "minimize 0; report drawn = [h, g]"))
                  .inTrial(trial)
                  .solve()
                  .reports()
                  .get("drawn"));
      return Stream.of(new double[] {antennas}, drawn.toArray(), drawn.imaginary().toArray())
          .flatMapToDouble(Arrays::stream)
          .toArray();
    }

    private String block(String rest) {
      return "model m(gain = 1, users = "
          + users
          + ", n = "
          + antennas
          + ") {\nlet h = "
          + DRAW
          + "\n"
          + rest
          + "\n}\n";
    }
  }

  private static final String DRAW = "sqrt(gain) * rayleigh(rx = users, tx = n)";
  private static final String SECOND = "let g = " + DRAW + "\n";

  private final String statements;

  BeamFamily(String statements) {
    this.statements = statements;
  }

  Case of(int users, int antennas) {
    return new Case(this, users, antennas);
  }
}
