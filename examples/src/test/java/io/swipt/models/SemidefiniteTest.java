package io.swipt.models;

import static io.swipt.formulations.Engine.SWIPT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.swipt.InvalidInputException;
import io.swipt.ModelBlock;
import io.swipt.ModelResult;
import io.swipt.Status;
import io.swipt.Strategy;
import io.swipt.Values;
import io.swipt.formulations.Engine;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small models in complex vectors and matrices, whose optima are known in closed form. */
class SemidefiniteTest {
  /** A has the eigenvalues 2 and −4, and B has 1 and 3. */
  private static final String DATA =
      "let A = [[1, 1 - 2i], [1 + 2i, -3]]; let B = [[2, 1i], [-1i, 2]]; let h = [3, 4i]; let g = [1, 1];";

  private static ModelBlock model(String statements) {
    return SWIPT.model("model m { " + DATA + statements + " }");
  }

  private static void check(ModelResult result, String method, String expected) {
    assertThat(result.method()).isEqualTo(method);
    if (expected.matches("[a-z]+")) {
      assertThat(result.status().name()).as(result.toString()).isEqualToIgnoringCase(expected);
      return;
    }
    double optimum = Double.parseDouble(expected);
    assertThat(result.status()).as(result.toString()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objectiveValue().orElseThrow())
        .isCloseTo(optimum, within(1e-6 * Math.max(1, Math.abs(optimum))));
    assertThat((result.maximized() ? -1 : 1) * (result.bound().orElseThrow() - optimum))
        .isLessThanOrEqualTo(1e-8 * Math.max(1, Math.abs(optimum)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          var S psd(2); maximize trace(A @ S); require trace(S) = 1                                      | 2
          var S psd(2) real; maximize trace(A @ S) + 1; require trace(S) = 1                             | 2.2360679775
          var S psd(1); maximize S; require trace(S) <= 3                                                | 3
          var t; minimize t; require psd(t * eye(2) - A)                                                 | 2
          var t; minimize t; require psd(block([[t * eye(2), A], [adjoint(A), t * eye(2)]]))             | 4
          var Y psd(2); minimize trace(Y); require psd(block([[Y, eye(2)], [eye(2), B]]))                | 1.3333333333
          var S psd(2); maximize h @ S @ conj(h); require diag(S) <= 1                                   | 49
          var S psd(2); maximize h @ S @ conj(h); require psd(B - S)                                     | 74
          var S psd(2); maximize h @ S @ conj(h); require trace(S) <= 1; require S[1, 2] = 0             | 16
          var S psd(2); maximize h @ S @ conj(h); require trace(S) <= 1; require g @ S @ g = 0           | 12.5
          var S psd(2); maximize h @ S @ conj(h); require trace(S) <= 1; require S[2, 2] <= 0            | 9
          var S psd(2); maximize log2(1 + h @ S @ conj(h)); require trace(S) <= 0.6                      | 4
          var S psd(2); maximize log2(det(eye(2) + diag([2, 1]) @ S @ diag([2, 1]))); require trace(S) <= 2.75 | 4
          var S psd(2); maximize logdet(S); require trace(B @ S) <= 2                                    | -1.0986122887
          var S psd(2); minimize trace(S); require log2(det(eye(2) + S)) >= 4                            | 6
          var S psd(2); var t in 0..0.5; maximize t * log2(det(eye(2) + S / t)); require trace(S) <= 3   | 2
          var S psd(2); maximize h @ S @ conj(h) / (1 + trace(S)); require trace(S) <= 3                 | 18.75
          var S psd(2); minimize 10 * log10(trace(S)); require h @ S @ conj(h) >= 250                    | 10
          var S psd(2); var b[n in 1..2] binary; maximize h @ S @ conj(h); require diag(S) <= b; require sum(b) <= 1 | 16
          var S psd(2); var b binary; maximize b * (h @ S @ conj(h)) - 10 * b; require trace(S) <= 1     | 15
          var S psd(2); minimize h @ S @ conj(h); require trace(S) = 1                                   | 0
          var S psd(2); minimize abs(S[1, 2] - 1)                                                        | 0
          var S psd(2); minimize norm(S - A)                                                             | 4
          var S psd(2); let e = [1, 1 + 3e-4]; minimize trace(S); require g @ S @ g <= 0.25; require e @ S @ e >= 1 | 5553889.1389
          var S psd(2); maximize h @ S @ conj(h); require trace(S) <= 1; require 1e-3 * g @ S @ g <= 2e-13 | 12.50025
          var S psd(2); maximize log2(det(eye(2) + S @ B)); require trace(S) <= 4 / 3                    | 2.4150374993
          var S psd(2); maximize logdet(eye(2) + inv(B) @ S); require trace(S) <= 1                      | 0.6931471806
          var S psd(2); let H = [[1, 0], [0, 1], [0, 0], [1, 0]]; maximize log2(det(2 * eye(4) + H @ S @ adjoint(H) / 1e-18)); require trace(S) <= 2 | 122.58941142
          var S psd(2); minimize 0; require h @ S @ conj(h) >= 26; require trace(S) <= 1                 | infeasible
          var t in 0..1.9; minimize t; require psd(t * eye(2) - A)                                       | infeasible
          var t in 0..1; minimize t; require psd(A)                                                      | infeasible
          var S psd(2); maximize h @ S @ conj(h); require g @ S @ g <= 1                                 | unbounded
          var S psd(2); maximize log2(1 + h @ S @ conj(h))                                               | unbounded
          var S psd(2); maximize logdet(eye(2) + S)                                                      | unbounded
          var w[n in 1..2] complex; minimize norm(w)^2; require h @ w = 5i                               | 1
          var w[n in 1..2] complex; minimize conj(w) @ B @ w; require g @ w = 1                          | 0.75
          var w[n in 1..2] complex; maximize real(h @ w); require abs(w) <= 1                            | 7
          var w[n in 1..2] complex; maximize real(h @ w); require norm(w) <= 1; require abs(g @ w)^2 <= 0 | 3.5355339059
          var z complex; minimize abs(z - 3 - 4i); require psd([[1, z], [conj(z), 1]])                   | 4
          """)
  void convex(String statements, String expected) {
    check(model(statements).solve(), "convex", expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          maximize abs(h @ w)^2; require norm(w) <= 1                                           | 25
          maximize abs(h @ w); require abs(w) = 1                                               | 7
          maximize abs(h @ w)^2; require abs(w)^2 <= 1                                          | 49
          maximize abs(2i + h @ w)^2; require abs(w) = 1                                        | 81
          maximize abs(2e-9i + 1e-3 * h @ w)^2 * 1e18; require abs(w) = 1e-6                    | 81
          maximize real(h @ w); require abs(w) = 1                                              | 7
          minimize abs(9 + h @ w)^2; require abs(w) = 1                                         | 4
          minimize norm(w); require abs(h @ w) >= 10                                            | 2
          minimize norm(w - conj(h))^2; require norm(w) >= 7                                    | 4
          maximize conj(w) @ A @ w; require conj(w) @ w = 1                                     | 2
          minimize conj(w) @ A @ w; require norm(w)^2 <= 1                                      | -4
          maximize real(h @ w)^2 + imag(h @ w)^2; require norm(w) <= 1                          | 25
          maximize real(h @ w)^2; require norm(w) <= 1                      | 25
          maximize abs(h @ w)^2; require norm(w) <= 1; require g @ w = 0                        | 12.5
          maximize abs(h @ w)^2; require norm(w) <= 1; require abs(g @ w)^2 = 0                 | 12.5
          maximize abs(w[1])^2; require norm(w) <= 1; require g @ w = 1                         | 1
          maximize abs(h @ w)^2; require norm(w) <= 1; require imag(h @ w) = 0                  | 25
          maximize abs((h + 1i) @ w)^2; require norm(w) <= 1; require imag((h + 1i) @ w) = 0    | 35
          maximize abs((h + 2) @ w)^2; require norm(w) <= 1; require real((h + 2) @ w) = 0      | 45
          maximize abs(h @ w)^2 / (1 + norm(w)^2); require norm(w)^2 <= 3                       | 18.75
          maximize log2(1 + abs(h @ w)^2); require norm(w)^2 <= 0.6                             | 4
          minimize norm(w)^2; require log2(1 + abs(h @ w)^2 / 5) >= 4                 | 3
          minimize norm(w)^2; require abs(w[1] + w[2]) >= 1; require abs(w[1] - w[2]) >= 1      | 1
          var t; minimize t; require norm(w - [1, 0]) <= t; require abs(w[1]) >= 0              | 0
          minimize norm(w)^2; require real(h @ w) >= norm(imag(h @ w), 10); require abs(w[1]) >= 1 | 4
          var V psd(2); maximize g @ V @ g; require abs(h @ w)^2 >= 25; require norm(w)^2 + trace(V) <= 3 | 4
          var b[n in 1..2] binary; maximize abs(h @ w)^2; require abs(w)^2 <= b; require sum(b) <= 1 | 16
          var r in 0..1; minimize norm(w)^2; require r * abs(h @ w)^2 >= 20; require (1 - r) * abs(h @ w)^2 >= 30 | 2
          var b[n in 1..2] binary; maximize abs(h @ w)^2; require abs(w) <= b; require sum(b) <= 1 | 16
          minimize norm(w)^2; require abs(w[1]) >= 2 * sqrt(abs(w[2])^2 + 1)                    | 4
          minimize 0; require abs(h @ w) >= 1; require norm(w) <= 1                             | 0
          minimize norm(w); require abs(h @ w) >= 8; require abs(w) = 1                         | infeasible
          maximize abs(h @ w)^2                                                                 | unbounded
          maximize abs(h @ w)^2; require abs(h @ w)^2 / (1 + abs(g @ w)^2) >= 20                | unbounded
          minimize 0; require abs(w) = 1; require conj(w[1]) * w[2] = 0                         | unknown
          """)
  void sdr(String statements, String expected) {
    ModelBlock model = model("var w[n in 1..2] complex; " + statements);
    check(model.solve(Strategy.method("sdr")), "sdr", expected);
  }

  @Test
  void aRelaxationThatIsNotTightGivesItsBoundAndTheSameVectorsEachTime() throws IOException {
    ModelBlock model = SWIPT.model(Path.of("models/multicast.swipt"), "multicast");
    ModelResult result = model.solve(Strategy.method("sdr"));
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.objectiveValue().orElseThrow()).isBetween(0.7967, 1.0);
    assertThat(result.bound().orElseThrow()).isCloseTo(0.623093, within(1e-6));
    assertThat(result.ranks()).isEqualTo(Map.of("w", 2));
    assertThat(result.notes()).singleElement().asString().contains("rank 2", "%");
    assertThat(model.solve(Strategy.method("sdr")).objectiveValue())
        .isEqualTo(result.objectiveValue());
    ModelResult improved = model.solve();
    assertThat(improved.method()).isEqualTo("sdr then local");
    assertThat(improved.bound()).isEqualTo(result.bound());
    assertThat(improved.ranks()).isEqualTo(result.ranks());
  }

  @Test
  void drawnVectorsBeatTheEigenvector() {
    ModelBlock model =
        SWIPT.model(
            "model m { let h = rayleigh(rx = 30, tx = 4); var w[n in 1..4] complex; minimize norm(w)^2; require abs(h @ w)^2 >= 1 }");
    Strategy.Step sdr = Strategy.method("sdr");
    double[] powers =
        Stream.of(sdr.with("samples", 0), sdr, sdr.with("seed", 2))
            .mapToDouble(strategy -> model.solve(strategy).objectiveValue().orElseThrow())
            .toArray();
    assertThat(powers[0]).isGreaterThan(Math.max(powers[1], powers[2]));
    assertThat(powers[1]).isNotEqualTo(powers[2]);
  }

  /** The phases of the three signals are free, so an interior point has full rank. */
  @Test
  void rankReductionAloneClosesTheGapForThreeUsers() {
    ModelBlock model =
        SWIPT.model(
            "model m { let h = rayleigh(rx = 3, tx = 5); var w[n in 1..5] complex; minimize norm(h @ w)^2; require abs(h @ w) >= [1, 2, 3]; require norm(w)^2 <= 1e3 }");
    for (int trial = 1; trial <= 10; trial++) {
      check(model.inTrial(trial).solve(Strategy.method("sdr").with("samples", 0)), "sdr", "14");
    }
  }

  @Test
  void anInfeasibleRelaxationNamesItsConflict() {
    ModelResult result =
        model(
                "var w[n in 1..2] complex; minimize norm(w)^2; require far: abs(1 + h @ w) >= 9; require idle: abs(g @ w) <= 5; require unit: abs(w) = 1")
            .solve();
    assertThat(result.conflict()).containsExactly("far", "unit");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1e-4, 1e-5})
  void channelsThatAreNearlyParallelAreNotTakenForOne(double apart) {
    ModelResult result =
        model(
                "var S psd(2); let e = [1, 1 + "
                    + apart
                    + "]; minimize trace(S); require g @ S @ g <= 0.25; require e @ S @ e >= 1")
            .solve();
    double optimum = Math.pow(0.5 / apart, 2) + Math.pow(0.5 / apart - 0.5, 2);
    assertThat(result.status()).isNotEqualTo(Status.INFEASIBLE);
    assertThat(result.bound().orElse(0)).isLessThanOrEqualTo(optimum * (1 + 1e-6));
  }

