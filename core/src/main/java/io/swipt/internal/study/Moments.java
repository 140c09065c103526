package io.swipt.internal.study;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** The running mean and variance of a sample, by Welford's method. */
final class Moments {
  static final double NORMAL_975 = 1.959963984540054;

  /** Student's t at 0.975 for 1 to 10 degrees of freedom, where the series below is too rough. */
  private static final double[] STUDENT_975 = {
    12.7062047, 4.30265273, 3.18244631, 2.77644511, 2.57058184,
    2.44691185, 2.36462425, 2.30600414, 2.26215716, 2.22813885
  };

  private long count;
  private double mean;
  private double squares;
  private double least = Double.POSITIVE_INFINITY;
  private double largest = Double.NEGATIVE_INFINITY;

  /** Adds a value, unless it is NaN. */
  void add(double value) {
    if (!Double.isNaN(value)) {
      count++;
      double step = value - mean;
      mean += step / (double) count;
      squares += step * (value - mean);
      least = Math.min(least, value);
      largest = Math.max(largest, value);
    }
  }

  long count() {
    return count;
  }

  double mean() {
    return count == 0 ? Double.NaN : mean;
  }

  double largest() {
    return count == 0 ? Double.NaN : largest;
  }

  double least() {
    return least;
  }

  /**
   * Returns the lower (−1) or upper (+1) end of the mean's 95% confidence interval.
   *
   * @param neverNegative cuts the interval off at 0, unless the sample shows that to be wrong
   */
  double intervalEnd(int side, boolean neverNegative) {
    if (count < 2) {
      return Double.NaN;
    }
    double end =
        mean + side * student975(count - 1) * Math.sqrt(squares / (count - 1.0) / (double) count);
    return neverNegative && least >= 0 ? Math.max(0, end) : end;
  }

  /** Uses the Cornish–Fisher series (Abramowitz and Stegun, 26.7.5) beyond the table. */
  static double student975(long freedom) {
    if (freedom <= STUDENT_975.length) {
      return STUDENT_975[(int) freedom - 1];
    }
    double square = NORMAL_975 * NORMAL_975;
    double first = (square + 1) / 4;
    double second = ((5 * square + 16) * square + 3) / 96;
    double third = (((3 * square + 19) * square + 17) * square - 15) / 384;
    double fourth =
        ((((79 * square + 776) * square + 1482) * square - 1920) * square - 945) / 92160;
    double step = 1.0 / (double) freedom;
    return NORMAL_975 * (1 + step * (first + step * (second + step * (third + step * fourth))));
  }

  void write(DataOutput output) throws IOException {
    output.writeLong(count);
    for (double value : new double[] {mean, squares, least, largest}) {
      output.writeDouble(value);
    }
  }

  void read(DataInput input) throws IOException {
    count = input.readLong();
    mean = input.readDouble();
    squares = input.readDouble();
    least = input.readDouble();
    largest = input.readDouble();
  }
}
