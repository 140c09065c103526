package io.swipt.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Model blocks through every command. */
class ModelsTest {
  private static final String MODEL =
      """
      model frame(users = 2, snr = 10 dB) {
        let h[k in 1..users] = rayleigh(rx = 1, tx = 4, seed = 1)
        var charge in 0..1
        var slot[k in 1..users] in 0..1
        let gain[k in 1..users] = snr * gains(h[k])[1]
        let bits[k in 1..users] = slot[k] * log2(1 + gain[k] * charge / slot[k])
        maximize sum(bits)
        require whole: charge + sum(slot) <= 1
        report total_gain = sum(gain)
        report others = sum(k in 1..users where k != 1) gain[k]
      }
      strategy half = convex fixing (charge = 0.5)
      """;

  private static final String STUDY =
      MODEL
          + """
          experiment study {
            sweep users in 1..2
            trials = 3
            solve frame using convex, half
            plot mean_objective_value against users
          }
          """;

  @TempDir Path folder;

  @Test
  void jsonHasTheObjectiveInTheUsersSenseAndABaselineIsRestricted() throws IOException {
    JsonNode results = Ran.results(folder, MODEL + "solve frame using convex, half");
    JsonNode best = results.get(0);
    JsonNode half = results.get(1);
    double gain = half.at("/reports/total_gain").asDouble();
    assertThat(half.get("objective_value").asDouble())
        .isCloseTo(Math.log(1 + gain) / Math.log(4), within(1e-5));
    assertThat(half.at("/reports/others").asDouble()).isStrictlyBetween(0.0, gain);
    assertThat(half.get("restricted").asBoolean()).isTrue();
    assertThat(best.get("problem").asText()).isEqualTo("frame");
    assertThat(best.at("/variables/slot")).hasSize(2);
    assertThat(best.get("bound").asDouble())
        .isGreaterThanOrEqualTo(best.get("objective_value").asDouble())
        .isGreaterThan(half.get("bound").asDouble());
  }

  @Test
  void textAndCsvNameTheVariablesAndTheConflict() throws IOException {
    assertThat(Ran.run(folder, MODEL + "solve frame").out())
        .contains("optimal", "charge", "slot", "total_gain");
    assertThat(Ran.run(folder, MODEL + "solve frame", "--format", "csv").out())
        .contains("objective_value", "optimal");
    assertThat(
            Ran.run(
                    folder,
                    "model m { var x; minimize x; require low: x <= 1; require high: x >= 2 }; solve m")
                .out())
        .contains("infeasible", "conflict  low, high");
  }

  @Test
  void trialsAreTheSameOnAnyThreadsAndShards() throws IOException {
    List<String> one = trials("one", List.of("--threads", "1"));
    assertThat(one).hasSize(1 + 2 * 3 * 2);
    assertThat(one.get(0)).contains("objective_value", "total_gain");
    assertThat(trials("two", List.of("--threads", "2"))).isEqualTo(one);
    for (int shard = 1; shard <= 2; shard++) {
      assertThat(
              Ran.run(
                      folder,
                      STUDY,
                      "--out",
                      folder.resolve("part" + shard),
                      "--shard",
                      shard + "/2")
                  .exitCode())
          .isZero();
    }
    assertThat(
            Ran.swipt(
                    "merge",
                    "--out",
                    folder.resolve("shards"),
                    folder.resolve("part1"),
                    folder.resolve("part2"))
                .exitCode())
        .isZero();
    assertThat(withoutSeconds(folder.resolve("shards"))).isEqualTo(one);
    assertThat(Files.readString(folder.resolve("shards/study/summary.csv")))
        .contains("mean_objective_value", "median_total_gain");
  }

  @Test
  void explainShowsEachRecognitionInTheUsersWords() throws IOException {
    Path file = Files.writeString(folder.resolve("main.swipt"), MODEL + "solve frame");
    assertThat(Ran.swipt("explain", file).out())
        .contains("slot[k] * log2(1 + gain[k] * charge / slot[k])", "perspective", "whole: ");
  }

