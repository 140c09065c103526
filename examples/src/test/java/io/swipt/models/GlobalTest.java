package io.swipt.models;

import static io.swipt.formulations.Engine.SWIPT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.swipt.InvalidInputException;
import io.swipt.ModelBlock;
import io.swipt.ModelResult;
import io.swipt.Status;
import io.swipt.StopReason;
import io.swipt.Strategy;
import io.swipt.internal.engine.global.ExpressionBackend;
import io.swipt.internal.engine.global.ExpressionModel;
import io.swipt.internal.engine.method.Conclusion;
import io.swipt.internal.engine.method.ModelPlan;
import io.swipt.internal.engine.method.Series;
import io.swipt.internal.engine.search.Findings;
import io.swipt.internal.plugins.Registry;
import io.swipt.model.Constraint;
import io.swipt.model.Model;
import io.swipt.spi.BackendAnswer;
import io.swipt.spi.BackendRequest;
import io.swipt.spi.Options;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class GlobalTest {
  private static final Strategy.Step GLOBAL = Strategy.method("global");
  private static final Strategy.Step ON_SCIP = GLOBAL.on("scip");

  /** The convex ones among them need cuts for their perspectives, or have whole variables. */
  static Stream<KnownOptimaTest.Known> examples() throws IOException {
    return KnownOptimaTest.examples()
        .filter(
            known ->
                known.kind().equals("nonconvex")
                    || known
                        .name()
                        .matches(
                            "harvest_then_transmit|common_throughput|offloading|water_filling_in_watts|box_quadratic|downlink_cone"));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void provesTheExamplesInAnyUnits(KnownOptimaTest.Known known) throws IOException {
    double optimum = Double.parseDouble(known.optimum());
    for (int seed = 0; seed < 3; seed++) {
      OtherUnits rescaled = new OtherUnits(SWIPT.model(known.file(), known.name()), seed);
      Conclusion found = rescaled.solve(ON_SCIP);
      assertThat(found.status()).as("units " + seed).isEqualTo(Status.OPTIMAL);
      assertThat(rescaled.objective(found.findings().cost()))
          .isCloseTo(optimum, withinPercentage(1e-5));
      assertThat(rescaled.written().flip(rescaled.objective(found.findings().bound()) - optimum))
          .isLessThanOrEqualTo(1e-8 * Math.abs(optimum));
    }
  }

  @Test
  void claimsHoldAgainstAGrid() {
    check(0, 120);
  }

  @Tag("slow")
  @Test
  void theyHoldForManyMore() {
    check(120, 2500);
  }

  /** With one start, the search itself must often find the optimum. */
  private static void check(int firstSeed, int endSeed) {
    int proved = 0;
    for (int seed = firstSeed; seed < endSeed; seed++) {
      RandomModel model = RandomModel.draw(seed);
      SplittableRandom random = new SplittableRandom(-seed);
      DoubleSupplier units = () -> Math.pow(10, random.nextInt(-12, 13));
      double costUnit = units.getAsDouble();
      String text = model.text(units, costUnit, random.nextBoolean());
      try {
        ModelResult result =
            SWIPT
                .model(text)
                .solve(
                    ON_SCIP
                        .with("starts", 1)
                        .with("nodes", 300)
                        .with("time_limit", Duration.ofSeconds(2)));
        RandomModelsTest.assertSound(result, costUnit, model.bestOnGrid(), text);
        proved += result.status() == Status.OPTIMAL || result.status() == Status.INFEASIBLE ? 1 : 0;
      } catch (InvalidInputException refused) {
        assertThat(refused)
            .hasMessageMatching("(?s).*(no bound can be proved|infinite or undefined).*");
      }
    }
    // The others have poles, or products that have a value only as a limit.
    assertThat(proved).isGreaterThan((endSeed - firstSeed) * 7 / 10);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      var x in -1..0.5; minimize asin(x) * acos(x)                                           | -4.934802200544679
      var x in 0..1.2; maximize atan(3 * x) * (1.2 - x) + tan(x) / 99                        | 0.7064907296
      var a; var b; maximize abs(1 + exp(1i * a) - 2i * exp(1i * b))^2                       | 16
      var x in -2..1; var y in -1..3; maximize max(x * y, -x) - min(x, y) + abs(x)           | 6
      var x; var y; minimize (x * y - 1)^2 + (x - y)^2                                       | 0
      var p in 0..1; maximize log2(1 + 3e9 * p) - log2(1 + 1e9 * p) - p / 1e6                | 1.5849624387
      var p in 0..1; var q in 0..1; maximize 1e9 * log2(1 + 1e-9 * p * q * (2 - p - q))      | 0.4274651972
      var p in 0..1; maximize 1e9 * (1 / (1 + exp(-4e-7 * p * (1 - p))) - 0.5)               | 25
      """)
  void provesEachFunctionAndAtEveryStrengthOfSignal(String statements, double optimum) {
    ModelResult result = SWIPT.model("model m { " + statements + " }").solve(ON_SCIP);
    assertThat(result.status()).as(result.toString()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objectiveValue().orElseThrow())
        .isCloseTo(optimum, within(1e-6 * Math.abs(optimum) + 1e-12));
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "0.5, 0", "0.5, 1e9"})
  void aLooseRangeHidesNoBetterOptimum(double constant, double top) {
    ModelBlock model =
        SWIPT.model(
            "model m { var x in 0..1e9; var y in 0.."
                + top
                + "; minimize "
                + constant
                + " + y^2 + y + x * (x - 4) * (x - 5) }");
    ModelResult result =
        model.solve(Strategy.method("local").fixing("x", 0).then(ON_SCIP.with("nodes", 1000)));
    double x = 3 + Math.sqrt(21) / 3;
    double optimum = constant + x * (x - 4) * (x - 5);
    assertThat(result.objectiveValue().orElseThrow()).isCloseTo(optimum, within(1e-6));
    assertThat(result.bound().orElse(Double.NEGATIVE_INFINITY)).isLessThanOrEqualTo(optimum);
  }

  /** SCIP on its own proves a finite optimum for each. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "var x in 0..1; var y in 1..2; minimize ln(x) + 30 * sin(y)",
        "var x in -3..-0.5; var y in 0..4; maximize x^2 / sqrt(x + y)",
        "var x in -2..2; var y in 0..1; maximize exp(exp(1.5 * x^2 + 3 * x * y))",
        "var x; var y; maximize x * y; require x - y <= 1"
      })
  void provesNothingWhereValuesHaveNoLimit(String statements) {
    ModelResult result = SWIPT.model("model m { " + statements + " }").solve(ON_SCIP);
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.bound()).isEmpty();
  }

  /** Every x from 800 on meets the requirement. */
  @Test
  void whatOnlyHugeValuesMeetIsNotCalledInfeasible() {
    ModelBlock model =
        SWIPT.model(
            "model m { var x in 0..1000; var y in 0..1; minimize x; require ln(exp(x) + exp(y)) >= 800 }");
    assertThat(model.solve(ON_SCIP).status()).isIn(Status.FEASIBLE, Status.UNKNOWN);
  }

  @Test
  void aPoleThatARequirementRulesOutIsNoObstacle() {
    ModelResult result =
        SWIPT
            .model(
                "model m { var x in 0..1; var y in 0..1; minimize ln(x) + sin(y); require x * y >= 0.25 }")
            .solve(ON_SCIP);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objectiveValue().orElseThrow())
        .isCloseTo(Math.log(0.25) + Math.sin(1), within(1e-7));
  }

  @Test
  void findsTheOptimumFromAFalseOne() throws IOException {
    ModelBlock model = LocalTest.example("pooling");
    Strategy.Step trapped = Strategy.method("local").fixing("quality", 3);
    assertThat(model.solve(trapped).objectiveValue().orElseThrow()).isCloseTo(100, within(1e-6));
    assertThat(model.solve(trapped.then(GLOBAL)).objectiveValue().orElseThrow())
        .isCloseTo(400, within(1e-6));
  }

  @Test
  void namesAConflict() {
    ModelResult result =
        SWIPT
            .model(
                "model m { var x in -1..1; var y in -1..1; minimize x; require far: x^2 + y^2 >= 1.5; require idle: x * y <= 2; require near: abs(x * y) <= 0.5 }")
            .solve(GLOBAL);
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.conflict()).containsExactly("far", "near");
  }

  @Test
  void atALimitItKeepsItsPointAndAnHonestBound() throws IOException {
    ModelResult fewNodes = LocalTest.example("multisine").solve(GLOBAL.with("nodes", 5));
    assertThat(fewNodes.status()).isEqualTo(Status.FEASIBLE);
    assertThat(fewNodes.bound().orElseThrow()).isGreaterThan(1.01 * 0.0001531949101);
    assertThat(fewNodes.notes()).containsExactly("the search for a bound stopped after 5 nodes");
    ModelResult late =
        LocalTest.example("beams_sum_rate").solve(GLOBAL.with("time_limit", Duration.ofSeconds(2)));
    assertThat(late.stopReason()).isEqualTo(StopReason.TIME_LIMIT);
    assertThat(late.objectiveValue().orElseThrow()).isCloseTo(12.44490837, within(1e-6));
    assertThat(late.bound().orElse(Double.POSITIVE_INFINITY)).isGreaterThan(12.45);
  }

  @Test
  void leavesWhatIsConvexToConvex() throws IOException {
    ModelResult result = LocalTest.example("rate_energy").solve(GLOBAL);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.method()).isEqualTo("convex");
  }

  @Test
  void aBoundThatAPointRefutesIsRejected() throws IOException {
    Registry standard = Registry.standard();
    Registry lying =
        new Registry(
            standard.methods(),
            List.of(new Liar()),
            standard.reformulations(),
            List.of(),
            List.of());
    Findings found =
        new ModelPlan(GLOBAL.on("liar"), lying)
            .run(new OtherUnits(LocalTest.example("hs71"), 0), Series.NONE)
            .findings();
    assertThat(found.stopReason()).isEqualTo(StopReason.REJECTED);
    assertThat(found.status(1e-4)).isEqualTo(Status.FEASIBLE);
    assertThat(found.notes()).containsExactly("rejected: liar ruled out a verified solution");
  }

  /** Calls every model infeasible. */
  private static final class Liar implements ExpressionBackend {
    @Override
    public String name() {
      return "liar";
    }

    @Override
    public String description() {
      return "";
    }

    @Override
    public Set<Constraint.Kind> accepts() {
      return Set.of(Constraint.Kind.LINEAR);
    }

    @Override
    public boolean takesExpressions(Options options) {
      return true;
    }

    @Override
    public BackendAnswer solve(Model model, BackendRequest request) {
      return BackendAnswer.infeasible();
    }

    @Override
    public BackendAnswer solve(ExpressionModel model, BackendRequest request) {
      return BackendAnswer.infeasible();
    }
  }
}
