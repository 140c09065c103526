package io.swipt.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A habit from MATLAB, NumPy or CVX gets a hint, and the file runs once the hint is followed. */
class HintsTest {
  private static final String LINK =
      "problem p { channel = eigenvalues([4, 1]); require rate >= 1 }\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          linspace(0, 1, 5)       | 0 0.25 0.5 0.75 1
          linspace(1, 2, 4)       | 1 1.33333333333333 1.66666666666667 2
          linspace(n, n + 1, n)   | 3 3.5 4
          logspace(-1, 1, 3)      | 0.1 1 10
          arange(3)               | 0 1 2
          arange(1, n + 1)        | 1 2 3
          arange(0, 0.3, 0.1)     | 0 0.1 0.2
          zeros(1, n)             | 0 0 0
          ones(n - 1)             | 1 1
          array([2, 5])           | 2 5
          power([1, 2] + 1, n)    | 8 27
          db2pow([0, 10] + 10)    | 10 100
          pow2db([10, 100])       | 10 20
          """)
  void aFunctionOfLists(String habit, String values) throws IOException {
    String file = "let n = 3\nproblem p { channel = eigenvalues(%s); require rate >= 0 }\nsolve p";

    assertThat(eigenvalues(file.formatted(hinted(file.formatted(habit), "write (.*)"))))
        .containsExactlyInAnyOrder(
            Arrays.stream(values.split(" ", -1)).map(Double::valueOf).toArray(Double[]::new));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"len([5, 6]) | 2", "prod([5, 6]) | 30", "mean([5, 6]) | 5.5"})
  void aFunctionThatGivesANumber(String habit, double value) throws IOException {
    String file = "problem p { channel = eigenvalues([%s]) }\nsolve p";

    assertThat(eigenvalues(file.formatted(hinted(file.formatted(habit), "write (.*)"))))
        .containsExactly(value);
  }

  @Test
  void linspaceWithUnits() throws IOException {
    String file = "let a = %s\nproblem p { channel = eigenvalues(a / 1 mW) }\nsolve p";
    String range = hinted(file.formatted("linspace(0 dBm, 20 dBm, 3)"), "write (.*)");

    assertThat(eigenvalues(file.formatted(range))[1]).isCloseTo(10, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({".*, 18, 4", "./, 2, 1", ".^, 216, 4"})
  void anOperatorWithADot(String operator, double first, double second) throws IOException {
    String file = "problem p { channel = eigenvalues([6, 2] %s [3, 2]) }\nsolve p";
    String plain = hinted(file.formatted(operator), "write '(.)' without the dot");

    assertThat(eigenvalues(file.formatted(plain))).containsExactly(first, second);
  }

  @Test
  void aRandomMatrix() throws IOException {
    String file = "problem p { %s }\nsolve p";
    String habit = "channel = matrix((randn(2, 3) + 1j * randn(2, 3)) / sqrt(2))";

    assertThat(eigenvalues(file.formatted(hinted(file.formatted(habit), "write (.*)")))).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({
    "misocp on gurobi",
    "exact on Gurobi",
    "milp on mosek",
    "cplex",
    "milp on highs",
    "cbc",
    "cvx"
  })
  void anotherSolver(String strategy) throws IOException {
    String file = LINK + "solve p using ";
    String hinted = hinted(file + strategy, "write (.*?)(?: alone.*)?$");

    assertThat(Ran.results(folder, file + hinted).at("/0/status").asText()).isEqualTo("optimal");
  }

  @Test
  void theExportThatAHintOffersWorksOnTheFileAsItIs() throws IOException {
    String using = hinted(LINK + "solve p using misocp on mosek", "--using \"(.*)\" --to model.lp");
    Path model = folder.resolve("model.lp");

    Ran ran = Ran.swipt("export", folder.resolve("main.swipt"), "--using", using, "--to", model);

    assertThat(ran.exitCode()).as(ran.err()).isZero();
    assertThat(Files.readString(model)).contains("Subject To").doesNotContain("^");
  }

  /** Returns what the first hint for a refused file offers. */
  private String hinted(String file, String offer) throws IOException {
    String messages = Ran.run(folder, file).refusal();
    Matcher hint = Pattern.compile("(?m)hint: .*?" + offer).matcher(messages);
    assertThat(hint.find()).as(messages).isTrue();
    return hint.group(1);
  }

  private Double[] eigenvalues(String file) throws IOException {
    return Ran.results(folder, file).findValues("eigenvalue").stream()
        .map(value -> value.asDouble())
        .toArray(Double[]::new);
  }
}
