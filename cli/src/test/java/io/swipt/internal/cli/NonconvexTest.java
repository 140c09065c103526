package io.swipt.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The default road, histories and the errors of the nonconvex methods, through the commands. */
class NonconvexTest {
  private static final String WELLS =
      "model m { var x in -2..2; var S psd(2); minimize (x^2 - 1)^2 + 0.3 * x + trace(S) }\nsolve m";

  @TempDir Path folder;

  @Test
  void theDefaultRoadIsNamedAndSaysWhatItProved() throws IOException {
    JsonNode result = Ran.results(folder, WELLS).get(0);
    assertThat(result.get("strategy").asText()).isEqualTo("local then global");
    assertThat(result.get("status").asText()).isEqualTo("optimal");
    assertThat(result.get("proved").asText())
        .startsWith("the point meets every requirement, and no solution is below -0.3054");
    JsonNode history = result.get("history");
    assertThat(history.get(history.size() - 1)).isEqualTo(result.get("objective_value"));
    assertThat(Ran.run(folder, WELLS + " using local").out())
        .contains("proved     the point meets every requirement, but a better one may exist");
  }

  @Test
  void onlyTheFirstStepTakesTheStart() throws IOException {
    JsonNode results =
        Ran.results(
            folder,
            WELLS
                + " using local starting (x = 1), (local fixing (x = -1) then local) starting (x = 1)");
    assertThat(results.findValues("x"))
        .map(x -> Math.signum(x.asDouble()))
        .containsExactly(1.0, -1.0);
  }

  @Test
  void aUsersOwnNamesWin() throws IOException {
    String text =
        "let starting = 2\nproblem p { channel = eigenvalues([3, starting]); require rate >= 1 }\nstrategy local = gea\nstrategy global = local\nsolve p using local, global";
    assertThat(Ran.results(folder, text).findValuesAsText("strategy"))
        .containsExactly("local", "global");
  }

  @Test
  void plotsTheHistories() throws IOException {
    Path plot = folder.resolve("rounds.SVG");
    Ran ran = Ran.run(folder, WELLS + " using local, alternate", "--convergence", plot);
    assertThat(ran.exitCode()).as(ran.err()).isZero();
    assertThat(plot).content().contains("<svg");
    assertThat(Ran.run(folder, WELLS, "--convergence", folder.resolve("rounds.gif")).refusal())
        .contains(".svg, .pdf or .png");
    assertThat(Ran.run(folder, WELLS + " using convex fixing (x = 1)", "--convergence", plot).err())
        .contains("no solve has a history");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      using alternate(blocks = [x, z])      | 2:15: error: the model has no variable 'z'
      using alternate(blocks = [x, [S, x]]) | 'x' is in the blocks twice
      using alternate(blocks = [S[1], x])   | the blocks split the matrix S
      using alternate(blocks = [1])         | blocks must be a list of names
      using local on scip                   | 'local' needs no back end
      using global on conic                 | which conic does not take
      using local starting (x = 7)          | x must be from -2 to 2, but is 7
      using local starting x = 1            | starting gives values to whole variables
      using convex                          | global to prove the optimum
      """)
  void saysWhatIsWrong(String strategy, String message) throws IOException {
    assertThat(Ran.run(folder, WELLS + " " + strategy).refusal()).contains(message);
  }

  @Test
  void aFunctionOfStepsIsRefusedWhereItStands() throws IOException {
    assertThat(
            Ran.run(folder, "model m { var x in 0..3; maximize sin(x) + floor(x) }; solve m")
                .refusal())
        .contains("1:44: error: floor of a variable has steps");
  }
}
