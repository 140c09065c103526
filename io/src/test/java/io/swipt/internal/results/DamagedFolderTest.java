package io.swipt.internal.results;

import static io.swipt.internal.results.Experiments.SOLVERS;
import static io.swipt.internal.results.Experiments.SOURCE;
import static io.swipt.internal.results.Experiments.run;
import static io.swipt.internal.results.Experiments.study;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swipt.InvalidInputException;
import io.swipt.internal.study.Experiment;
import io.swipt.internal.study.KeyRecovery;
import io.swipt.internal.study.Plot;
import io.swipt.internal.study.PlotStyle;
import io.swipt.internal.study.Shard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DamagedFolderTest {
  @TempDir Path out;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "640.0"       | "1e308"      | is damaged
          "440.0"       | "NaN"        | is damaged
          "16.0"        | "0"          | is damaged
          "-Infinity"   | "NaN"        | is damaged
          "3", "3.0"    | "x", "3.0"   | is damaged
          , "seconds" ] | ]            | is damaged
          "study",      | "\\u0000",    | cannot name a folder
          "study",      | "../study",  | cannot name a folder
          """)
  void aManifestWithAValueThatSwiptNeverWritesIsRefused(String sound, String odd, String message)
      throws IOException {
    Plot plot =
        new Plot(List.of("mean_rate"), "energy", List.of(), Set.of(), Map.of(), PlotStyle.USUAL);
    Experiment experiment = study(1, SOURCE, List.of("exact", "gea"), SOLVERS, List.of(plot));
    List<Path> shards = List.of(out.resolve("first"), out.resolve("second"));
    for (int index = 0; index < 2; index++) {
      Path folder = run(experiment, shards.get(index), new Shard(index + 1, 2)).folder();
      Path manifest = folder.resolve(Manifest.FILE_NAME);
      Files.writeString(manifest, Files.readString(manifest).replace(sound, odd));
    }
    assertThatThrownBy(() -> Merge.merge(shards, out.resolve("merged"), false, KeyRecovery.NONE))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aSummaryCacheWithAFlippedBitIsNotBelieved() throws IOException {
    ExperimentResult result = run(study(2, SOURCE), out, Shard.WHOLE);
    TrialsFile rows = TrialsFile.scan(result.folder(), Manifest.read(result.folder()));
    byte[] cache = SummaryCache.toBytes(rows, result.summary().orElseThrow());
    Path file = Files.write(result.folder().resolve(SummaryCache.FILE_NAME), cache);
    assertThat(SummaryCache.read(rows)).isPresent();
    cache[cache.length / 2] ^= 1;
    Files.write(file, cache);
    assertThat(SummaryCache.read(rows)).isEmpty();
  }
}
