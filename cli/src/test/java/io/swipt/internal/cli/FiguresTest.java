package io.swipt.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From the text of a plot to its files, and what is said of them. */
class FiguresTest {
  private static final String LINK =
      """
      problem link(energy = 1 mW, n = 3) {
        channel = rayleigh(n, n); noise_power = 1 mW; peak_power = 2 mW
        require rate >= 1; require harvest >= energy
      }
      """;

  @TempDir Path folder;

  @Test
  void aHeuristicThatGivesUpCountsAsAnOutage() throws IOException {
    Ran ran =
        run(
            """
            sweep energy in [0, 8, 14] mW; trials = 50; solve link using exact, gea
            plot mean_total_power against energy
            plot outage_share against energy with log_y
            plot mean_seconds against energy
            """);

    JsonNode heuristic = ran.json().at("/experiments/0/summary/5");
    assertThat(heuristic.get("infeasible_share").asDouble()).isZero();
    assertThat(heuristic.get("outage_share").asDouble())
        .isPositive()
        .isEqualTo(heuristic.get("unknown_share").asDouble());
    assertThat(heuristic.get("outage_share_ci_low").asDouble())
        .isCloseTo(1 - heuristic.get("feasible_share_ci_high").asDouble(), within(1e-12));
    assertThat(ran.json().at("/experiments/0/warnings"))
        .map(JsonNode::asText)
        .satisfiesExactly(
            first ->
                assertThat(first)
                    .startsWith(
                        "mean_total_power_against_energy: its points cover different shares"),
            second ->
                assertThat(second)
                    .isEqualTo(
                        "outage_share_against_energy: a logarithmic axis leaves out 2 points that are not above 0"));
    assertThat(file("outage_share_against_energy.tex"))
        .content()
        .contains("Outage share, where above 0");
  }

  @Test
  void onlyAFigureThatCannotBeNegativeHasItsIntervalCut() throws IOException {
    Ran ran =
        Ran.run(
            folder,
            """
            model m {
              let g = gains(rayleigh(1, 1))[1]
              var x in 0..inf
              var y in -9..99
              minimize x^2 + abs(y - g)
              require x >= g
              report signed = y
            }
            experiment e { trials = 2; solve m }
            """,
            "--format=json",
            "--out",
            folder);

    JsonNode line = ran.json().at("/experiments/0/summary/0");
    assertThat(line.get("objective_value_ci_high").asDouble())
        .isGreaterThan(2 * line.get("mean_objective_value").asDouble());
    assertThat(line.get("objective_value_ci_low").asDouble()).isZero();
    assertThat(line.get("signed_ci_low").asDouble()).isNegative();
  }

