package io.swipt.models;

import static io.swipt.formulations.Engine.SWIPT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.swipt.ModelBlock;
import io.swipt.ModelResult;
import io.swipt.Status;
import io.swipt.StopReason;
import io.swipt.Strategy;
import io.swipt.internal.engine.method.Conclusion;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class LocalTest {
  private static final Strategy.Step LOCAL = Strategy.method("local");
  private static final Strategy.Step TWENTY = LOCAL.with("starts", 20);

  /** Number 106 is published as 7049.330923, which a point at 7049.248021 beats. */
  @ParameterizedTest
  @CsvSource({
    "6, 0",
    "7, -1.732050808",
    "10, -1",
    "11, -8.498464223",
    "12, -30",
    "14, 1.393464981",
    "15, 306.5",
    "18, 5",
    "19, -6961.81381",
    "23, 2",
    "26, 0",
    "29, -22.627417",
    "32, 1",
    "35, 0.1111111111",
    "39, -1",
    "40, -0.25",
    "43, -44",
    "46, 0",
    "56, -3.456",
    "63, 961.7151721",
    "64, 6299.842428",
    "65, 0.9535288567",
    "73, 29.894378",
    "77, 0.24150513",
    "78, -2.91970041",
    "80, 0.0539498478",
    "93, 135.075961",
    "100, 680.6300573",
    "106, 7049.248021",
    "113, 24.3062091"
  })
  void reachesHockAndSchittkowskisOptimaInAnyUnits(int number, double optimum) throws IOException {
    assertReached(
        SWIPT.model(Path.of("src/test/resources/hock-schittkowski.swipt"), "hs" + number),
        optimum,
        4);
  }

  static Stream<KnownOptimaTest.Known> examples() throws IOException {
    return KnownOptimaTest.examples().filter(known -> !known.optimum().matches("[a-z]+"));
  }

  /** The convex ones bring kinks, perspectives, matrices and whole variables. */
  @ParameterizedTest
  @MethodSource("examples")
  void reachesEveryExamplesAnswerInAnyUnits(KnownOptimaTest.Known known) throws IOException {
    assertReached(SWIPT.model(known.file(), known.name()), Double.parseDouble(known.optimum()), 3);
  }

  private static void assertReached(ModelBlock model, double optimum, int unitsToTry) {
    for (int seed = 0; seed < unitsToTry; seed++) {
      OtherUnits rescaled = new OtherUnits(model, seed);
      Conclusion found = rescaled.solve(TWENTY);
      assertThat(found.status()).isEqualTo(Status.FEASIBLE);
      assertThat(found.findings().notes())
          .singleElement()
          .asString()
          .contains("reached this stationary point");
      assertThat(rescaled.objective(found.findings().cost()))
          .as("units " + seed)
          .isCloseTo(optimum, within(optimum == 0 ? 1e-12 : 1e-7 * Math.abs(optimum)));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      var x; var y; minimize abs(x - 1) + abs(y + 2) + norm(x - 1, y + 2) + sin(x)^2 / 9      | 0.07867482425261902
      var x in -1..1; var y in -1..1; minimize x * y                                          | -1
      var x; var y; maximize x * y * exp(-x^2 - y^2)                                          | 0.18393972058572117
      var x; var y; maximize x + sqrt(1 - x^2 - y^2) * cos(y)                                 | 1.4142135623730951
      var x in 0..1; var y in 0..1; maximize x + 2 * y; require x * y = 0                     | 2
      var x in 0..1e9; var y in 0..1e9; minimize (x * y - 6)^2 + (x - 2)^2 + 1                | 1
      var x in 0..1; var y in 0..1; maximize 1e13 * log2(1 + 1e-13 * x * (1 - x) * y)         | 0.36067376022223634
      var a in 0..2 * pi; maximize cos(a + 0.01) + cos(2 * a + 0.02) / 9                      | 1.1111111111111112
      var n integer in -9..9; var x in 0..1; minimize (n - 2.4)^2 * (2 + cos(3 * x)) - x / 99 | 0.15150019044291862
      var x in 0..1; var y; minimize y; require y >= x * (1 - x); require x >= 1              | 0
      """)
  void findsOptimaThatTripNewtonsMethod(String statements, double optimum) {
    assertThat(
            SWIPT
                .model("model m { " + statements + " }")
                .solve(LOCAL)
                .objectiveValue()
                .orElseThrow())
        .isCloseTo(optimum, within(1e-8));
  }

  @ParameterizedTest
  @CsvSource({"0.7, 1", "1.5, 1", "-0.7, -1"})
  void aStartKeepsTheOptimumThatItLiesBy(double start, double side) {
    ModelResult result =
        SWIPT
            .model("model m { var x in -2..2; minimize (x^2 - 1)^2 + 0.3 * x }")
            .solve(LOCAL.starting("x", start));
    double x = result.variables().get("x").number();
    assertThat(Math.signum(x)).isEqualTo(side);
    assertThat(4 * x * (x * x - 1) + 0.3).isCloseTo(0, within(1e-8));
  }

  @Test
  void aStartInANarrowWellIsNotLost() {
    ModelBlock model =
        SWIPT.model("model m { var x in 0..100; minimize x / 100 - 2 * exp(-1e4 * (x - 99.9)^2) }");
    assertThat(model.solve(LOCAL).objectiveValue().orElseThrow()).isZero();
    assertThat(model.solve(LOCAL.starting("x", 99.905)).objectiveValue().orElseThrow())
        .isCloseTo(-1.001, within(1e-6));
    assertThat(model.solve(LOCAL.fixing("x", 99.905).then(LOCAL)).objectiveValue().orElseThrow())
        .isCloseTo(-1.001, within(1e-6));
  }

  @Test
  void leavesAStartOfAllZeros() throws IOException {
    assertThat(
            example("beams_sum_rate").solve(LOCAL.starting("w", 0)).objectiveValue().orElseThrow())
        .isCloseTo(12.44490837, within(1e-6));
  }

  @Test
  void meetsTargetsFarAboveTheInterference() {
    ModelBlock model =
        SWIPT.model(
            """
        model m {
          let h = 1e-4 * rayleigh(rx = 4, tx = 4, seed = 1)
          var w[k in 1..4, n in 1..4] complex
          minimize norm(w)^2
          require abs(h[k] @ w[k])^2 >= 30 dB * (1e-10 + sum(j in 1..4 where j != k) abs(h[k] @ w[j])^2) for k in 1..4
        }""");
    assertThat(model.solve(LOCAL.with("starts", 1)).objectiveValue().orElseThrow())
        .isCloseTo(
            model.solve(Strategy.method("sdr")).objectiveValue().orElseThrow(),
            withinPercentage(1e-4));
  }

  @Test
  void aSeedRepeatsItsResultAndItsHistoryOnlyGains() throws IOException {
    ModelBlock model = example("interference_sum_rate");
    ModelResult result = model.solve(LOCAL.with("starts", 1));
    assertThat(result.history())
        .hasSizeGreaterThan(3)
        .isSorted()
        .endsWith(result.objectiveValue().orElseThrow())
        .isEqualTo(model.solve(LOCAL.with("starts", 1)).history())
        .isNotEqualTo(model.solve(LOCAL.with("starts", 1).with("seed", 2)).history());
  }

  @Test
  void claimsNothingOfAModelWithNoPointOrNoBestOne() throws IOException {
    assertThat(example("too_little_power").solve(LOCAL).status()).isEqualTo(Status.UNKNOWN);
    ModelResult endless =
        SWIPT.model("model m { var x; var y; maximize x * y; require x - y <= 1 }").solve(LOCAL);
    assertThat(endless.status()).isEqualTo(Status.FEASIBLE);
    assertThat(endless.bound()).isEmpty();
    assertThat(endless.notes()).singleElement().asString().contains("may be unbounded");
  }

  @Test
  void keepsItsBestAtTheTimeLimit() throws IOException {
    ModelResult result =
        example("pooling")
            .solve(LOCAL.with("starts", 1_000_000).with("time_limit", Duration.ofSeconds(1)));
    assertThat(result.stopReason()).isEqualTo(StopReason.TIME_LIMIT);
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
  }

  static ModelBlock example(String name) throws IOException {
    return SWIPT.model(Path.of("models", name + ".swipt"), name);
  }
}
