package io.swipt.internal.results;

import io.swipt.InvalidInputException;
import io.swipt.internal.study.KeyRecovery;
import io.swipt.internal.study.Summarizer;
import io.swipt.internal.study.Summary;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Joins shards into the results that one run would have given. */
public final class Merge {
  private Merge() {}

  /** Merges every experiment in the folders into {@code out/NAME}. The shards stay as they are. */
  public static List<ExperimentResult> merge(
      List<Path> folders, Path out, boolean overwrite, KeyRecovery recovery) throws IOException {
    List<ExperimentResult> results = new ArrayList<>();
    for (ShardSet shards : ShardSet.findAll(folders, recovery)) {
      refuseShardAsTarget(shards, out);
      try (ResultFolder folder = ResultFolder.claim(out, shards.manifest().outline().name())) {
        results.add(
            join(shards, folder, overwrite ? null : folder.stored(shards.manifest(), recovery)));
      }
    }
    return results;
  }

  private static void refuseShardAsTarget(ShardSet shards, Path out) throws IOException {
    Path target =
        ResultFolder.pathOf(out, shards.manifest().outline().name()).resolve(TrialsFile.FILE_NAME);
    for (TrialsFile file : shards.files()) {
      if (Files.exists(target) && file.length() > 0 && Files.isSameFile(target, file.path())) {
        throw new InvalidInputException(
            "merging into " + out + " would replace shard " + file.manifest().shard(),
            "choose another --out");
      }
    }
  }

  /**
   * Leaves the folder as it is until all the shards are copied.
   *
   * @param stored the rows that must not be lost, or null to overwrite them
   */
  private static ExperimentResult join(
      ShardSet shards, ResultFolder folder, @Nullable TrialsFile stored) throws IOException {
    Manifest manifest = shards.manifest();

    Path joined = folder.scratch("trials");
    Summary summary;
    try (Summarizer summarizer = new Summarizer(manifest.outline(), folder.scratch("medians"))) {
      try (OutputStream output = Files.newOutputStream(joined)) {
        output.write(new RowFormat(manifest.outline()).header());
        for (TrialsFile file : shards.files()) {
          file.replay(summarizer::add);
          copyRows(file, output);
        }
      }
      if (stored == null) {
        folder.clear();
      } else if (!stored.manifest().hasRowsOf(manifest) || stored.endJob() > manifest.endJob()) {
        folder.setAside(stored);
      }
      folder.begin(manifest);
      Files.move(
          joined, folder.path().resolve(TrialsFile.FILE_NAME), StandardCopyOption.ATOMIC_MOVE);
      summary = summarizer.finish();
    } finally {
      Files.deleteIfExists(joined);
    }
    return folder.finish(summary, manifest, 0);
  }

  private static void copyRows(TrialsFile file, OutputStream output) throws IOException {
    if (file.jobs() == 0) {
      return;
    }
    if (Files.size(file.path()) != file.length()) {
      throw new InvalidInputException(file.path() + " has text after its last row");
    }
    try (InputStream input = new BufferedInputStream(Files.newInputStream(file.path()))) {
      // A copy through Windows may have lengthened the header by a carriage return.
      int skipped = 0;
      while (skipped != '\n' && skipped >= 0) {
        skipped = input.read();
      }
      input.transferTo(output);
    }
  }
}