  @Test
  void aDistributionStepsAtEachTrialInTheUnitOfItsAxis() throws IOException {
    run("trials = 8; solve link; plot cdf(total_power) with dbm");

    double[] levels =
        column("trials.csv", "total_power")
            .mapToDouble(watts -> 30 + 10 * Math.log10(Double.parseDouble(watts)))
            .sorted()
            .toArray();
    double[] x = column("cdf_of_total_power.csv", "x").mapToDouble(Double::parseDouble).toArray();
    double[] y = column("cdf_of_total_power.csv", "y").mapToDouble(Double::parseDouble).toArray();
    assertThat(x).hasSize(16);
    for (int corner = 0; corner < 16; corner++) {
      int passed = (corner + 1) / 2;
      assertThat(new double[] {x[corner], y[corner]})
          .containsExactly(levels[corner / 2], passed / 8.0);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mean_rate              | ["A", "B"]                 | A, n = 2; B, n = 2; A, n = 3; B, n = 3
          mean_rate              | ["a", "b", "c", "=d"]      | a; b; c; '=d
          mean_rate              | "$N_{n} = {n}$"            | $N_{n} = 2$, exact; $N_{n} = 2$, gea; $N_{n} = 3$, exact; $N_{n} = 3$, gea
          mean_gap               | "{strategy}/{n}"           | gea/2; gea/3
          mean_gap, max_gap      | "{n}"                      | 2, Mean gap to exact, gea; 3, Mean gap to exact, gea; 2, Largest gap to exact, gea; 3, Largest gap to exact, gea
          """)
  void aLegendSaysWhatItsTextsLeaveUnsaid(String shown, String legend, String labels)
      throws IOException {
    run(
        "sweep energy in [0] mW; sweep n in [2, 3]; solve link using exact, gea; plot "
            + shown
            + " against energy with legend = "
            + legend);

    assertThat(column(shown.replace(", ", "_and_") + "_against_energy.csv", "curve"))
        .containsExactly(labels.split("; ", -1));
  }

  @Test
  void aLegendPrintsMicrowattsAsAnAxisDoes() throws IOException {
    run("sweep energy in [5, 50] uW; sweep n in [2]; solve link; plot mean_rate against n");

    assertThat(column("mean_rate_against_n.csv", "curve"))
        .containsExactly("energy = 5 µW", "energy = 50 µW");
  }

  @Test
  void blackboardLettersAreThoseOfThePaper() throws Exception {
    OtherProgram.assumeWorks(folder, "kpsewhich", "pgfplots.sty");
    run("solve link; plot cdf(rate) with x_label = \"$\\mathbb{E}[R]$\"");
    Files.writeString(
        folder.resolve("paper.tex"),
        """
        \\documentclass{article}\\usepackage{pgfplots}
        \\newcommand\\mathbb[1]{\\typeout{blackboard #1}}
        \\begin{document}\\input{e/cdf_of_rate}\\end{document}
        """);

    assertThat(pdflatex("paper.tex")).contains("blackboard E", "Output written");
    assertThat(pdflatex("e/cdf_of_rate.tex")).contains("Output written");
  }

  @Test
  void limitsAndSizeAreThoseAskedFor() throws IOException {
    run(
        """
        sweep energy in 0..10 dBm step 5; solve link
        plot mean_total_power against energy with size = ieee_column, x_limits = 1 mW..100 mW, y_limits = 0..4 mW
        """);

    assertThat(file("mean_total_power_against_energy.svg"))
        .content()
        .contains("width=\"252pt\"", "height=\"180pt\"");
    assertThat(file("mean_total_power_against_energy.tex"))
        .content()
        .contains("xmin=0, xmax=20", "ymin=0, ymax=4", "power (mW)");
    assertThat(
            javax.imageio.ImageIO.read(file("mean_total_power_against_energy.png").toFile())
                .getWidth())
        .isEqualTo(2100);

    run("sweep energy in 0..10 dBm step 5; solve link");
    assertThat(folder.resolve("e")).isDirectoryNotContaining("glob:**against*");
  }

  @Test
  void everyKindOfPlotCompilesAndUsersTextStaysText() throws Exception {
    OtherProgram.assumeWorks(folder, "kpsewhich", "pgfplots.sty");
    Files.writeString(folder.resolve("other.tex"), "\\typeout{WAS READ}");
    run(
        """
        sweep n in [2, 3]; sweep energy in [1, inf] mW; trials = 9; solve link(energy = min(energy, 2 mW)) using exact, gea
        plot mean_total_power against n with log_y, size = ieee_column, legend_position = beside,
          title = "\\input{other} $\\input{other}$ 5% & #1 {a_b^c ~ ] , = <|> -- é ð 信 ρ \\$ \\",
          x_label = "$\\bar{P}_{\\mathrm{tx}}^{(k)} \\leq \\frac{1}{N} \\sum_i \\sqrt{\\hat\\lambda_i} \\% \\{ x' \\} \\text{a_b %} \\log_2 ρ & # é$",
          legend = ["[a], b", "]}"]
        plot median_seconds, mean_seconds against energy with legend_position = above, title = "Times"
        plot cdf(harvest, total_power) with log_x, log_y, x_limits = 1..3 mW
        """);
    String paper = "\\documentclass{article}\\usepackage{pgfplots}\\begin{document}\n";
    for (String name :
        List.of("mean_total_power_against_n", "median_seconds_and_mean_seconds_against_energy")) {
      paper += "\\input{e/" + name + "}\n\n";
    }
    Files.writeString(folder.resolve("paper.tex"), paper + "\\end{document}\n");

    for (String file : List.of("paper.tex", "e/cdf_of_harvest_and_total_power.tex")) {
      assertThat(pdflatex(file)).contains("Output written").doesNotContain("WAS READ");
    }
  }

  private String pdflatex(String file) throws Exception {
    return OtherProgram.run(
        folder, "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", file);
  }

  private Ran run(String body) throws IOException {
    Ran ran =
        Ran.run(folder, LINK + "experiment e {\n" + body + "\n}", "--format=json", "--out", folder);
    assertThat(ran.exitCode()).as(ran.err()).isZero();
    return ran;
  }

  private Path file(String name) {
    return folder.resolve("e").resolve(name);
  }

  private Stream<String> column(String table, String name) throws IOException {
    try (var rows = CsvReader.builder().ofNamedCsvRecord(file(table))) {
      return rows.stream().map(row -> row.getField(name)).toList().stream();
    }
  }
}
