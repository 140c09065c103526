package io.swipt.released;

import static io.swipt.released.Outputs.assertCsvKept;
import static io.swipt.released.Release.swipt;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Folders that a release wrote, with an import, a channel file and a --set, open whole. */
class ReleasedFoldersTest {
  private static final List<String> EXPERIMENTS = List.of("fading", "measured");

  @TempDir Path out;

  @ParameterizedTest
  @MethodSource(Release.ALL)
  void aRunThatWasKilledInsideARowIsResumed(Release release) throws IOException {
    for (String name : EXPERIMENTS) {
      Path folder = Files.createDirectory(out.resolve(name));
      Files.copy(
          release.file("whole/" + name + "/experiment.json"), folder.resolve("experiment.json"));
      Files.writeString(folder.resolve("trials.csv"), firstRows(release, name) + "2,spat");
    }

    swipt("run", release.file("study.swipt"), "--set=bits=2", "--out", out);

    assertWhole(release);
    for (String name : EXPERIMENTS) {
      // The stored times show that these rows were kept, not solved again.
      assertThat(out.resolve(name + "/trials.csv")).content().startsWith(firstRows(release, name));
    }
  }

  @ParameterizedTest
  @MethodSource(Release.ALL)
  void itsShardsAreMerged(Release release) throws IOException {
    swipt("merge", release.file("shard1"), release.file("shard2"), "--out", out);
    assertWhole(release);
  }

  @ParameterizedTest
  @MethodSource(Release.ALL)
  void itsShardIsMergedWithOneOfThisBuild(Release release, @TempDir Path second)
      throws IOException {
    swipt("run", release.file("study.swipt"), "--set=bits=2", "--shard=2/2", "--out", second);
    swipt("merge", release.file("shard1"), second, "--out", out);
    assertWhole(release);
  }

  private static String firstRows(Release release, String name) throws IOException {
    List<String> lines = Files.readAllLines(release.file("whole/" + name + "/trials.csv"));
    return String.join("\n", lines.subList(0, 5)) + "\n";
  }

  private void assertWhole(Release release) throws IOException {
    for (String name : EXPERIMENTS) {
      for (String table : List.of(name + "/trials.csv", name + "/summary.csv")) {
        assertCsvKept(release.text("whole/" + table), Files.readString(out.resolve(table)));
      }
      assertThat(out.resolve(name + "/report.html")).isNotEmptyFile();
    }
  }
}
