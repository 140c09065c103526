package io.swipt.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where a program comes from, and what of it is checked. */
class SourceInputTest {
  private static final String LINK =
      "problem p { channel = eigenvalues([4, 1]); peak_power = 9; require rate >= 1 }\nsolve p\n";

  private static final String FORMULATION =
      """
      formulation spare {
        var p[i in channels] in 0..peak_power
        var info[i in channels] binary
        require %s
        answer power = p, information = info
      }
      """;

  @TempDir Path folder;

  @Test
  void aDashIsStandardInput() throws IOException {
    assertThat(
            piped(LINK, "run", "-", "--format=json").json().at("/results/0/total_power").asDouble())
        .isBetween(0.2499999, 0.2500001);
    assertThat(piped("let a =", "check", "-").refusal()).startsWith("<stdin>:1:8: error: ");
    assertThat(piped("", "run", "-").refusal()).contains("<stdin> has no solve");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "```swipt\n%s```\n",
        "\u001b[1;32mlet a = 1\u001b[0m\n%s",
        "# padded\0\0\nlet a = 1\0\n%s"
      })
  void whatCopyingLeavesIsPassedOver(String wrapping) throws IOException {
    assertThat(Ran.results(folder, wrapping.formatted(LINK)).at("/0/status").asText())
        .isEqualTo("optimal");
  }

  @Test
  void zerosThatStandForLostTextAreNot() throws IOException {
    assertThat(Ran.run(folder, LINK + "\0\0\0\0\nsolve p").refusal()).contains("not a text file");
  }

  @ParameterizedTest
  @ValueSource(strings = {"p[0] <= 1", "p[i - 1] >= p[i] for i in channels", "p[1] <= gain[0]"})
  void anIndexOfZeroInAnUnusedFormulationFailsTheCheckButNotTheRun(String requirement)
      throws IOException {
    String message = "the index must be a whole number from 1, but is 0";

    Ran ran = Ran.run(folder, LINK + FORMULATION.formatted(requirement));

    assertThat(ran.exitCode()).isZero();
    assertThat(ran.err()).contains("main.swipt:6:", "warning: " + message);
    assertThat(Ran.swipt("check", folder.resolve("main.swipt")).refusal())
        .contains("error: " + message);
    assertThat(Ran.swipt("run", folder.resolve("main.swipt"), "--using=spare").refusal())
        .containsOnlyOnce(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"p[9] <= 1", "p[floor(length(channels) / 8)] <= 1"})
  void anIndexThatALargerLinkHasIsNoMistake(String requirement) {
    assertThat(piped(FORMULATION.formatted(requirement), "check", "-"))
        .isEqualTo(new Ran(0, "", ""));
  }

  @Test
  void aShardOfPlainSolvesDrawsAWarning() throws IOException {
    assertThat(Ran.run(folder, LINK, "--shard=1/2").err()).contains("--shard has no effect");
  }

  private static Ran piped(String text, Object... arguments) {
    InputStream keyboard = System.in;
    System.setIn(new ByteArrayInputStream(text.getBytes(UTF_16)));
    try {
      return Ran.swipt(arguments);
    } finally {
      System.setIn(keyboard);
    }
  }
}
