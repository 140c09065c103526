package io.swipt.internal.results;

import io.swipt.internal.study.Outline;
import io.swipt.internal.study.PointKeys;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Which rows of a stored file are rows of another experiment too, going by their keys. */
final class Overlap {
  /** The trials from one up to, but without, another, counted from 0. */
  private record Stretch(long from, long to) {
    /** Returns those in which some consecutive jobs hold a point. */
    static Stretch of(long firstJob, long endJob, int point, int points) {
      return new Stretch(
          (firstJob - point + points - 1) / points, (endJob - point + points - 1) / points);
    }
  }

  final TrialsFile file;

  /** For each strategy at each point of the other experiment, the stored one, or −1. */
  private final int[] lines;

  Overlap(TrialsFile file, List<PointKeys> wanted) {
    this.file = file;
    List<PointKeys> stored = file.manifest().keys();
    int storedStrategies = file.manifest().outline().strategies().size();
    Map<PointKeys, Integer> points = new HashMap<>();
    Map<String, Integer> byKey = new HashMap<>();
    for (int line = 0; line < stored.size() * storedStrategies; line++) {
      PointKeys point = stored.get(line / storedStrategies);
      points.putIfAbsent(point, line / storedStrategies);
      byKey.putIfAbsent(point.line(line % storedStrategies), line);
    }
    int strategies = wanted.isEmpty() ? 0 : wanted.get(0).strategies().size();
    lines = new int[wanted.size() * strategies];
    for (int point = 0; point < wanted.size(); point++) {
      // Strategies that were solved together have been checked against each other.
      Integer twin =
          point < stored.size() && stored.get(point).equals(wanted.get(point))
              ? Integer.valueOf(point)
              : points.get(wanted.get(point));
      for (int strategy = 0; strategy < strategies; strategy++) {
        lines[point * strategies + strategy] =
            twin != null
                ? twin * strategies + strategy
                : byKey.getOrDefault(wanted.get(point).line(strategy), -1);
      }
    }
  }

  int storedLine(int line) {
    return lines[line];
  }

  /** Counts the rows of the other experiment's jobs in a range that at least one file has. */
  static long count(List<Overlap> overlaps, Outline wanted, long firstJob, long endJob) {
    long count = 0;
    int strategies = wanted.strategies().size();
    int points = wanted.pointCount();
    for (int line = 0; line < points * strategies && !overlaps.isEmpty(); line++) {
      Stretch needed = Stretch.of(firstJob, endJob, line / strategies, points);
      List<Stretch> held = new ArrayList<>();
      for (Overlap overlap : overlaps) {
        if (line < overlap.lines.length && overlap.lines[line] >= 0) {
          held.add(overlap.held(overlap.lines[line]));
        }
      }
      held.sort(Comparator.comparingLong(Stretch::from));
      long counted = needed.from;
      for (Stretch stretch : held) {
        long end = Math.min(stretch.to, needed.to);
        count += Math.max(0, end - Math.max(stretch.from, counted));
        counted = Math.max(counted, end);
      }
    }
    return count;
  }

  private Stretch held(int storedLine) {
    Outline outline = file.manifest().outline();
    return Stretch.of(
        file.manifest().firstJob(),
        file.endJob(),
        storedLine / outline.strategies().size(),
        outline.pointCount());
  }
}
