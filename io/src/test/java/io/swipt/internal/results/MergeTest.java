package io.swipt.internal.results;

import static io.swipt.internal.results.Experiments.SOURCE;
import static io.swipt.internal.results.Experiments.run;
import static io.swipt.internal.results.Experiments.study;
import static io.swipt.internal.results.Experiments.untimed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swipt.InvalidInputException;
import io.swipt.internal.study.KeyRecovery;
import io.swipt.internal.study.Provenance;
import io.swipt.internal.study.Shard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MergeTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"50,1", "50,4", "1,5"})
  void shardsInAnyOrderGiveTheWholeRun(int trials, int count) throws IOException {
    run(study(trials, SOURCE), folder.resolve("whole"), Shard.WHOLE);
    List<Path> shards = new ArrayList<>();
    for (int index = count; index >= 1; index--) {
      shards.add(folder.resolve("shard" + index));
      run(study(trials, SOURCE), folder.resolve("shard" + index), new Shard(index, count));
    }
    Path merged = folder.resolve("merged");
    Merge.merge(shards, merged, false, KeyRecovery.NONE);
    for (String table : List.of("trials.csv", "summary.csv")) {
      assertThat(untimed(merged, table)).isEqualTo(untimed(folder.resolve("whole"), table));
    }
    assertThat(merged.resolve("study/experiment.json"))
        .hasSameBinaryContentAs(folder.resolve("whole/study/experiment.json"));
  }

  @Test
  void refusesShardsThatDoNotFit() throws IOException {
    Path first = shard("first", "1/2", SOURCE);
    Path second = shard("second", "2/2", SOURCE);
    assertRefused("are missing: 2/2", first);
    assertRefused("shard 1/2 is repeated", first, second, shard("again", "1/2", SOURCE));
    assertRefused("different splits", first, shard("third", "2/3", SOURCE));
    assertRefused(
        "the source differs", first, shard("foreign", "2/2", new Provenance("a", "b", Map.of())));
    assertRefused("there is no folder", first, folder.resolve("absent"));
    Path trials = second.resolve("study/trials.csv");
    String rows = Files.readString(trials);
    Files.writeString(trials, rows.substring(0, rows.length() - 1));
    assertRefused("is not finished", first, second);
    Files.write(trials, Files.readAllBytes(first.resolve("study/trials.csv")));
    assertRefused("another row belongs there", first, second);
  }

  @Test
  void takesAShardThatWasCopiedWithWindowsLineEnds() throws IOException {
    List<Path> shards = List.of(shard("first", "1/2", SOURCE), shard("second", "2/2", SOURCE));
    Path trials = shards.get(1).resolve("study/trials.csv");
    Files.writeString(trials, Files.readString(trials).replace("\n", "\r\n"));

    Merge.merge(shards, folder.resolve("merged"), false, KeyRecovery.NONE);

    assertThat(untimed(folder.resolve("merged"), "trials.csv"))
        .isEqualTo(untimed(shard("whole", "1/1", SOURCE), "trials.csv"));
  }

  @Test
  void neverReplacesAShard() throws IOException {
    List<Path> shards = List.of(shard("first", "1/2", SOURCE), shard("second", "2/2", SOURCE));
    assertThatThrownBy(() -> Merge.merge(shards, shards.get(0), true, KeyRecovery.NONE))
        .hasMessageContaining("would replace shard 1/2");
  }

  private Path shard(String name, String shard, Provenance source) throws IOException {
    run(study(4, source), folder.resolve(name), Shard.parse(shard));
    return folder.resolve(name);
  }

  private void assertRefused(String message, Path... shards) {
    assertThatThrownBy(
            () -> Merge.merge(List.of(shards), folder.resolve("merged"), false, KeyRecovery.NONE))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
    assertThat(folder.resolve("merged/study/trials.csv")).doesNotExist();
  }
}
