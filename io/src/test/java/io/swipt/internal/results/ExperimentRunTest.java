package io.swipt.internal.results;

import static io.swipt.internal.results.Experiments.SOLVERS;
import static io.swipt.internal.results.Experiments.SOURCE;
import static io.swipt.internal.results.Experiments.run;
import static io.swipt.internal.results.Experiments.study;
import static io.swipt.internal.results.Experiments.untimed;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swipt.InvalidInputException;
import io.swipt.Solver;
import io.swipt.Status;
import io.swipt.StopReason;
import io.swipt.internal.study.Experiment;
import io.swipt.internal.study.KeyRecovery;
import io.swipt.internal.study.Measured;
import io.swipt.internal.study.Metric;
import io.swipt.internal.study.Outline;
import io.swipt.internal.study.Provenance;
import io.swipt.internal.study.Row;
import io.swipt.internal.study.Shard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExperimentRunTest {
  @TempDir Path out;

  @Test
  void oneThreadAndFourWriteTheSameFiles() throws IOException {
    for (int threads : new int[] {1, 4}) {
      new ExperimentRun(out.resolve("t" + threads), Shard.WHOLE, threads, false)
          .run(study(700, SOURCE), KeyRecovery.NONE, (rows, total) -> {});
    }
    assertThat(untimed(out.resolve("t4"), "trials.csv"))
        .hasSize(4201)
        .isEqualTo(untimed(out.resolve("t1"), "trials.csv"));
    assertThat(untimed(out.resolve("t4"), "summary.csv"))
        .isEqualTo(untimed(out.resolve("t1"), "summary.csv"));
  }

  @Test
  void resumesFromAFileCutAnywhere() throws IOException {
    Experiment experiment = study(4, SOURCE);
    run(experiment, out, Shard.WHOLE);
    List<List<String>> rows = untimed(out, "trials.csv");
    List<List<String>> summary = untimed(out, "summary.csv");
    byte[] whole = Files.readAllBytes(trials());
    for (int length = 0; length < whole.length; length += 67) {
      Files.write(trials(), Arrays.copyOf(whole, length));
      run(experiment, out, Shard.WHOLE);
      assertThat(untimed(out, "trials.csv")).as("cut at %d", length).isEqualTo(rows);
      assertThat(untimed(out, "summary.csv")).isEqualTo(summary);
    }
  }

  @Test
  void finishedRowsAreNotSolvedAgain() throws IOException {
    run(study(20, SOURCE), out, Shard.WHOLE);
    String rows = Files.readString(trials());
    String summary = Files.readString(out.resolve("study/summary.csv"));
    run(study(20, SOURCE), out, Shard.WHOLE);
    assertThat(trials()).content().isEqualTo(rows);
    assertThat(out.resolve("study/summary.csv")).content().isEqualTo(summary);
  }

  @Test
  void otherResultsAreLeftAlone() throws IOException {
    run(study(3, SOURCE), out, Shard.WHOLE);
    String rows = Files.readString(trials());
    assertRefused(
        study(3, new Provenance("study.swipt", "changed", Map.of())), "the source differs");
    assertRefused(
        study(3, new Provenance("study.swipt", "changed", Map.of("--set n", "4"))),
        "'--set n' and the source differ");
    assertThatThrownBy(() -> run(study(3, SOURCE), out, new Shard(1, 2)))
        .hasMessageContaining("shard 1/1, not 1/2");
    Path manifest = out.resolve("study/experiment.json");
    Files.writeString(
        manifest, Files.readString(manifest).replace("\"format\" : 2", "\"format\" : 3"));
    assertRefused(study(3, SOURCE), "format 3");
    Files.writeString(manifest, "{\"format\": 1}");
    assertRefused(study(3, SOURCE), "is damaged");
    Files.delete(manifest);
    assertRefused(study(3, SOURCE), "holds files that are not this run's");
    assertThat(trials()).content().isEqualTo(rows);
  }

  @Test
  void overwritingReplacesOnlyResults() throws IOException {
    run(study(3, SOURCE), out, Shard.WHOLE);
    Path notes = Files.writeString(out.resolve("study/notes.txt"), "mine");
    new ExperimentRun(out, Shard.WHOLE, 1, true)
        .run(study(2, SOURCE), KeyRecovery.NONE, (rows, total) -> {});
    assertThat(Files.readAllLines(trials())).hasSize(13);
    assertThat(notes).hasContent("mine");
  }

  @Test
  void editedRowsAreRefusedAndKept() throws IOException {
    run(study(3, SOURCE), out, Shard.WHOLE);
    List<String> lines = Files.readAllLines(trials());
    Collections.swap(lines, 4, 9);
    String edited = String.join("\n", lines) + "\n";
    Files.writeString(trials(), edited);
    assertRefused(study(3, SOURCE), "was changed at line 5");
    assertThat(trials()).content().isEqualTo(edited);
  }

  @Test
  void aFolderServesOneRunAtATime() throws IOException {
    try (ResultFolder held = ResultFolder.claim(out, "study")) {
      assertRefused(study(1, SOURCE), "another run is writing to " + held.path());
    }
  }

  @Test
  void failuresAreReportedAgainOnResuming() throws IOException {
    Solver broken =
        problem -> {
          throw new IllegalStateException("two\nlines, \"quoted\"");
        };
    Experiment experiment =
        study(2, SOURCE, List.of("exact", "broken"), List.of(SOLVERS.get(0), broken), List.of());
    for (int attempt = 0; attempt < 2; attempt++) {
      ExperimentResult result = run(experiment, out, Shard.WHOLE);
      assertThat(result.troubled()).isTrue();
      assertThat(result.warnings()).singleElement().asString().startsWith("6 of 12 solves failed");
      assertThat(Files.readAllLines(trials())).hasSize(13);
    }
  }

  @Test
  void aNewStrategyIsCheckedAgainstTheKeptOnes() throws IOException {
    Solver wrong = problem -> SOLVERS.get(0).solve(problem.toBuilder().rateDemand(1000).build());
    Experiment alone = study(3, SOURCE, List.of("exact"), SOLVERS.subList(0, 1), List.of());
    Experiment both =
        study(3, SOURCE, List.of("exact", "wrong"), List.of(SOLVERS.get(0), wrong), List.of());
    run(alone, out, Shard.WHOLE);
    List<List<String>> first = untimed(out, "trials.csv");

    assertThat(run(both, out, Shard.WHOLE).warnings())
        .singleElement()
        .asString()
        .startsWith("CONTRADICTION");
    run(both, out.resolve("fresh"), Shard.WHOLE);
    assertThat(untimed(out, "trials.csv")).isEqualTo(untimed(out.resolve("fresh"), "trials.csv"));

    assertThat(run(alone, out, Shard.WHOLE).troubled()).isFalse();
    assertThat(untimed(out, "trials.csv")).isEqualTo(first);
  }

  @Test
  void aFurtherFigureComesLastAndIsEmptyInOlderRows() throws IOException {
    run(study(1, SOURCE), out, Shard.WHOLE);
    Experiment plain = study(2, SOURCE);
    Outline old = plain.outline();
    List<Metric> metrics = new ArrayList<>(old.layout().metrics());
    metrics.add(new Metric("streams", "streams", Metric.Kind.PLAIN, Metric.Statistics.ALL, true));
    Outline outline =
        new Outline(
            old.name(),
            old.sweeps(),
            2,
            1,
            old.strategies(),
            old.layout().with(metrics),
            List.of(),
            SOURCE);
    RowFormat format = new RowFormat(outline);
    Measured measured =
        new Measured(
            Status.OPTIMAL,
            new double[] {1, 1, 1, 1, 1, 1, 7},
            StopReason.FAILED,
            "a, \"b\"",
            false);
    String line = new String(format.encode(List.of(new Row(1, 0, 0, measured))), UTF_8).strip();

    assertThat(new String(format.header(), UTF_8)).endsWith("stop_reason,note,streams\n");
    assertThat(format.decode(line, 0).measured()).usingRecursiveComparison().isEqualTo(measured);
    assertThat(outline.columns().figures())
        .startsWith(old.columns().figures().toArray(String[]::new))
        .contains("median_streams");
    try (Reuse reuse =
        new Reuse(new Manifest(List.of(), Shard.WHOLE, outline, plain.keys().get()), 0)) {
      reuse.add(TrialsFile.scan(out.resolve("study"), Manifest.read(out.resolve("study"))));
      assertThat(reuse.take(1, 0).rows()[0].figures()).hasSize(7).endsWith(Double.NaN);
    }
  }

  private void assertRefused(Experiment experiment, String message) {
    assertThatThrownBy(() -> run(experiment, out, Shard.WHOLE))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  private Path trials() {
    return out.resolve("study/trials.csv");
  }
}