  @Test
  void aMatrixThatIsAlwaysSingularHasNoLogarithm() {
    ModelResult result =
        model(
                "var S psd(1); let H = [[1], [2 + 1i]]; maximize logdet(H @ S @ adjoint(H)); require trace(S) <= 1")
            .solve();
    assertThat(result.objectiveValue()).isEmpty();
  }

  @Test
  void aSwitchedOffAntennaIsExactlyOff() {
    ModelBlock model =
        SWIPT.model(
            """
 model m {
   let h = rayleigh(rx = 2, tx = 4)
   var w[k in 1..2, n in 1..4] complex
   var used[n in 1..4] binary
   minimize norm(w)^2
   require abs(h[k] @ w[k])^2 / (1 + abs(h[k] @ w[3 - k])^2) >= 2 for k in 1..2
   require abs(w[1, n])^2 + abs(w[2, n])^2 <= 50 * used[n] for n in 1..4
   require sum(used) <= 3
 }""");
    for (int trial = 1; trial <= 4; trial++) {
      double best = Double.POSITIVE_INFINITY;
      for (int off = 0; off < 4; off++) {
        double[] used = {1, 1, 1, 1};
        used[off] = 0;
        best =
            Math.min(
                best,
                model
                    .inTrial(trial)
                    .solve(Strategy.method("sdr").fixing("used", used))
                    .objectiveValue()
                    .orElseThrow());
      }
      ModelResult result = model.inTrial(trial).solve();
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.objectiveValue().orElseThrow()).isCloseTo(best, withinPercentage(2e-4));
    }
  }

  @Test
  void aHeldPhaseLeavesAModelForSdr() {
    ModelBlock model =
        model(
            "var p; var w[n in 1..2] complex; maximize abs((h * [1, exp(1i * p)] + g) @ w)^2; require norm(w) <= 1");
    assertThatThrownBy(() -> model.solve(Strategy.method("sdr")))
        .hasMessageContaining("with the vectors lifted to matrices");
    check(model.solve(Strategy.method("sdr").fixing("p", -Math.PI / 2)), "sdr", "41");
  }

  @Test
  void aMatrixInequalityIsEasedByTheIdentity() {
    Map<String, Values> prices =
        model(
                "var S psd(2); maximize h @ S @ conj(h); require cap: psd(B - S); require idle: psd(9 * eye(2) - S)")
            .solve()
            .prices();
    assertThat(prices.get("cap").number()).isCloseTo(25, withinPercentage(1e-2));
    assertThat(prices.get("idle").number()).isZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "var S psd(2); minimize trace(S)",
        "var t; minimize t; require psd(t * eye(2) - A)"
      })
  void aBackEndWithoutTheseConesNamesOneWithThem(String statements) {
    assertThatThrownBy(() -> Engine.OJALGO.solve(model(statements)))
        .isInstanceOfSatisfying(
            InvalidInputException.class,
            refusal -> assertThat(refusal.hint()).hasValue("solve it on conic"))
        .hasMessageContaining("the back end ojalgo has no semidefinite cones");
  }
}
