package io.swipt.internal.study;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Points on the exact distribution function of a sample: every step of a small one, and of a large
 * one enough for the eye, with more in both tails.
 *
 * @param values rising
 * @param below for each value, how many of the sample are less
 * @param upTo for each value, how many are less or equal
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Distribution(double[] values, long[] below, long[] upTo) {
  private static final int MOST_EVEN_STEPS = 1000;
  private static final double TAIL_STEP = 1.1;

  /** Finds it in two passes, holding at most {@code capacity} of the sample's {@code size}. */
  static Distribution of(Median.Values sample, long size, int capacity) throws IOException {
    long stride = (size + capacity - 1) / capacity;
    DoubleStream.Builder thinned = DoubleStream.builder();
    DoubleSummaryStatistics seen = new DoubleSummaryStatistics();
    // With the last value that is not positive, a logarithmic axis can count what it hides.
    double[] lastHidden = {Double.NEGATIVE_INFINITY};
    sample.forEach(
        value -> {
          if (!Double.isNaN(value)) {
            if (seen.getCount() % stride == 0) {
              thinned.add(value);
            }
            seen.accept(value);
            lastHidden[0] = value <= 0 ? Math.max(lastHidden[0], value) : lastHidden[0];
          }
        });
    if (seen.getCount() == 0) {
      return new Distribution(new double[0], new long[0], new long[0]);
    }
    double[] sorted = thinned.build().sorted().toArray();
    double[] values =
        DoubleStream.concat(
                ranks(sorted.length).mapToDouble(rank -> sorted[rank]),
                DoubleStream.of(
                    seen.getMin(), Math.max(seen.getMin(), lastHidden[0]), seen.getMax()))
            .map(value -> value + 0.0)
            .sorted()
            .distinct()
            .toArray();
    long[] below = new long[values.length];
    long[] upTo = new long[values.length];
    sample.forEach(
        value -> {
          if (!Double.isNaN(value)) {
            int found = Arrays.binarySearch(values, value + 0.0);
            (found < 0 ? below : upTo)[found < 0 ? -found - 1 : found]++;
          }
        });
    for (int index = 0; index < values.length; index++) {
      below[index] += index == 0 ? 0 : upTo[index - 1];
      upTo[index] += below[index];
    }
    return new Distribution(values, below, upTo);
  }

  private static IntStream ranks(int count) {
    int step = (count + MOST_EVEN_STEPS - 1) / MOST_EVEN_STEPS;
    return IntStream.concat(
        IntStream.iterate(0, rank -> rank < count, rank -> rank + step),
        IntStream.iterate(0, rank -> rank < count / 2, rank -> (int) (TAIL_STEP * rank) + 1)
            .flatMap(rank -> IntStream.of(rank, count - 1 - rank)));
  }

  /** Returns the size of the sample. */
  public long count() {
    return values.length == 0 ? 0 : upTo[values.length - 1];
  }

  void write(DataOutput output) throws IOException {
    output.writeShort(values.length);
    for (int step = 0; step < values.length; step++) {
      output.writeDouble(values[step]);
      output.writeLong(below[step]);
      output.writeLong(upTo[step]);
    }
  }

  static Distribution read(DataInput input) throws IOException {
    int steps = input.readUnsignedShort();
    Distribution read = new Distribution(new double[steps], new long[steps], new long[steps]);
    for (int step = 0; step < steps; step++) {
      read.values[step] = input.readDouble();
      read.below[step] = input.readLong();
      read.upTo[step] = input.readLong();
    }
    return read;
  }
}
