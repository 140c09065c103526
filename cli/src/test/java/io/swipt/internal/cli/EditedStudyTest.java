package io.swipt.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.swipt.internal.language.Binder;
import io.swipt.internal.language.Program;
import io.swipt.internal.language.binding.Overrides;
import io.swipt.internal.plugins.Registry;
import io.swipt.internal.study.PointKeys;
import io.swipt.internal.syntax.Diagnostic;
import io.swipt.internal.syntax.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An edited experiment solves what is new, keeps what holds, and ends as a fresh run would. */
class EditedStudyTest {
  private static final String LINK =
      """
      let loss = 3 dB
      problem link(energy = 1) {
        channel = rayleigh(rx = 3, tx = 3, seed = 4)
        estimation_error = 0.1; peak_power = 9; efficiency = 0.5; noise_power = 1; path_loss = loss
        receiver = spatial
        require rate >= 2; require harvest >= energy; require total_power <= 50
        minimize total_power
      }
      strategy second = gea(gap = 1e-3)
      experiment e {
        sweep energy in [1, 3]
        trials = 4
        solve link using exact, second
      }
      """;

  private static final String MODEL =
      """
      let floor_of = [0.01, 0.02]
      let drawn[k in 1..2] = 2 * gains(rayleigh(2, 2, seed = 3))[k]
      let k = drawn[1]
      let shared = k + drawn
      let half = 0.5
      let unused = 7
      model filling(budget = 1, g = gains(rayleigh(2, 2)), weight = 1) {
        let measured = gains(file("h.csv"))
        var p[i in 1..2] in 0..inf
        maximize weight * sum(log2(1 + (g + shared + measured) * p))
        require sum(p) <= budget
        require p[i] >= floor_of[i] for i in 1..2
        report first = p[1]
      }
      strategy second = convex fixing (p = half * budget)
      experiment e {
        sweep budget in [1, 3]
        trials = 4
        solve filling using convex, second
      }
      """;

  private static final Map<String, String> STUDIES = Map.of("link", LINK, "model", MODEL);

  @TempDir Path folder;

