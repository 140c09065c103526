package io.swipt.models;

import static io.swipt.formulations.Engine.SWIPT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.swipt.InvalidInputException;
import io.swipt.ModelBlock;
import io.swipt.ModelResult;
import io.swipt.Status;
import io.swipt.Strategy;
import io.swipt.formulations.Engine;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Each printed form in several spellings, against an optimum in closed form. */
class PrintedFormsTest {
  private static final String VARIABLES =
      "var x in 0..4; var y in 0..inf; var t in 0..1; var z; var b binary";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      maximize t * log2(1 + x / t)                                         | log2(5)
      maximize 1e9 * log2(1 + 1e-12 * x / (t * 1e-12)) * t                 | 1e9 * log2(5)
      maximize t * log2((1e-14 * t + 1e-14 * x) / (1e-14 * t))             | log2(5)
      maximize t * (ln(t + x) - ln(t))                                     | ln(5)
      maximize (1 - t) / 2 * log2(1 + 2 * x / (1 - t))                     | log2(3)
      minimize t * (2^(x / t) - 1); require x >= 3                         | 7
      minimize 1e-14 * (2^(y / (1e6 * t)) - 1) * t; require y >= 3e6       | 7e-14
      minimize t * exp(0.5 / t)                                            | exp(1) / 2
      minimize t * ln(t)                                                   | -exp(-1)
      maximize log2(1 + x / (2 + 0.5 * x))                                 | 1
      maximize log2(1e-14 + 3e-14 * x) - log2(1e-14 + 1e-14 * x)           | log2(13 / 5)
      maximize log2(1 + 1e-9 * x)                                          | 4e-9 / ln(2)
      minimize sqrt((x + 3)^2 + (z - 1)^2 + 16)                            | 5
      minimize x^2 + x * z + z^2 - 3 * x                                   | -3
      maximize x^0.25 * y^0.75; require x + y <= 4                         | 3^0.75
      maximize z; require x * t >= z^2                                     | 2
      maximize y; require x * t * 2 >= y^3 / 1                             | 2
      minimize z; require x * t >= z^3; require z >= -2                    | -2
      maximize z; require 2 * x * t >= z^3                                 | 2
      minimize z; require x * t >= (z^2 + z * y + y^2)^3                   | -sqrt(4 / 3 * 4^(1 / 3))
      minimize x; require exp(-1 / x) <= 1; require x >= 0.5               | 0.5
      minimize x; require x / (1 + t) >= 2                                 | 2
      minimize x; require t * x / (t * 1e-10 + 1e-8) >= 1e8; require t <= 0.5 | 2.01
      minimize x + t; require (1 - t) * x >= 1; require t * x >= 1         | 2.5
      minimize 1 / x + x                                                   | 2
      minimize 1 / (x * y); require x * y^2 <= 1                           | 0.5
      minimize x * t                                                       | 0
      minimize b * (x + 1) / b - b / 2 + (t - 0.5)^2 + 1                   | 1
      maximize b * log2(1 + x) - b                                          | log2(5) - 1
      maximize log2(1 + b * y) - y / 4 - b / 2                             | log2(4 / ln(2)) - 1 / ln(2) - 1 / 4
      minimize z - b * (1 + sqrt(z)) * ln(1 + x / (1 + sqrt(z))); require -3 <= z <= 1 | -3
      maximize b * (1 + sqrt(t)) * ln(1 + x / (1 + sqrt(t))) - b           | 2 * ln(3) - 1
      minimize z - 2 * b * sqrt(t) * sqrt(z); require -3 <= z <= 1         | -3
      minimize 3 * b + (y - 2)^2; require y <= 1e9 * b                     | 3
      maximize ln(1 + y) / (y + 1)                                         | exp(-1)
      minimize (1 + y) / log2(1 + y)                                       | exp(1) * ln(2)
      maximize t * ln(1 + x / t) / (x + t)                                 | exp(-1)
      maximize t * ln(1 + x / t) + y * ln(1 + 1e-12 * x / y); require x + t + y <= 1 | exp(-1)
      minimize (x^2 + 1) / sqrt(x)                                         | 4 / 3 * 3^0.25
      maximize min(x / (1 + y), y / (1 + x)); require y <= 4               | 0.8
      minimize (z - 3)^2 + abs(x - 1)                                      | 0
      minimize z; require sqrt(z + 1.5 * x) <= 1                           | -6
      """)
  void givesItsOptimum(String statements, String closedForm) {
    ModelBlock model = model(statements + "; report optimum = " + closedForm);
    for (ModelResult result : List.of(model.solve(), Engine.CONIC.solve(model))) {
      assertThat(result.status()).as(result.notes().toString()).isEqualTo(Status.OPTIMAL);
      double optimum = result.reports().get("optimum").number();
      assertThat(result.objectiveValue().orElseThrow())
          .isCloseTo(optimum, within(optimum == 0 ? 1e-6 : 1.01e-6 * Math.abs(optimum)));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      maximize ln(1 + y)                                  | UNBOUNDED
      maximize sqrt(y) - x                                | UNBOUNDED
      minimize z + b; require z <= x                      | UNBOUNDED
      maximize y / (1 + t)                                | UNBOUNDED
      maximize ln(x - 5)                                   | INFEASIBLE
      minimize x; require x * t >= 4.001                  | INFEASIBLE
      minimize x; require y <= 1e9 * b; require y >= 1e-3; require b <= 0.5 | INFEASIBLE
      minimize exp(800 + x)                               | UNKNOWN
      """)
  void claimsOnlyWhatIsSo(String statements, Status status) {
    assertThat(model(statements).solve().status()).isEqualTo(status);
    assertThat(Engine.CONIC.solve(model(statements)).status()).isEqualTo(status);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      maximize x^2 - z^2 + z                    | is convex, but here it must be concave
      minimize z^3                              | can be negative
      maximize sum([log2(1 + x / (1 + t)), log2(1 + t / (1 + x))]) - z^2 | must be concave
      minimize sin(z)                           | neither convex nor concave
      minimize z; require x * t >= 1 / z        | can be negative
      minimize z; require b / sqrt(z) >= z      | must be concave
      minimize (x^1.5 + z^3 + 2)^2; require -1 <= z <= 1 | can be negative
      minimize y; require ln(exp(x) + exp(y)) >= 800 | must be concave
      minimize y; require (exp(x) + exp(y))^0.001 >= 3 | must be concave
      minimize x; require t * max(x / t - 1, 0) >= 2; require t <= 0 | must be concave
      """)
  void refusesWhatItCannotProve(String statements, String cause) {
    assertThatThrownBy(() -> model(statements).solve(Strategy.method("convex")))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @EnumSource
  void anInfeasibleModelIsNotTakenForAnUnboundedOne(Engine engine) {
    assertThat(engine.solve(model("maximize y; require t >= 2")).status())
        .isEqualTo(Status.INFEASIBLE);
  }

  /** At t = 0 the left side is its limit x, so the optimum is 3.5 − 1. */
  @ParameterizedTest
  @EnumSource
  void aPerspectiveKeepsItsLimitWhereItsScaleIsHeldAtZero(Engine engine) {
    ModelResult result =
        model("maximize x - b; require t * max(x / t - 1, 0) <= 2 + 1.5 * b")
            .solve(engine.under(Strategy.method("convex").fixing("t", 0)));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objectiveValue().orElseThrow()).isCloseTo(2.5, within(1e-6));
  }

  @Test
  void rulesThatLeadBackToThemselvesEndInARefusal() {
    String rest = "(exp(z - t) - (b * t)^0.2)";
    ModelBlock model =
        model(
            "minimize "
                + rest
                + " * (z + t)^0.5 / ("
                + rest
                + " + 1.5 * (z + t)^0.5); require -3 <= z <= -0.5");
    assertThatThrownBy(() -> model.solve(Strategy.method("convex")))
        .isInstanceOf(InvalidInputException.class);
  }

  private static ModelBlock model(String statements) {
    return SWIPT.model("model m { " + VARIABLES + "; " + statements + " }");
  }
}
