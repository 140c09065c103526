package io.swipt.internal.results;

import io.swipt.InvalidInputException;
import io.swipt.internal.study.Kept;
import io.swipt.internal.study.Measured;
import io.swipt.internal.study.Outline;
import io.swipt.internal.study.Row;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Hands an experiment the stored rows that it can keep, holding one trial of each file. */
final class Reuse implements Kept.Source, Closeable {
  private final Manifest wanted;
  private final long firstJob;
  private final List<Cursor> cursors = new ArrayList<>();

  /** Starts with no file, for the jobs from one on. */
  Reuse(Manifest wanted, long firstJob) {
    this.wanted = wanted;
    this.firstJob = firstJob;
  }

  /** Draws on a file of this folder, if it adds any row. */
  void add(TrialsFile file) throws IOException {
    Overlap overlap = new Overlap(file, wanted.keys());
    if (count(Stream.concat(overlaps(), Stream.of(overlap))) > rows()) {
      cursors.add(new Cursor(overlap));
    }
  }

  /** Does the same with a file that another run may be replacing, and does without it if so. */
  void borrow(TrialsFile file) throws IOException {
    int before = cursors.size();
    boolean isSound;
    try {
      add(file);
      // A run moves its rows away before it changes its manifest, so the open file is this one's.
      isSound = cursors.size() == before || Manifest.read(file.folder()).beginsAs(file.manifest());
    } catch (IOException | InvalidInputException gone) {
      isSound = false;
    }
    if (!isSound && cursors.size() > before) {
      cursors.remove(before).reader.close();
    }
  }

  /** Returns how many rows it has for those jobs. */
  long rows() {
    return count(overlaps());
  }

  private Stream<Overlap> overlaps() {
    return cursors.stream().map(cursor -> cursor.overlap);
  }

  private long count(Stream<Overlap> overlaps) {
    return Overlap.count(overlaps.toList(), wanted.outline(), firstJob, wanted.endJob());
  }

  /** Returns the releases that computed those rows. */
  List<String> releases() {
    return overlaps().flatMap(overlap -> overlap.file.manifest().releases().stream()).toList();
  }

  @Override
  public @Nullable Kept take(long trial, int point) throws IOException {
    if (cursors.isEmpty()) {
      return null;
    }
    int strategies = wanted.outline().strategies().size();
    @Nullable Measured[] rows = new Measured[strategies];
    boolean any = false;
    for (Cursor cursor : cursors) {
      Row first = cursor.row(trial, point * strategies);
      boolean solvedTogether = !any;
      for (int strategy = 0; strategy < strategies; strategy++) {
        Row row = cursor.row(trial, point * strategies + strategy);
        solvedTogether &=
            row != null
                && first != null
                && row.point() == first.point()
                && !row.measured().contradicted();
        if (row != null && rows[strategy] == null) {
          rows[strategy] = cursor.converted(row.measured());
          any = true;
        }
      }
      if (solvedTogether) {
        return new Kept(rows, true);
      }
    }
    return any ? new Kept(rows, false) : null;
  }

  @Override
  public void close() throws IOException {
    for (Cursor cursor : cursors) {
      cursor.reader.close();
    }
  }

  /** One file, read as far as the trial that was last asked for. */
  private final class Cursor {
    final Overlap overlap;
    final RowReader reader;
    private final int strategies;
    private final int[] figures;

    /** The latest row of each strategy at each point. */
    private final @Nullable Row[] latest;

    private @Nullable Row ahead;

    Cursor(Overlap overlap) throws IOException {
      this.overlap = overlap;
      Outline stored = overlap.file.manifest().outline();
      strategies = stored.strategies().size();
      figures =
          wanted.outline().layout().names().stream().mapToInt(stored.layout()::indexOf).toArray();
      latest = new Row[stored.pointCount() * strategies];
      reader = new RowReader(overlap.file);
    }

    @Nullable Row row(long trial, int line) throws IOException {
      for (ahead = ahead == null ? reader.next() : ahead;
          ahead != null && ahead.trial() <= trial;
          ahead = reader.next()) {
        latest[ahead.point() * strategies + ahead.strategy()] = ahead;
      }
      Row row = overlap.storedLine(line) < 0 ? null : latest[overlap.storedLine(line)];
      return row != null && row.trial() == trial ? row : null;
    }

    /** A figure that the storing release did not have stays empty. */
    Measured converted(Measured stored) {
      double[] values = new double[figures.length];
      Arrays.setAll(values, i -> figures[i] < 0 ? Double.NaN : stored.figures()[figures[i]]);
      return new Measured(
          stored.status(), values, stored.stopReason(), stored.note(), stored.contradicted());
    }
  }
}
