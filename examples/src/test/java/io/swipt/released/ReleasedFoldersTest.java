package io.swipt.released;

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
  @TempDir Path out;

  @ParameterizedTest
  @MethodSource(Release.ALL)
  void aRunThatWasKilledInsideARowIsResumed(Release release) throws IOException {
    for (String name : release.experiments()) {
      Path folder = Files.createDirectory(out.resolve(name));
      Files.copy(
          release.file("whole/" + name + "/experiment.json"), folder.resolve("experiment.json"));
      Files.writeString(folder.resolve("trials.csv"), firstRows(release, name) + "2,spat");
    }

    swipt("run", release.file("study.swipt"), "--set=bits=2", "--out", out);

    release.assertTablesKept(out);
    for (String name : release.experiments()) {
      // The stored times show that these rows were kept, not solved again.
      assertThat(out.resolve(name + "/trials.csv")).content().startsWith(firstRows(release, name));
    }
  }

  @ParameterizedTest
  @MethodSource(Release.ALL)
  void itsShardsAreMerged(Release release) throws IOException {
    swipt("merge", release.file("shard1"), release.file("shard2"), "--out", out);
    release.assertTablesKept(out);
  }

  @ParameterizedTest
  @MethodSource(Release.ALL)
  void itsShardIsMergedWithOneOfThisBuild(Release release, @TempDir Path second)
      throws IOException {
    swipt("run", release.file("study.swipt"), "--set=bits=2", "--shard=2/2", "--out", second);
    swipt("merge", release.file("shard1"), second, "--out", out);
    release.assertTablesKept(out);
  }

  @ParameterizedTest
  @MethodSource(Release.ALL)
  void itsRowsSurviveAnEditOfTheFileAndItsImport(Release release, @TempDir Path edited)
      throws IOException {
    Files.copy(release.file("snapshots.csv"), edited.resolve("snapshots.csv"));
    Files.writeString(
        edited.resolve("library.swipt"), "# A remark.\n" + release.text("library.swipt"));
    Path study =
        Files.writeString(
            edited.resolve("study.swipt"),
            release
                .text("study.swipt")
                .replace("trials = 4", "trials = 6")
                .replace("1..2", "1..3")
                .replace("Measured", "Again"));
    for (String name : release.experiments()) {
      Files.createDirectory(out.resolve(name));
      for (String file : List.of(name + "/experiment.json", name + "/trials.csv")) {
        Files.copy(release.file("whole/" + file), out.resolve(file));
      }
    }

    assertThat(swipt("run", study, "--set=bits=2", "--out", out))
        .contains("Kept 32 stored rows and solved 16", "Kept 6 stored rows and solved 3");

    for (String name : release.experiments()) {
      assertThat(Files.readAllLines(out.resolve(name + "/trials.csv")))
          .containsAll(release.text("whole/" + name + "/trials.csv").lines().toList());
    }
  }

  private static String firstRows(Release release, String name) throws IOException {
    List<String> lines = Files.readAllLines(release.file("whole/" + name + "/trials.csv"));
    return String.join("\n", lines.subList(0, 5)) + "\n";
  }
}
