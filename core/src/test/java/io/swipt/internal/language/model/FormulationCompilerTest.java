package io.swipt.internal.language.model;

import static org.assertj.core.api.Assertions.assertThat;

import io.swipt.Channel;
import io.swipt.Problem;
import io.swipt.internal.language.evaluation.Scope;
import io.swipt.internal.syntax.Diagnostic;
import io.swipt.internal.syntax.Source;
import io.swipt.internal.syntax.Statement;
import io.swipt.internal.syntax.Syntax;
import io.swipt.model.Model;
import io.swipt.spi.Instance;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulationCompilerTest {
  private static final Instance LINK =
      Instance.of(
          Problem.builder(Channel.ofEigenvalues(8, 2))
              .estimationError(0.25)
              .efficiency(0.5)
              .rateDemand(3)
              .harvestDemand(1)
              .build());

  private static final String FRAME =
      """
      formulation f {
        var p[i in channels] in 0..peak_power
        var info[i in channels] binary
        var x in 0..4; var y in 0..9; var z in -3..3; var free
        let total = sum(i in channels) p[i]
        let noise = 1 + estimation_error * total
        %s
        answer power = p, information = info
      }
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sum(i in channels) log2(1 + info[i] * p[i] * gain[i] / noise) >= rate_target",
        "rate_target <= sum(i in channels) log2(gain[i] * p[i] / noise * info[i] + 1)",
        "sum(i in channels) info[i] * log2(1 + p[i] * gain[i] / (1 + estimation_error * total)) >= 3",
        "sum(i in channels) log2((noise + p[i] * info[i] * gain[i]) / noise) - 3 >= 0",
        "sum(i in channels) (log2(noise + info[i] * p[i] * gain[i]) - log2(noise)) >= 3",
        "sum(i in channels) log2(noise + info[i] * p[i] * gain[i]) >= 3 + 2 * log2(noise)",
        "sum(i in channels) info[i] * (log2(noise + p[i] * gain[i]) - log2(noise)) >= 3",
        "sum(i in channels) ln(1 + 1 / noise * (info[i] * p[i] * gain[i])) / ln(2) >= 3",
        "-sum(i in channels) 2 * log10(1 + info[i]^2 * p[i] * gain[i] / noise) <= -6 * log10(2)",
        "log2(1 + 8 * info[1] * p[1] / noise) + log2(2 + 8 * info[2] * p[2] / (2 * noise)) >= 4",
        "product(i in channels) (1 + info[i] * p[i] * gain[i] / noise) >= 2^rate_target",
      })
  void everySpellingOfTheRateIsTheSameLogSum(String requirement) {
    assertThat(model("require " + requirement).toString().replace("\n     ", ""))
        .contains(
            "require1: log2(1 + (8 info[1]*p[1]) / (1 + 0.25 total))"
                + " + log2(1 + (2 info[2]*p[2]) / (1 + 0.25 total)) >= 3\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (1 - info[1]) * (x + 2) >= 1          | -2 info[1] + x - info[1]*x >= -1
          x * info[1] * info[2] <= 1            | info[2]*info[1]*x <= 1
          8 * p[1] / noise >= 2 * info[1]       | 8 p[1] - 2 info[1] - 0.5 info[1]*total >= 0
          sum(p) = 2 * x                        | -2 x + sum = 0
          p[1] <= 20 dBm                        | p[1] <= 0.1
          """)
  void aLinearRequirementIsOneRow(String requirement, String constraint) {
    assertThat(model("require " + requirement).toString())
        .contains("require1: " + constraint + "\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x * y >= z^2                           | z^2 <= x * t                | y - t >= 0
          z * z <= y * x                         | z^2 <= x * t                | -y + t <= 0
          0 <= x * 2 * y - (3 * z) * z * 3       | z^2 <= x * t                | -2 y + 9 t <= 0
          (z - 1)^2 <= x                         | (1 - z)^2 <= t * 1          | -x + t <= 0
          x * y >= 4                             | 1^2 <= x * t                | y - 4 t >= 0
          z^2 / y <= x                           | z^2 <= y * t                | -x + t <= 0
          sqrt(x * y) >= z                       | t^2 <= x * y                | -z + t >= 0
          z <= sqrt(x) * sqrt(y) / 2             | t^2 <= x * y                | z - 0.5 t <= 0
          (x * y * p[1])^(1/3) >= 1 + z          | geomean(p[1], x, y) >= t    | -z + t >= 1
          x * y * p[1] >= 8 * z^3                | geomean(p[1], x, y) >= t    | -2 z + t >= 0
          geomean(i in channels) (1 + p[i]) >= x | t^2 <= (1 + p[1]) * (1 + p[2]) | -x + t >= 0
          sqrt(x) >= 1                           | t^2 <= x * 1                | t >= 1
          """)
  void aProductOfPowersIsAConeAndARow(String requirement, String cone, String row) {
    assertThat(model("require " + requirement).toString().replace("require1.power[1]", "t"))
        .contains("  t: " + cone + "\n  require1: " + row + "\n");
  }

  @Test
  void aRequirementRunsOverItsIndices() {
    assertThat(model("require p[i] <= i + j for i in channels, j in 1..i").constraints())
        .extracting("name")
        .containsExactly("require1[1,1]", "require1[2,1]", "require1[2,2]");
  }

  @Test
  void anInfiniteLimitIsNoConstraint() {
    assertThat(model("require p[1] <= peak_power").constraints()).isEmpty();
  }

  @Test
  void theObjectiveIsTheTotalPowerUnlessStated() {
    assertThat(model("").objective()).hasToString("p[1] + p[2]");
    assertThat(model("maximize x - 2 * y").objective()).hasToString("-x + 2 y");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          require 1 + x * y <= 3               | x * y         | here it must be convex
          require x * y >= p[1]                | x * y         | here it must be concave
          require x * y = 1                    | x * y         | here it must be affine
          require sqrt(x) <= y                 | sqrt(x)       | is concave, but here it must be convex
          require log2(1 + x / noise) + log2(1 + y) >= 1 | x / noise | inside log2(1 + x / noise) it must be concave
          require log2(1 + x / z) >= 1         | x / z         | only if z keeps one sign
          require 1 + info[1] * free >= x      | info[1] * free | free has no lower bound
          require x / noise >= y               | x / noise     | here it must be concave
          require p[3] >= 1                    | 3             | the index
          require totl >= 1                    | totl          | unknown name
          require x <= info[1] * peak_power    | info[1] * peak_power | infinite or undefined
          minimize x * y                       | x * y         | here it must be convex
          var w in 0..x                        | x             | cannot depend on a variable
          var w integer in 0.2..0.8            | 0.2..0.8      | can take no value
          var x                                | x             | already defined
          let gain = 2                         | gain          | comes from the problem
          var w[i in 0..2]                     | 0..2          | counts from 1
          var w[i in 1..9999, j in 1..9999]    | 1..9999       | grows too large
          trials = 3                           | trials = 3    | does not belong
          """)
  void aFaultIsNamedAtItsPlace(String statement, String place, String cause) {
    assertThat(FormulationCompiler.check(block(FRAME.formatted(statement)), Scope.standard(), LINK))
        .singleElement()
        .satisfies(
            error -> {
              assertThat(error.span().text()).isEqualTo(place);
              assertThat(error.message()).contains(cause);
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
                                                  | does not say where its answer is
          answer power = p                        | lacks 'information'
          answer power = p, informaton = info     | an answer has no 'informaton'
          answer power = p, information = p       | each role must be binary
          answer power = total, information = info | one value for each eigenchannel
          """)
  void theAnswerIsChecked(String answer, String cause) {
    String text =
        FRAME
            .formatted("")
            .replace("answer power = p, information = info", answer == null ? "" : answer);
    assertThat(FormulationCompiler.check(block(text), Scope.standard(), "convex"))
        .singleElement()
        .extracting(Diagnostic::message)
        .asString()
        .contains(cause);
  }

  @Test
  void aFactorIsBoundedByItsRequirementsToo() {
    assertThat(errors("require 0 <= free <= total; require info[1] * free >= 1")).isEmpty();
  }

  @Test
  void allErrorsComeAtOnceAndNoneTwice() {
    assertThat(errors("let w = nothing; require w + x >= 1; require x * y <= 1"))
        .extracting(error -> error.span().text())
        .containsExactly("nothing", "x * y");
  }

  @Test
  void whatDependsOnTheLinkWaitsForOne() {
    assertThat(errors("let cap = [1, 2]; require p[i] <= cap[i] for i in channels")).isEmpty();
    assertThat(errors("require p[8] <= gain[8]; var w in 1..peak_power")).isEmpty();
  }

  private static List<Diagnostic> errors(String statements) {
    return FormulationCompiler.check(
        block(FRAME.formatted(statements)), Scope.standard(), "convex");
  }

  private static Model model(String statements) {
    return new FormulationBlock(
            block(FRAME.formatted(statements)), Scope.standard(), LINK, "convex")
        .model()
        .statement()
        .model();
  }

  private static Statement.Block block(String text) {
    return (Statement.Block) Syntax.parse(Source.of("test.swipt", text)).statements().get(0);
  }
}
