package io.swipt.models;

import static io.swipt.formulations.Engine.SWIPT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.swipt.InvalidInputException;
import io.swipt.ModelBlock;
import io.swipt.ModelResult;
import io.swipt.Strategy;
import io.swipt.Values;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The language's complex numbers, vectors and matrices. */
class MatrixAlgebraTest {
  private static final String NUMBERS =
      "let A = [[1, 2i], [3, 4 - 1i]]; let H = [[1, 1i, 2], [0, 3, -1i]]; let h = [3, 4i];";

  private static final String HELD =
      "let z = 1 - 2i; let w = [1 + 1i, 2]; let x = 0.5; let S = [[2, 1i], [-1i, 3]];";
  private static final String FREE =
      "var z complex; var w[n in 1..2] complex; var x; var S psd(2);";

  private static Values number(double real, double imaginary) {
    return Values.of(real, imaginary);
  }

  /** The values are NumPy's. Each is worked out once from numbers, and once from held variables. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          h @ w                                 | 3+11i
          A @ w                                 | [1+5i, 11+1i]
          w @ A                                 | [7+1i, 6]
          w @ A @ w                             | 18+8i
          adjoint(H) @ S @ H                    | [[2, 0+5i, 5], [0-5i, 35, 0-20i], [5, 0+20i, 15]]
          A @ S                                 | [[4, 0+7i], [5-4i, 12]]
          S @ A                                 | [[2+3i, 1+8i], [9-1i, 14-3i]]
          S @ S                                 | [[5, 0+5i], [0-5i, 10]]
          h @ S @ h                             | -30
          h @ (S @ w)                           | 10+40i
          (h @ S) @ A @ (A @ conj(h))           | 1465+655i
          A @ (h @ S)                           | [-20, 45+60i]
          (S @ h) @ A                           | [2+27i, 9+40i]
          2 * h @ S / x                         | [40, 0+60i]
          trace(A @ S)                          | 16
          trace(adjoint(H) @ S @ A @ H)         | 197+28i
          trace(S @ A @ S)                      | 55+5i
          transpose(S @ H)                      | [[2, 0-1i], [0+5i, 10], [5, 0-5i]]
          adjoint(A @ S)                        | [[4, 5+4i], [0-7i, 12]]
          adjoint(w)                            | [1-1i, 2]
          A * S - x                             | [[1.5, -2.5], [-0.5-3i, 11.5-3i]]
          diag(A @ S)                           | [4, 12]
          diag(w) @ S                           | [[2+2i, -1+1i], [0-2i, 6]]
          det(S)                                | 5
          logdet(eye(3) + adjoint(H) @ S @ H)   | 5.42934562895
          log2(det(S))                          | 2.32192809489
          det(A) * z                            | -10-15i
          inv(A) @ w                            | [0.41538461538+0.47692307692i, 0.26153846154-0.29230769231i]
          z^3                                   | -11+2i
          z^-2                                  | -0.12+0.16i
          h / z                                 | [0.6+1.2i, -1.6+0.8i]
          z / (w @ h)                           | -0.14615384615-0.13076923077i
          exp(z)                                | -1.13120438376-2.471726672i
          exp(1i * x) * w                       | [0.39815702329+1.35700810049i, 1.75516512378+0.95885107721i]
          2^z                                   | 0.36691394949-1.96605548082i
          abs(w)                                | [1.41421356237, 2]
          norm(w, z, S)                         | 5.09901951359
          real(z * w) - 2 * imag(S @ w)         | [-5, 4]
          sum(w) * product(w)                   | 4+8i
          block([[S, w], [conj(w), x]])         | [[2, 0+1i, 1+1i], [0-1i, 3, 2], [1-1i, 2, 0.5]]
          block([[x, h], [w, S]])               | [[0.5, 3, 0+4i], [1+1i, 2, 0+1i], [2, 0-1i, 3]]
          block([[S, 0], [0, z]])               | [[2, 0+1i, 0], [0-1i, 3, 0], [0, 0, 1-2i]]
          """)
  void anExpressionHasItsValue(String expression, String expected) {
    Strategy holding =
        Strategy.method("convex")
            .fixing("z", number(1, -2))
            .fixing("w", List.of(number(1, 1), 2))
            .fixing("x", 0.5)
            .fixing("S", List.of(List.of(2, number(0, 1)), List.of(number(0, -1), 3)));
    String report = " minimize 0; report r = " + expression + "; report known = " + expected + " }";
    for (ModelResult result :
        List.of(
            SWIPT.model("model m { " + NUMBERS + HELD + report).solve(),
            SWIPT.model("model m { " + NUMBERS + FREE + report).solve(holding))) {
      Values found = result.reports().get("r");
      Values known = result.reports().get("known");
      assertThat(found.elements()).hasSameSizeAs(known.elements());
      assertThat(found.toArray()).containsExactly(known.toArray(), within(1e-9));
      assertThat(found.imaginary().toArray())
          .containsExactly(known.imaginary().toArray(), within(1e-9));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "h @ S @ conj(h)",
        "h @ (S @ conj(h))",
        "(S @ conj(h)) @ h",
        "1e-30 * h @ (S / 3 - 0.1 * x * eye(2)) @ conj(h)",
        "trace(A @ S @ adjoint(A))",
        "trace(adjoint(A) @ A @ S)",
        "trace(S @ S)",
        "conj(z) * z",
        "sqrt(1 - x) * conj(z) * z",
        "conj(w) @ adjoint(A) @ A @ w",
        "z + conj(z)",
        "S[1, 2] * S[2, 1]",
        "exp(1i * x) + exp(-1i * x)",
        "h @ A @ adjoint(A) @ conj(h)"
      })
  void whatIsRealByConstructionNeedsNoReal(String expression) {
    ModelResult result =
        SWIPT
            .model(
                "model m { "
                    + NUMBERS
                    + FREE
                    + " minimize 0; report r = max("
                    + expression
                    + ", -1) }")
            .solve();
    assertThat(result.reports().get("r").isComplex()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          minimize h @ S @ h                         | this is complex, where a real number is needed
          minimize x + 1e-30i * real(z)              | this is complex, where a real number is needed
          minimize x + 1i * max(0, x - 100)          | this is complex, where a real number is needed
          require S >= 0                             | this is complex, where a real number is needed
          require trace(A @ S) <= 1                  | this is complex, where a real number is needed
          let y = H @ w                              | cannot multiply a 2x3 matrix by a vector of 2
          let y = H @ S                              | cannot multiply a 2x3 matrix by a 2x2 matrix
          let y = H + S                              | a 2x3 matrix cannot be paired with a 2x2 matrix
          let y = w * S                              | a vector of 2 cannot be paired with a 2x2 matrix
          let y = x @ w                              | each side of @ must be a vector or a matrix
          let y = [S, S] @ w                         | must be a vector or a matrix, but is a 2x2x2 array
          let y = [[1, 2], [3]] @ w                  | row 2 has length 1, but row 1 has length 2
          let y = trace(H)                           | must be a square matrix, but is a 2x3 matrix
          let y = logdet(A @ S)                      | must be Hermitian, but its entry [1, 1] is not real
          require psd([[1, z], [z, 1]])              | its entry [2, 1] is not the conjugate of [1, 2]
          require psd([[1, 1e-20 * x], [0, 1e-40]])  | its entry [2, 1] is not the conjugate of [1, 2]
          require psd([[x^2, 1], [1, 1]])            | it must be affine
          let y = block([[S, h], [x, 1]])            | block [2, 1] is one number, but its neighbours leave room for a width of 2
          let y = block([[S, [1, 2, 3]]])            | block [1, 2] is a vector of 3, but its neighbours leave room for a height of 2
          let y = inv(S)                             | inv takes numbers
          let y = inv([[1, 2], [2, 4]])              | this matrix is singular
          let y = logdet([[0, 1], [1, 0]])           | the determinant is not positive
          let y = z^0.5                              | raised only to a whole number
          let y = psd(S)                             | unknown function 'psd'
          var T psd(0)                               | the order of a matrix must be a whole number from 1 to 512
          var T psd(513)                             | the order of a matrix must be a whole number from 1 to 512
          var T[k in 1..99] psd(512)                 | the model grows too large
          minimize logdet(S)                         | this is concave, but here it must be convex
          """)
  @Timeout(60)
  void aSlipIsNamed(String statement, String message) {
    assertThatThrownBy(
            () ->
                SWIPT
                    .model("model m { " + NUMBERS + FREE + statement + " }")
                    .solve(Strategy.method("convex")))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void theNewWordsStayNames() {
    ModelResult result =
        SWIPT
            .model(
                """
                model psd(trace = 2) {
                  let real = 3
                  var complex complex
                  var psd[eye in 1..2] psd(real - 1) real
                  var block
                  require psd: psd(psd[1] - eye(2))
                  require real(complex) >= trace
                  require block = real
                  minimize abs(complex) + trace(psd[1]) + block
                }""")
            .solve();
    assertThat(result.objectiveValue().orElseThrow()).isCloseTo(7, within(1e-5));
    assertThat(result.variables().get("complex").isComplex()).isTrue();
    assertThat(result.variables().get("psd").isComplex()).isFalse();
  }

  @Test
  void aHeldMatrixMustBeSemidefinite() {
    ModelBlock model = SWIPT.model("model m { var S psd(2); minimize trace(S) }");
    assertThatThrownBy(
            () ->
                model.solve(Strategy.method("convex").fixing("S", new double[][] {{1, 2}, {2, 1}})))
        .hasMessageContaining("S must be positive semidefinite");
    assertThat(model.solve(Strategy.method("convex").fixing("S", 0)).objectiveValue()).hasValue(0);
  }

  /** Written out, the product would have 33 million terms, which is far more than a model may. */
  @Test
  void theTraceOfALargeProductIsOneNode() {
    ModelResult result =
        SWIPT
            .model(
                "model m { let G = rayleigh(rx = 64, tx = 64); var S psd(64); let E = G @ S @ adjoint(G); maximize trace(E); require trace(S) <= 1; report best = gains(G)[1] }")
            .solve();
    assertThat(result.objectiveValue().orElseThrow())
        .isCloseTo(result.reports().get("best").number(), withinPercentage(1e-4));
  }
}
