package io.swipt.internal.results;

import io.swipt.internal.study.Experiment;
import io.swipt.internal.study.KeyRecovery;
import io.swipt.internal.study.Row;
import io.swipt.internal.study.Scheduler;
import io.swipt.internal.study.Shard;
import io.swipt.internal.study.Summarizer;
import io.swipt.internal.study.Summary;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Runs what is new of an experiment into the folder {@code out/NAME}.
 *
 * @param overwrite whether to start afresh, replacing whatever results the folder holds
 */
public record ExperimentRun(Path out, Shard shard, int threads, boolean overwrite) {
  /** Hears how many rows there are: first those that are kept, then with the new as they come. */
  public interface Progress {
    void update(long rows, long totalRows);
  }

  public ExperimentResult run(Experiment experiment, KeyRecovery recovery, Progress progress)
      throws IOException {
    Manifest wanted = Manifest.of(experiment, shard);
    try (ResultFolder folder = ResultFolder.claim(out, experiment.outline().name())) {
      // Shards of a first run, and those that start afresh, take nothing from each other.
      boolean borrows = !shard.equals(Shard.WHOLE) && !overwrite && Manifest.isIn(folder.path());
      TrialsFile begun = beginning(folder, wanted, recovery);
      try (Reuse reuse = new Reuse(wanted, begun.endJob())) {
        for (TrialsFile version : folder.earlier().files()) {
          reuse.add(version);
        }
        if (borrows && begun.rows() + reuse.rows() < begun.expectedRows()) {
          for (TrialsFile file : OtherShards.beside(out, begun.manifest(), recovery)) {
            reuse.borrow(file);
          }
        }
        long kept = begun.rows() + reuse.rows();
        List<String> releases =
            new ArrayList<>(begun.jobs() > 0 ? begun.manifest().releases() : List.of());
        releases.addAll(reuse.releases());
        releases.addAll(
            kept < begun.expectedRows() || releases.isEmpty() ? wanted.releases() : List.of());
        Work work =
            new Work(
                experiment,
                folder,
                begun.under(wanted.computedBy(releases)),
                reuse,
                kept,
                progress);
        return shard.equals(Shard.WHOLE) ? runWhole(work) : runShard(work);
      }
    }
  }

  /** Returns the rows that can stay where they are, with the releases that computed them. */
  private TrialsFile beginning(ResultFolder folder, Manifest wanted, KeyRecovery recovery)
      throws IOException {
    if (overwrite) {
      folder.clear();
    } else {
      TrialsFile stored = folder.stored(wanted, recovery);
      Manifest found = stored.manifest();
      if (found.beginsAs(wanted) && stored.endJob() <= wanted.endJob()) {
        return stored.under(wanted.computedBy(found.releases()));
      }
      folder.setAside(stored);
    }
    return new TrialsFile(folder.path(), wanted, 0, 0);
  }

  /** A run in progress, which appends to the rows that the folder begins with. */
  private record Work(
      Experiment experiment,
      ResultFolder folder,
      TrialsFile begun,
      Reuse reuse,
      long kept,
      Progress progress) {}

  private ExperimentResult runWhole(Work work) throws IOException {
    Manifest manifest = work.begun.manifest();
    Summary summary = SummaryCache.read(work.begun).orElse(null);
    if (summary != null) {
      append(work, row -> {});
    } else {
      try (Summarizer summarizer =
          new Summarizer(manifest.outline(), work.folder.scratch("medians"))) {
        work.begun.replay(summarizer::add);
        append(work, summarizer::add);
        summary = summarizer.finish();
      }
      SummaryCache.write(work.begun, summary);
    }
    return work.folder.finish(summary, manifest, work.kept);
  }

  private ExperimentResult runShard(Work work) throws IOException {
    long[] troubled = {0};
    TrialsFile.RowSink count =
        row -> troubled[0] += row.measured().hasFailed() || row.measured().contradicted() ? 1 : 0;
    work.begun.replay(count);
    append(work, count);
    boolean hasEarlierRows = work.folder.earlier().prune(work.begun.manifest());
    List<String> warnings = new ArrayList<>(work.begun.manifest().warnings());
    if (troubled[0] > 0) {
      warnings.add(troubled[0] + " solves failed or clash; see the notes in trials.csv");
    }
    return new ExperimentResult(
        work.experiment.outline(),
        shard,
        work.folder.path(),
        Optional.empty(),
        warnings,
        troubled[0] > 0,
        work.kept,
        hasEarlierRows);
  }

  /** Writes the rest of the rows, and hands them to the sink in order. */
  private void append(Work work, TrialsFile.RowSink sink) throws IOException {
    TrialsFile begun = work.begun;
    Manifest manifest = begun.manifest();

    begun.cutTail();
    work.folder.begin(manifest);
    long[] done = {work.kept};
    work.progress.update(done[0], begun.expectedRows());
    RowFormat format = new RowFormat(manifest.outline());
    try (RandomAccessFile file = new RandomAccessFile(begun.path().toFile(), "rw")) {

      file.seek(begun.length());
      if (begun.length() == 0) {
        file.write(format.header());
      }
      new Scheduler(work.experiment, threads, format::encode)
          .run(
              begun.endJob(),
              manifest.endJob(),
              work.reuse,
              (rows, encoded, newRows) -> {
                file.write(encoded);
                for (Row row : rows) {
                  sink.accept(row);
                }
                done[0] += newRows;
                work.progress.update(done[0], begun.expectedRows());
              });
    }
    work.reuse.close();
  }
}
