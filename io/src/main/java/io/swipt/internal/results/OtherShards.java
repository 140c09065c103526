package io.swipt.internal.results;

import io.swipt.InvalidInputException;
import io.swipt.internal.study.KeyRecovery;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the rows of the shards beside one. More trials move the borders between shards, so some of
 * a shard's rows are then those that its neighbours have solved.
 */
final class OtherShards {
  private final Manifest wanted;
  private final KeyRecovery recovery;
  private final List<TrialsFile> files = new ArrayList<>();

  private OtherShards(Manifest wanted, KeyRecovery recovery) {
    this.wanted = wanted;
    this.recovery = recovery;
  }

  /**
   * Returns the files with trials of a shard, in the folders that share a parent with its {@code
   * --out}. What cannot be read is left out, and so is solved again.
   */
  static List<TrialsFile> beside(Path out, Manifest wanted, KeyRecovery recovery) {
    OtherShards others = new OtherShards(wanted, recovery);
    File[] siblings = out.toAbsolutePath().normalize().resolveSibling("").toFile().listFiles();
    for (File sibling : siblings == null ? new File[0] : siblings) {
      others.collect(sibling.toPath().resolve(wanted.outline().name()));
    }
    return others.files;
  }

  private void collect(Path folder) {
    try {
      if (Manifest.isIn(folder)) {
        add(folder);
        for (Path version : new EarlierRows(folder).folders()) {
          add(version);
        }
      }
    } catch (IOException | UncheckedIOException | InvalidInputException ignored) {
      // It is another run's to report.
    }
  }

  private void add(Path folder) throws IOException {
    Manifest found = Manifest.read(folder);
    if (found.shard().count() == wanted.shard().count()
        && found.shard().index() != wanted.shard().index()
        && firstTrial(found) <= lastTrial(wanted)
        && firstTrial(wanted) <= lastTrial(found)) {
      files.add(TrialsFile.scan(folder, found.keyed(List.of(wanted), recovery)));
    }
  }

  private static long firstTrial(Manifest manifest) {
    return manifest.firstJob() / manifest.outline().pointCount();
  }

  private static long lastTrial(Manifest manifest) {
    return (manifest.endJob() - 1) / manifest.outline().pointCount();
  }
}
