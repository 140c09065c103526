package io.swipt.internal.results;

import static org.assertj.core.api.Assertions.assertThat;

import io.swipt.internal.language.Binder;
import io.swipt.internal.language.binding.Overrides;
import io.swipt.internal.plugins.Registry;
import io.swipt.internal.study.Experiment;
import io.swipt.internal.study.KeyRecovery;
import io.swipt.internal.study.Shard;
import io.swipt.internal.syntax.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A folder that release 0.1.0 wrote opens in every release. Never write the fixture again. */
class StoredFolderTest {
  private static final Path STORED = Path.of("src/test/resources/format-1");

  @TempDir Path out;
  private Path folder;
  private Experiment experiment;

  /** The copy is credited to another release, whichever one this build is. */
  @BeforeEach
  void copyTheFolder() throws IOException {
    folder = Files.createDirectory(out.resolve("stored"));
    Files.copy(STORED.resolve("trials.csv"), folder.resolve("trials.csv"));
    Files.writeString(
        folder.resolve("experiment.json"),
        Files.readString(STORED.resolve("experiment.json")).replace("\"0.1.0\"", "\"0.0.9\""));
    Source source = Source.read(STORED.resolve("stored.swipt"));
    experiment =
        new Binder(Registry.standard()).bind(source, Overrides.NONE).studies().get(0).experiment();
  }

  @Test
  void isReportedAgainAndMergedAsItStands() throws IOException {
    ExperimentResult again = Experiments.run(experiment, out, Shard.WHOLE);
    ExperimentResult merged =
        Merge.merge(List.of(folder), out.resolve("merged"), false, KeyRecovery.NONE).get(0);
    for (ExperimentResult result : List.of(again, merged)) {
      assertThat(result.warnings()).noneMatch(warning -> warning.contains("releases"));
      assertThat(result.folder().resolve("trials.csv"))
          .hasSameBinaryContentAs(STORED.resolve("trials.csv"));
      assertThat(Manifest.read(result.folder()).releases()).containsExactly("0.0.9");
    }
  }

  @Test
  void isResumedWithAWarningThatNamesBothReleases() throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve("trials.csv"));
    String kept = String.join("\n", lines.subList(0, 6)) + "\n";
    Files.writeString(folder.resolve("trials.csv"), kept);
    ExperimentResult result = Experiments.run(experiment, out, Shard.WHOLE);
    assertThat(result.warnings()).first().asString().contains("several releases of swipt: 0.0.9, ");
    assertThat(Manifest.read(folder).releases()).hasSize(2);
    assertThat(folder.resolve("report.html")).content().contains("<dd>0.0.9, ");
    assertThat(folder.resolve("trials.csv")).content().startsWith(kept).hasLineCount(lines.size());
  }
}
