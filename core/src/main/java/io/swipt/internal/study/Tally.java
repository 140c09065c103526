package io.swipt.internal.study;

import io.swipt.Status;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;

/** The running figures of one strategy at one point. */
@SuppressWarnings("EnumOrdinal") // Arrays keep 100,000 tallies small.
public final class Tally {
  /** How far an optimum may be from the true one, at the widest default gap. */
  private static final double OPTIMAL_WITHIN = 1e-4;

  private final long[] statuses = new long[Status.values().length];

  /** For each metric of the layout. */
  final Moments[] moments;

  final double[] medians;
  final Moments gap = new Moments();
  long trials;
  long failed;
  long contradicted;
  private boolean gapsAreToOptima = true;

  Tally(int metrics) {
    moments = new Moments[metrics];
    medians = new double[metrics];
    Arrays.setAll(moments, metric -> new Moments());
  }

  void add(Measured measured) {
    trials++;
    statuses[measured.status().ordinal()]++;
    failed += measured.hasFailed() ? 1 : 0;
    contradicted += measured.contradicted() ? 1 : 0;
    for (int metric = 0; metric < moments.length; metric++) {
      moments[metric].add(measured.figures()[metric]);
    }
  }

  void addGap(double value, boolean toOptimum) {
    gap.add(value);
    gapsAreToOptima &= toOptimum || Double.isNaN(value);
  }

  /**
   * Returns an end of the gap's interval. A gap to optima cannot be negative, so the interval stops
   * at 0, unless a trial beat the first strategy, as it can a restricted one.
   */
  double gapIntervalEnd(int side) {
    double end = gap.intervalEnd(side, false);
    return gapsAreToOptima && gap.least() >= -OPTIMAL_WITHIN
        ? Math.max(Math.min(0, gap.mean()), end)
        : end;
  }

  double count(Status status) {
    return (double) statuses[status.ordinal()];
  }

  double solved() {
    return count(Status.OPTIMAL) + count(Status.FEASIBLE);
  }

  double shareOf(double count) {
    return count / (double) trials;
  }

  /**
   * Returns the lower (−1) or upper (+1) end of Wilson's 95% interval for a share of the trials.
   */
  double shareIntervalEnd(double count, int side) {
    double share = shareOf(count);
    if (share == (side < 0 ? 0 : 1)) {
      return share;
    }
    double weight = shareOf(Moments.NORMAL_975 * Moments.NORMAL_975);
    double spread = Math.sqrt(weight * (share * (1 - share) + weight / 4));
    return (share + weight / 2 + side * spread) / (1 + weight);
  }

  void write(DataOutput output) throws IOException {
    for (long count : statuses) {
      output.writeLong(count);
    }
    for (int metric = 0; metric < moments.length; metric++) {
      moments[metric].write(output);
      output.writeDouble(medians[metric]);
    }
    gap.write(output);
    output.writeLong(failed);
    output.writeLong(contradicted);
    output.writeBoolean(gapsAreToOptima);
  }

  static Tally read(int metrics, DataInput input) throws IOException {
    Tally tally = new Tally(metrics);
    for (int status = 0; status < tally.statuses.length; status++) {
      tally.statuses[status] = input.readLong();
      tally.trials += tally.statuses[status];
    }
    for (int metric = 0; metric < metrics; metric++) {
      tally.moments[metric].read(input);
      tally.medians[metric] = input.readDouble();
    }
    tally.gap.read(input);
    tally.failed = input.readLong();
    tally.contradicted = input.readLong();
    tally.gapsAreToOptima = input.readBoolean();
    return tally;
  }
}
