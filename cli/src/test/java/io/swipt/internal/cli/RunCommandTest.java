package io.swipt.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunCommandTest {
  /** Harvesting 4 on the first channel takes 1, and 2 bits on the second take 3. */
  private static final String LINK =
      """
      let peak = 3.5
      problem link(bits = 2, energy = 4) {
        channel = eigenvalues([1, 4])
        peak_power = peak
        require rate >= bits
        require harvest >= energy
      }
      """;

  @TempDir Path folder;

  @Test
  void printsTextThatReadsAtAGlance() throws IOException {
    assertThat(timeless(Ran.run(folder, LINK + "solve link").out()))
        .isEqualTo(
            """
            link using exact
              status       optimal (TIME)
              total power  4          bound 4
              rate         2 bit/use  demand 2 bit/use
              harvest      4          demand 4

              #  eigenvalue  role         power
              1  4           energy       1      █████
              2  1           information  3      ████████████████
            """);
  }

  @Test
  void printsJsonInFileOrder() throws IOException {
    JsonNode results =
        Ran.results(
            folder,
            LINK
                + "strategy two = gea then exact\n"
                + "solve link using  enumerate( gap=0.1 ), two\nsolve link(energy = 1)");
    assertThat(results.findValuesAsText("strategy"))
        .containsExactly("enumerate(gap = 0.1)", "two", "exact");
    assertThat(results.findValuesAsText("status")).containsOnly("optimal");
    assertThat(results.get(0).get("total_power").asDouble()).isCloseTo(4, withinPercentage(1e-7));
    assertThat(results.get(2).get("total_power").asDouble())
        .isCloseTo(1.75, withinPercentage(1e-7));
    assertThat(results.get(2).findValuesAsText("role")).containsExactly("information", "energy");
    assertThat(results.get(2).get("arguments").asText()).isEqualTo("energy = 1");
  }

  @Test
  void printsCsvWithARowForEachStrategy() throws IOException {
    String csv =
        Ran.run(
                folder,
                LINK + "solve link(+2) using gea, waterfill(roles = \"IE\")\nsolve link(-1 + 3)",
                "--format=csv")
            .out();
    List<NamedCsvRecord> rows = CsvReader.builder().ofNamedCsvRecord(csv).stream().toList();
    assertThat(rows).map(row -> row.getField("roles")).containsExactly("EI", "", "EI");
    assertThat(rows.get(1).getField("strategy")).isEqualTo("waterfill(roles = \"IE\")");
    assertThat(rows.get(1).getField("total_power")).isEmpty();
    assertThat(rows.get(2).getField("arguments")).endsWith("-1 + 3").doesNotStartWith("-");
  }

  @Test
  void explainsAnInfeasibleLink() throws IOException {
    String text = LINK + "solve link(bits = 3)";
    JsonNode result = Ran.results(folder, text).get(0);
    assertThat(result.get("status").asText()).isEqualTo("infeasible");
    assertThat(result.get("total_power").isNull()).isTrue();
    assertThat(result.get("bound").isNull()).isTrue();
    assertThat(result.at("/shortfall/most_rate").asDouble())
        .isCloseTo(Math.log(4.5) / Math.log(2), withinPercentage(1e-3));
    assertThat(Ran.run(folder, text).out())
        .contains("not both together", "at most 2.1699", "at most 3.5 at the demanded rate");
  }

  @Test
  void replacesLetsAndStrategies() throws IOException {
    JsonNode results =
        Ran.results(
            folder,
            LINK + "solve link using gea",
            "--set",
            "peak=2.5",
            "--using",
            "exact, enumerate");
    assertThat(results.findValuesAsText("strategy")).containsExactly("exact", "enumerate");
    assertThat(results.findValuesAsText("status")).containsOnly("infeasible");
    assertThat(
            Ran.run(folder, LINK + "solve link", "--set", "peek=2", "--using", "gea thn exact")
                .refusal())
        .contains("--set:1:1: error: the file has no 'let peek'", "did you mean 'peak'?")
        .contains("--using:1:5: error: expected", "did you mean 'then'?");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252"})
  void readsAFileHoweverItWasSaved(String encoding) throws IOException {
    String plain =
        LINK.replace("peak_power = peak", "peak_power = 3500000 µW\n noise_power = 1 W")
                .replace("energy = 4", "energy = 4 W")
            + "solve link(bits = 3 - 1) # café\n";
    String expected = timeless(Ran.run(folder, plain).out());
    assertThat(expected).contains("optimal");
    String typed = plain.replace(" ", "\u00A0");
    List<String> texts =
        encoding.startsWith("UTF")
            ? List.of(
                "\uFEFF" + typed.replace("\n", "\r\n").replace(">=", "≥").replace("-", "−"),
                typed.replace("\n", "\r").replace('µ', 'μ'))
            : List.of(typed.replace("\n", "\r\n"));
    for (String text : texts) {
      Path file =
          Files.write(folder.resolve("saved.swipt"), text.getBytes(Charset.forName(encoding)));
      assertThat(timeless(Ran.swipt("run", file).out())).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
  void printsTheSameInEveryLocale(String tag) throws IOException {
    String text = LINK + "solve link(energy = 1)\nsolve link(bits = 3)";
    String expected = timeless(Ran.run(folder, text).out());
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      assertThat(timeless(Ran.run(folder, text).out())).isEqualTo(expected).contains("1.75");
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void runsTwentyThousandSolves() throws IOException {
    Ran ran = Ran.run(folder, LINK + "solve link(energy = 1)\n".repeat(20_000), "--format", "csv");
    assertThat(ran.out().lines().filter(line -> line.startsWith("link,exact,optimal,1.7")))
        .hasSize(20_000);
  }

  @Test
  void failsWhenTheResultsCannotBeWritten() throws IOException {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int ignored) throws IOException {
            throw new IOException("No space left on device");
          }

          @Override
          public void write(byte[] bytes, int offset, int length) throws IOException {
            write(0);
          }
        };
    Path file = Files.writeString(folder.resolve("a.swipt"), LINK + "solve link");
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    assertThat(Main.run(full, err, "run", file.toString())).isEqualTo(1);
    assertThat(err.toString(UTF_8)).containsOnlyOnce("cannot write the results");
  }

  private static String timeless(String text) {
    return text.replaceAll("\\([0-9.]+ [num]?s", "(TIME");
  }
}
