package io.swipt.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Draws as the language gives them to models, problems and experiments. */
class DrawsTest {
  private static final String SHADOWED =
      """
      let distance = uniform(2, 10)
      problem link(shadow = normal(0 dB, 4 dB), bits = 1) {
        channel = eigenvalues([1])
        noise_power = 1
        path_loss = (30 + 20 * log10(distance)) dB + shadow
        require rate >= bits
      }
      experiment e { trials = 3000; solve link }
      """;

  @TempDir Path folder;

  private JsonNode reports(String before, String lines) throws IOException {
    return Ran.results(
            folder, before + "\nmodel m { var x in 0..1; maximize x\n" + lines + "\n}\nsolve m")
        .get(0)
        .get("reports");
  }

  private static List<Double> numbers(JsonNode list) {
    return list.valueStream().map(JsonNode::asDouble).toList();
  }

  private Ran experiment(String text, String... options) throws IOException {
    Ran ran =
        Ran.run(
            folder, text, Stream.concat(Stream.of("--out", folder), Stream.of(options)).toArray());
    assertThat(ran.exitCode()).as(ran.err()).isZero();
    return ran;
  }

  private double[] column(String name) throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve("e/trials.csv"));
    int index = List.of(lines.get(0).split(",", -1)).indexOf(name);
    return lines.stream()
        .skip(1)
        .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[index]))
        .toArray();
  }

  @Test
  void everyNumberHasAStreamOfItsOwnThatNoOtherLineMoves() throws IOException {
    String top =
        "let a = uniform(0, 1); let b = uniform(0, 1); let c[i in 1..2, j in 1..2] = uniform(0, 1)";
    String line =
        "report u = [a, b, c[1, 1], c[1, 2], c[2, 1], uniform(0, 1), uniform(0, 1), uniform(0, 1, seed = 2)]";
    List<Double> drawn = numbers(reports(top, line).get("u"));
    assertThat(drawn).doesNotHaveDuplicates().allMatch(share -> share >= 0 && share <= 1);
    assertThat(
            numbers(
                reports("let z = uniform(0, 1); " + top, "let y = uniform(0, 1)\n" + line)
                    .get("u")))
        .isEqualTo(drawn);
  }

  @Test
  void aDrawKeepsItsUnitAndIsEvenInDecibelsIfGivenInThem() throws IOException {
    Function<String, String> line = draw -> "report u = " + draw;
    double share = reports("", line.apply("uniform(0, 1)")).get("u").asDouble();
    assertThat(reports("", line.apply("uniform(1 mW, 3 mW)")).get("u").asDouble())
        .isCloseTo(1e-3 + 2e-3 * share, within(1e-16));
    assertThat(reports("", line.apply("uniform(0 dBm, 0 dBW)")).get("u").asDouble())
        .isCloseTo(Math.pow(10, 3 * share - 3), within(1e-14));
    double score = reports("", line.apply("normal(0, 1)")).get("u").asDouble();
    assertThat(reports("", line.apply("normal(30 dBm, 10 dB)")).get("u").asDouble())
        .isCloseTo(Math.pow(10, score), withinPercentage(1e-10));
  }

  @Test
  void steeringTurnsByPiTimesTheSineForEachAntenna() throws IOException {
    JsonNode response = reports("", "report a = steering(4, pi / 6)").get("a");
    assertThat(numbers(response.get("real")).stream().mapToDouble(x -> x).toArray())
        .containsExactly(new double[] {1, 0, -1, 0}, within(1e-14));
    assertThat(numbers(response.get("imag")).stream().mapToDouble(x -> x).toArray())
        .containsExactly(new double[] {0, 1, 0, -1}, within(1e-14));
  }

  @Test
  void aModelAndAProblemSeeTheSameSubcarriers() throws IOException {
    String band =
        "let H = multipath(rx = 2, tx = 3, subcarriers = 4, profile = [0 dB, -3 dB], seed = 5)\n";
    JsonNode model =
        reports(
            band, "report all = gains(H); report third = gains(H[3]); report power = norm(H[3])^2");
    JsonNode links =
        Ran.results(
            folder,
            band + "problem p(h) { channel = h; require rate >= 1 }\nsolve p(H[3])\nsolve p(H)");
    List<Double> third = numbers(model.get("third"));
    assertThat(numbers(model.get("all").get(2))).isEqualTo(third);
    assertThat(model.get("power").asDouble()).isCloseTo(third.get(0) + third.get(1), within(1e-12));
    assertThat(links.get(0).findValues("eigenvalue")).map(JsonNode::asDouble).isEqualTo(third);
    assertThat(links.get(1).findValues("eigenvalue"))
        .map(JsonNode::asDouble)
        .hasSize(8)
        .containsAll(third);
  }

  @Test
  void aHeldArrayGetsADrawForEachElementUnlessTheDrawHasAName() throws IOException {
    JsonNode results =
        Ran.results(
            folder,
            """
            let common = uniform(0, 1)
            model m { var x[k in 1..3] in 0..1; maximize sum(x) }
            solve m using convex fixing (x = uniform(0, 1)), convex fixing (x = common)
            """);
    assertThat(Set.copyOf(numbers(results.at("/0/variables/x")))).hasSize(3);
    assertThat(Set.copyOf(numbers(results.at("/1/variables/x")))).hasSize(1);
  }

  @Test
  void aLinksDistanceAndShadowingFollowTheTrials() throws IOException {
    experiment(SHADOWED, "--threads", "2");
    // One bit needs the path loss as its power. The mean of 20·log10 from 2 to 10 is 14.81.
    double[] levels =
        Arrays.stream(column("total_power")).map(power -> 10 * Math.log10(power)).toArray();
    assertThat(Arrays.stream(levels).average().orElseThrow()).isCloseTo(44.81, within(0.4));
    // That level has the variance 14.37, to which shadowing adds 16.
    assertThat(
            Arrays.stream(levels).map(level -> Math.pow(level - 44.81, 2)).average().orElseThrow())
        .isCloseTo(30.37, within(3.0));
    JsonNode replayed =
        Ran.results(
            folder,
            SHADOWED
                .replace("10)", "10, trial = 7)")
                .replace("4 dB)", "4 dB, trial = 7)")
                .replaceAll("experiment.*", "solve link"));
    assertThat(replayed.at("/0/total_power").asDouble()).isEqualTo(column("total_power")[6]);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "uniform(2, 10) | uniform(2, 11)",
        "4 dB | 5 dB",
        "30 + | 31 +",
        "solve link | solve link(bits = 2)",
        "solve link | seed = 2; solve link",
        "eigenvalues([1]) | eigenvalues([2])"
      })
  void rowsOfADrawnProblemGoStaleWithWhatTheyDependOn(String old, String edited)
      throws IOException {
    String text = SHADOWED.replace("3000", "3");
    experiment(text);
    double[] before = column("total_power");
    experiment("# A remark.\n" + text.replace("trials = 3", "trials = 4"));
    assertThat(column("total_power")).hasSize(4).startsWith(before);
    Ran.run(folder, text.replace(old, edited), "--out", folder).refusal();
  }

  @Test
  void aDrawGivenBySetIsTheOneThatRowsDependOn() throws IOException {
    String text = "# A line before the let.\n" + SHADOWED.replace("3000", "3");
    experiment(text);
    double[] written = column("total_power");
    experiment(text, "--set", "distance=uniform(2, 10)", "--overwrite");
    assertThat(column("total_power")).isEqualTo(written);
    Ran.run(folder, text, "--out", folder, "--set", "distance=uniform(2, 11)").refusal();
  }

  @Test
  void everyArgumentOfADrawTellsRowsApart() throws IOException {
    List<String> channels =
        List.of(
            "rayleigh(2, 2)",
            "rayleigh(2, 2, rx_correlation = 0.5)",
            "rayleigh(2, 2, tx_correlation = 0.5)",
            "wishart(2, 2)",
            "clustered(2, 2, 2, 3, 0.1)",
            "clustered(2, 2, 3, 2, 0.1)",
            "clustered(2, 2, 2, 3, 0.2)",
            "multipath(2, 2, 2, [1, 1])",
            "multipath(2, 2, 2, [1, 2])",
            "multipath(2, 2, 2, [1, 1])[1]",
            "multipath(2, 2, 2, [1, 1])[2]");
    String text =
        "let all = "
            + channels
            + "\nproblem p(k) { channel = all[k]; require rate >= 1 }\nexperiment e { sweep k in 1..LAST; solve p }";
    for (int last = 1; last <= channels.size(); last++) {
      experiment(text.replace("LAST", "" + last));
    }
    assertThat(column("total_power")).hasSize(channels.size()).doesNotHaveDuplicates();
  }
}
