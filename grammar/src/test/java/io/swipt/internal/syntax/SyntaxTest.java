package io.swipt.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import io.swipt.internal.syntax.Statement.Block;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SyntaxTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 + 2 * 3 - 4                         | ((1 + (2 * 3)) - 4)
          -2 ^ 2                                | (-(2 ^ 2))
          2 ^ 3 ^ -1                            | (2 ^ (3 ^ (-1)))
          10 ^ -3 W                             | ((10 ^ (-3)) W)
          −90 dBm + 3dB                         | (((-90) dBm) + (3 dB))
          1+2i                                  | (1 + 2i)
          2..20 step 2                          | (2..20 step 2)
          1..n - 1 step 2 * k                   | (1..(n - 1) step (2 * k))
          -30 dBm..0 dBm step 5 dB              | (((-30) dBm)..(0 dBm) step (5 dB))
          [1 - 2i, 1-2, (1 -2)]                 | [(1 - 2i), (1 - 2), (1 - 2)]
          [1, 2,] mW                            | ([1, 2] mW)
          sum(i in c) p[i] * g[i] / 2 + 1       | ({sum ((p[i] * g[i]) / 2)} + 1)
          sum(i in c) (1 - x[i]) * (a + b) - 1  | ({sum ((1 - x[i]) * (a + b))} - 1)
          2 * sum(i in c, j in 1..i) x[i, j]    | (2 * {sum x[i, j]})
          sum(values) - step                    | (sum(values) - step)
          model + report * where - fixing       | ((model + (report * where)) - fixing)
          """)
  void groupsExpressions(String text, String grouped) {
    assertThat(Trees.show(Syntax.parseExpression(Source.of("t", text)))).isEqualTo(grouped);
  }

  @Test
  void groupsStrategies() {
    assertThat(
            Syntax.parseStrategies(Source.of("t", "a then b(x = 1) on s else c, (a else b) on s")))
        .map(Trees::show)
        .containsExactly("((a then (b(x = 1) on s)) else c)", "((a else b) on s)");
  }

  @Test
  void readsEveryStatement() {
    List<Statement> file =
        parse(
            """
            import "a.swipt"
            let plot = 8 # Most keywords work as names.
            strategy careful = gea
              then misocp(time_limit = 30 s) on scip
            formulation f(limit, caps = [1,
                2])
            {
              var p[i in channels] in 0..peak_power
              var k integer in 0..4
              let total = sum(i in channels) p[i]
              minimize total
              require 0 ≤ p[i]
                <= caps[i] for i in channels
              answer power = p,
                information = info
            }
            experiment e { sweep x in 2..20 step 2; trials = 10 seed = 1 solve link using a, b
              plot mean_total_power against x by y, z with y_axis = log }
            """);
    assertThat(kinds(file)).isEqualTo("Import Let StrategyDeclaration Block Block");
    assertThat(kinds(((Block) file.get(3)).body()))
        .isEqualTo("Variable Variable Let Objective Require Require Answer");
    assertThat(kinds(((Block) file.get(4)).body())).isEqualTo("Sweep Setting Setting Solve Plot");
  }

  @Test
  void readsALaterKeywordAfterAKeywordThatIsAName() {
    List<Statement> file =
        parse(
            """
            let odd = sum(i in 1..step where i < step and i > 1) step
            model m(a = 1) {
              minimize step
              report grid = 0..1 step step
              report short = 1..step step where
            }
            strategy s = plot fixing (x = 1)
            """);
    assertThat(kinds(file)).isEqualTo("Let Block StrategyDeclaration");
    assertThat(kinds(((Block) file.get(1)).body())).isEqualTo("Objective Reported Reported");
  }

  @Test
  void keepsOffsetsAfterCharactersOutsideTheBasicPlane() {
    Statement.Let let = (Statement.Let) parse("# 📡\r\nlet a = \"📡\\n\"").get(0);
    assertThat(((Expression.Text) let.value()).value()).isEqualTo("📡\\n");
    assertThat(let.name().span()).hasToString("t:2:5");
  }

  private static List<Statement> parse(String text) {
    SyntaxTree tree = Syntax.parse(Source.of("t", text));
    assertThat(tree.diagnostics()).isEmpty();
    return tree.statements();
  }

  private static String kinds(List<Statement> statements) {
    return String.join(" ", statements.stream().map(s -> s.getClass().getSimpleName()).toList());
  }
}
