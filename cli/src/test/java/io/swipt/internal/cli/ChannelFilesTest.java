package io.swipt.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that are easy to misread, through {@code file(...)} as a user writes it. */
class ChannelFilesTest {
  private static final Path FAULTS = Path.of("src/test/resources/faults").toAbsolutePath();

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          file("long_table.csv")                                 | 9.826222 3.398778
          file("long_iq.csv")                                    | 9.826222 3.398778
          file("wide_iq.csv")                                    | 9.826222 3.398778
          file("pandas_resaved.csv")                             | 9.826222 3.398778
          file("fenced.txt")                                     | 9.826222 3.398778
          file("octave_default.mat")                             | 9.826222 3.398778
          file("plain.h5", variable = "run/H")                   | 9.826222 3.398778
          file("emoji.mat", variable = "run.H")                  | 9.826222 3.398778
          file("octave_diag.txt")                                | 9 4 1
          file("octave_sparse.txt")                              | 2.6745 0.9780
          file("total_row.csv")                                  | 6.3125 5.25
          file("frequency_sweep.csv", index = 2)                 | 0.01
          file("coupling.s2p", index = 1)                        | 0.0025
          file("coupling.s2p", index = 3, rx_ports = [2], tx_ports = 1) | 0.0004
          file("coupling.txt", index = 2)                        | 0.01
          eigenvalues(file("eigenvalue_column.csv"))             | 9.1 4.2 1.5
          """)
  void isReadRight(String channel, String eigenvalues) throws IOException {
    assertEigenvalues(channel, eigenvalues);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          reim_axis.npy       | axes = [rx, tx, part]
          reim_pair.npz       | variable = "H_real", imaginary = "H_imag"
          octave_two_vars.txt | variable = "R", imaginary = "I"
          seven_axes.npy      | axes = [trial, trial, rx, trial, tx, trial, trial]
          """)
  void theFirstThingThatTheHintOffersIsRight(String name, String options) throws IOException {
    String refusal = Ran.run(folder, program("file(\"" + name + "\")")).refusal();

    assertThat(refusal.substring(refusal.indexOf("write "))).startsWith("write " + options);
    assertEigenvalues("file(\"" + name + "\", " + options + ")", "9.826222 3.398778");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          file("eigenvalue_column.csv")               | write eigenvalues(file(...))
          eigenvalues(file("empty_first.csv"))        | line 2, column 1 is empty
          file("empty_first.csv")                     | line 2, column 1 is empty
          file("frequency_sweep.csv")                 | holds 3 matrices
          eigenvalues(file("long_iq.csv"))            | write file(...) alone
          file("coupling.s2p", rx_ports = [1.5])      | rx_ports must be a list of whole numbers
          """)
  void isRefused(String channel, String message) throws IOException {
    assertThat(Ran.run(folder, program(channel)).refusal()).contains(message);
  }

  @Test
  void anExperimentWalksListsOfEigenvalues() throws IOException {
    Files.writeString(folder.resolve("gains.csv"), "lambda1,lambda2\n4,0\n1,0\n");
    String text =
        """
        problem p { channel = eigenvalues(file("gains.csv")); require rate >= 1 }
        experiment e { solve p }
        """;

    JsonNode summary =
        Ran.run(folder, text, "--format=json", "--out", folder)
            .json()
            .at("/experiments/0/summary/0");

    assertThat(summary.get("trials").asInt()).isEqualTo(2);
    assertThat(summary.get("mean_total_power").asDouble())
        .isCloseTo((0.25 + 1) / 2, withinPercentage(1e-7));
  }

  private void assertEigenvalues(String channel, String expected) throws IOException {
    List<JsonNode> found = Ran.results(folder, program(channel)).findValues("eigenvalue");
    String[] values = expected.split(" ", -1);
    assertThat(found).hasSameSizeAs(values);
    for (int i = 0; i < values.length; i++) {
      assertThat(found.get(i).asDouble())
          .isCloseTo(Double.parseDouble(values[i]), withinPercentage(0.005));
    }
  }

  private static String program(String channel) {
    return "problem p { channel = "
        + channel.replace("file(\"", "file(\"" + FAULTS + "/")
        + " }\nsolve p";
  }
}