  @BeforeEach
  void writeTheChannel() throws IOException {
    Files.writeString(folder.resolve("h.csv"), "1,2\n3,5\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          link  | trials = 4          | trials = 4 # as before                      | 16
          link  | trials = 4          | trials = 7                                  | 16
          link  | trials = 4          | trials = 2                                  | 8
          link  | trials = 4          | trials = 4; seed = 4                        | 16
          link  | [1, 3]              | [3, 2, 1]                                   | 16
          link  | [1, 3]              | [3]                                         | 8
          link  | exact, second       | equal_power, second, exact                  | 16
          link  | exact, second       | gea(gap = 0.001)                            | 8
          link  | second              | renamed                                     | 16
          link  | energy              | demand                                      | 16
          link  | 1e-3                | 1e-2                                        | 8
          link  | rate >= 2           | rate >= 1 + 1                               | 16
          model | var p               | # a remark\\n var   p                       | 16
          model | unused = 7          | unused = 8                                  | 16
          model | trials = 4          | trials = 6; seed = 1; sweep weight in [1]   | -1
          model | trials = 4          | trials = 6; sweep weight in [2, 1]          | 16
          model | (budget = 1,        | (budget = 5,                                | 16
          model | [1, 3]              | [1, 2, 3]                                   | 16
          model | convex, second      | second, convex, convex fixing (p = 0.1)     | 16
          model | half = 0.5          | half = 0.4                                  | 8
          link  | seed = 4            | seed = 5                                    | -1
          link  | rx = 3              | rx = 4                                      | -1
          link  | 3 dB                | 4 dB                                        | -1
          link  | error = 0.1         | error = 0.2                                 | -1
          link  | peak_power = 9      | peak_power = 8                              | -1
          link  | efficiency = 0.5    | efficiency = 0.6                            | -1
          link  | efficiency = 0.5    | harvester = logistic(9, 1, 2)               | -1
          link  | noise_power = 1     | noise_power = 2                             | -1
          link  | spatial             | time_switching                              | -1
          link  | rate >= 2           | rate >= 3                                   | -1
          link  | >= energy           | >= 2 * energy                               | -1
          link  | <= 50               | <= 40                                       | -1
          link  | minimize total_power| maximize rate                               | -1
          model | 0.02]               | 0.03]                                       | -1
          model | seed = 3            | seed = 2                                    | -1
          model | 2 * gains           | 3 * gains                                   | -1
          model | weight = 1          | weight = 2                                  | -1
          model | (rayleigh(2, 2)),   | (rayleigh(2, 3)),                           | -1
          model | filling using       | filling(g = gains(rayleigh(2, 2))) using    | -1
          model | <= budget           | <= 2 * budget                               | -1
          model | first = p[1]        | first = p[2]                                | -1
          """)
  void keepsExactlyTheRowsThatStillHold(String kind, String before, String after, int kept)
      throws IOException {
    String text = STUDIES.get(kind);
    String edited = text.replace(before, after.replace("\\n", "\n"));
    assertThat(edited).isNotEqualTo(text);
    run(text, "out");
    List<String> stored = lines("out");

    if (kept < 0) {
      assertThat(Ran.run(folder, edited, "--out", folder.resolve("out")).refusal())
          .contains("another experiment", "--overwrite");
    } else {
      assertThat(run(edited, "out")).isEqualTo(kept);
      assertAsFresh(edited, "out");
      assertThat(run(text, "out")).as("no row was lost").isEqualTo(16);
    }
    assertThat(lines("out")).isEqualTo(stored);
  }

  @Test
  void aChangedDataFileIsNoticed() throws IOException {
    run(MODEL, "out");
    Files.writeString(folder.resolve("h.csv"), "1,2\n3,6\n");

    assertThat(Ran.run(folder, MODEL, "--out", folder.resolve("out")).refusal())
        .contains("'file h.csv' differs");
    assertThat(run(MODEL, "out", "--overwrite")).isZero();
  }

  @Test
  void aFileOfOneStrategyOrAFormulationsTextCostsOnlyItsRows() throws IOException {
    Files.writeString(folder.resolve("g.csv"), "0.1,0\n0,0.2\n");
    String held =
        MODEL
            .replace("half * budget", "gains(file(start))")
            .replace("gains(file(\"h.csv\"))", "1; let start = \"g.csv\"");
    run(held, "out");
    Files.writeString(folder.resolve("g.csv"), "0.2,0\n0,0.3\n");
    assertThat(run(held, "out")).isEqualTo(8);
    assertAsFresh(held, "out");

    String stated =
        LINK.replace("gea(gap = 1e-3)", "mine")
            + """
            let least = 1
            formulation mine {
              var p[i in channels] in least..peak_power
              var info[i in channels] binary
              minimize sum(p)
              answer power = p, information = info
            }
            """;
    List<PointKeys> keys = keys(stated);
    for (String edit :
        List.of(stated.replace("least = 1", "least = 2"), stated.replace("sum(p)", "p[1]"))) {
      assertThat(keys(edit).get(0).line(0)).isEqualTo(keys.get(0).line(0));
      assertThat(keys(edit).get(0).line(1)).isNotEqualTo(keys.get(0).line(1));
    }
  }

  /** Stored folders hold these keys. If one changes, their rows can no longer be found. */
  @Test
  void keysStayAsTheyWereStored() throws IOException {
    assertThat(
            List.of(keys(LINK.replace("3 dB", "10 dB")).get(0).line(1), keys(MODEL).get(0).line(1)))
        .containsExactly(
            "a2135f48d69fb135a8970f83f3fd4e20f84dbe59a0a42848",
            "fa9cb0ff41c35fe89d2fd60a01a25dd3065d1a4b6c8cff48");
  }

  @Test
  void aQuickLookNeedsNoEditAndLosesNothing() throws IOException {
    assertThat(run(LINK, "out", "--set", "trials=2")).isZero();
    assertThat(run(LINK, "out")).isEqualTo(8);
    assertThat(run(LINK, "out", "--set", "trials=1")).isEqualTo(4);
    assertThat(folder.resolve("out/e/earlier/1/trials.csv")).content().hasLineCount(17);
    assertThat(run(LINK, "out", "--set", "trials=5")).isEqualTo(16);
    assertThat(folder.resolve("out/e/earlier")).doesNotExist();

    run(MODEL, "seeded", "--set", "seed=9");
    assertAsFresh(MODEL.replace("trials = 4", "trials = 4; seed = 9"), "seeded");
    assertThat(Ran.run(folder, LINK, "--set", "trials=0").refusal())
        .contains("--set trials:1:1", "from 1 to");
  }

  /** Each run is cut short at some byte, as a kill leaves it, and the next has another grid. */
  @Test
  void anyEditsAndKillsEndAsAFreshRunWithNoRowSolvedTwice() throws IOException {
    Random random = new Random(5);
    Map<String, String> solved = new HashMap<>();
    for (int round = 0; round < 25; round++) {
      String text =
          LINK.replace("[1, 3]", some(random, "1", "2", "3").replaceFirst("^", "[0.5, ") + "]")
              .replace("exact, second", some(random, "exact", "second", "equal_power"))
              .replace("trials = 4", "trials = " + (1 + random.nextInt(6)));
      long kept = run(text, "out");
      assertAsFresh(text, "out");
      List<String> rows = lines("out").subList(1, lines("out").size());
      assertThat(rows.stream().filter(row -> row.equals(solved.get(cell(row)))).count())
          .isEqualTo(kept);

      Path trials = folder.resolve("out/e/trials.csv");
      // Two solves can take the same nanoseconds, so stored rows get a time that none takes.
      String marked = Files.readString(trials).replaceAll("[^,]*,completed,", "1000,completed,");
      marked.lines().forEach(row -> solved.put(cell(row), row));
      byte[] whole = marked.getBytes(UTF_8);
      Files.write(
          trials,
          Arrays.copyOf(whole, random.nextBoolean() ? whole.length : random.nextInt(whole.length)));
    }
  }

  @Test
  void shardsSolveOnlyWhatIsNewAndMergeIntoTheSameFolder() throws IOException {
    shardsAndMerge(MODEL);
    List<String> before = lines("out");
    String grown = MODEL.replace("trials = 4", "trials = 9").replace("[1, 3]", "[1, 2, 3]");

    assertThat(shardsAndMerge(grown)).isEqualTo(16);
    assertAsFresh(grown, "out");
    assertThat(lines("out")).containsAll(before);
    assertThat(run(grown, "out")).isEqualTo(54);

    shardsAndMerge(MODEL);
    assertThat(lines("out")).isEqualTo(before);
    assertThat(run(grown, "out")).as("the merge lost no row").isEqualTo(54);
  }

  @Test
  void aStoredSummaryIsUsedOnlyWhileItsRowsAreTheSame() throws IOException {
    String large = LINK.replace("trials = 4", "trials = 1000");
    Path summary = folder.resolve("out/e/summary.csv");
    run(large, "out");
    String first = Files.readString(summary);
    run(large + "# a remark", "out");
    assertThat(summary).hasContent(first);

    run(large.replace("solve link", "plot cdf(total_power); solve link"), "out");
    assertThat(folder.resolve("out/e/cdf_of_total_power.csv"))
        .content()
        .contains("\"exact, energy = 1\"");

    Path trials = folder.resolve("out/e/trials.csv");
    Files.writeString(trials, Files.readString(trials).replaceFirst("optimal", "unknown"));
    run(large, "out");
    assertThat(Files.readString(summary)).isNotEqualTo(first);
  }

  private long shardsAndMerge(String text) throws IOException {
    long kept = 0;
    for (int shard : new int[] {2, 1, 3}) {
      kept += run(text, "shards/" + shard, "--shard", shard + "/3");
    }
    Path shards = folder.resolve("shards");
    Ran merged =
        Ran.swipt(
            "merge",
            shards.resolve("1"),
            shards.resolve("2"),
            shards.resolve("3"),
            "--out",
            folder.resolve("out"));
    assertThat(merged.exitCode()).as(merged.err()).isZero();
    return kept;
  }

  private static String some(Random random, String... choices) {
    List<String> shuffled = new ArrayList<>(List.of(choices));
    Collections.shuffle(shuffled, random);
    return String.join(", ", shuffled.subList(0, 1 + random.nextInt(choices.length)));
  }

  private static String cell(String row) {
    return String.join(",", Arrays.copyOf(row.split(",", -1), 3));
  }

  private List<PointKeys> keys(String text) {
    Program program =
        new Binder(Registry.standard())
            .bind(Source.of(folder.resolve("main.swipt"), text), Overrides.NONE);
    assertThat(program.diagnostics()).map(Diagnostic::render).isEmpty();
    return program.studies().get(0).experiment().keys().get();
  }

  /** Returns how many rows were kept. */
  private long run(String text, String out, String... options) throws IOException {
    Ran ran =
        Ran.run(
            folder,
            text,
            Stream.concat(
                    Stream.of("--format=json", "--out=" + folder.resolve(out)), Stream.of(options))
                .toArray());
    assertThat(ran.exitCode()).as(ran.err()).isZero();
    return ran.json().at("/experiments/0/kept_rows").asLong();
  }

  private void assertAsFresh(String text, String out) throws IOException {
    run(text, "fresh", "--overwrite");
    assertThat(untimed(out)).isEqualTo(untimed("fresh"));
  }

  private List<String> untimed(String out) throws IOException {
    return lines(out).stream().map(line -> line.replaceFirst("[^,]*,completed,$", "")).toList();
  }

  private List<String> lines(String out) throws IOException {
    return Files.readAllLines(folder.resolve(out).resolve("e/trials.csv"));
  }
}