  @Test
  void exportWritesTheUsersNames() throws IOException {
    Path file = Files.writeString(folder.resolve("main.swipt"), MODEL + "solve frame");
    assertThat(Ran.swipt("export", file, "--to", folder.resolve("frame.lp")).exitCode()).isZero();
    assertThat(Files.readString(folder.resolve("frame.lp"))).contains("whole", "charge", "negated");

    Files.writeString(file, "model m { var x; minimize (x - 1)^2 + x }; solve m");
    assertThat(Ran.swipt("export", file, "--to", folder.resolve("square.lp")).err())
        .doesNotContain("approximate");
    assertThat(Files.readString(folder.resolve("square.lp"))).contains("^2");
  }

  @Test
  void theWordsOfModelsStayUsableAsNames() throws IOException {
    String text =
        "let model = 1; let report = 2; let where = 3; let fixing = 4; let norm = 5\n"
            + "model convex { var gains in 0..model + report + where + fixing + norm; maximize gains }; solve convex";
    assertThat(Ran.results(folder, text).get(0).get("objective_value").asDouble()).isEqualTo(15);
  }

  @Test
  void followingAHintGetsPastTheRefusal() throws IOException {
    String product =
        "model m { var x in -1..2; var y in -3..1; minimize x * y }; solve m using convex";
    assertThat(Ran.run(folder, product).refusal()).contains("convex fixing (y = ...)");
    assertThat(Ran.run(folder, product + " fixing (y = 1)").exitCode()).isZero();

    String interference =
        "model m { var p in 0..1; var q in 0..1; maximize log2(1 + p / (0.01 + q)) + log2(1 + q / (0.01 + p)) }; solve m using convex";
    assertThat(Ran.run(folder, interference).refusal())
        .contains("may not be convex", "use local", "alternate", "global")
        .doesNotContain("fixing");

    String radius =
        "model m { var v[i in 1..2] in 0..inf; var r in 0..inf; minimize r; require 4 * v[2] <= r * v[1]; require v[1] <= r * v[2] }; solve m using convex";
    assertThat(Ran.run(folder, radius).refusal())
        .contains("give v, r a lower bound above 0, as in 1e-9..inf");
    assertThat(
            Ran.results(folder, radius.replace("0..inf", "1e-9..inf"))
                .get(0)
                .get("objective_value")
                .asDouble())
        .isCloseTo(2, within(1e-5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      var q[3] in 0..1; minimize 0                      |                           | var NAME[i in 1..COUNT]
      maximize sum(i in 1..2) ln(1 + p[i]) - p[i]       |                           | bracket the body of its sum
      minimize sum(p); subject to p[1] >= 1             |                           | start each constraint with require
      minimize sum(p * [[1], [2]])                      |                           | its first column with
      let g = [[1, 2]]; minimize g[2] * p[1]            |                           | a matrix of one row
      minimize sum(p * eigenvalues([1, 2]))             |                           | gains(...)
      let h = rayleigh(1, 1); minimize h[1, 1] * p[1]   |                           | abs(...)^2
      minimize sum(p)                                   | using convex fixing p = 1 | fixing holds whole variables
      require p[1] >= 0.5                               |                           | has no objective
      """)
  void aCommonSlipGetsItsHint(String statements, String strategy, String hint) throws IOException {
    String text =
        "model m { var p[i in 1..2] in 0..1; "
            + statements
            + " }\nsolve m "
            + (strategy == null ? "" : strategy);
    assertThat(Ran.run(folder, text).err()).contains(hint);
  }

  private List<String> trials(String name, List<String> options) throws IOException {
    Ran ran =
        Ran.run(
            folder,
            STUDY,
            Stream.concat(Stream.of("--out", folder.resolve(name)), options.stream()).toArray());
    assertThat(ran.exitCode()).as(ran.err()).isZero();
    return withoutSeconds(folder.resolve(name));
  }

  private static List<String> withoutSeconds(Path out) throws IOException {
    List<String> lines = Files.readAllLines(out.resolve("study/trials.csv"));
    int column = List.of(lines.get(0).split(",")).indexOf("seconds");
    return lines.stream()
        .map(line -> line.replaceFirst("^((?:[^,]*,){" + column + "})[^,]*", "$1"))
        .toList();
  }
}
