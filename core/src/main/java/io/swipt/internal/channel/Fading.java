package io.swipt.internal.channel;

import io.swipt.internal.linalg.ComplexMatrix;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Seeded draws of Gaussian matrices. Stored files rely on them, so they must never change. */
public final class Fading {
  private Fading() {}

  /** Returns √(K/(K+1))·1 + √(1/(K+1))·W, where W has independent CN(0, 1) entries. */
  public static ComplexMatrix draw(int rx, int tx, double kFactor, long seed, long trial) {
    return correlated(rx, tx, kFactor, 0, 0, seed, trial);
  }

  /**
   * Does the same with the Kronecker model for W: the entries of antennas i and j of one side have
   * that side's correlation to the power |i − j|.
   */
  public static ComplexMatrix correlated(
      int rx,
      int tx,
      double kFactor,
      double rxCorrelation,
      double txCorrelation,
      long seed,
      long trial) {
    ComplexMatrix matrix = gaussian(rx, tx, Streams.of(seed, trial));
    for (double[] part : List.of(matrix.real, matrix.imaginary)) {
      correlate(part, part.length, tx, rxCorrelation);
      correlate(part, tx, 1, txCorrelation);
    }
    return withLineOfSight(matrix, kFactor);
  }

  /** Returns a matrix whose real and imaginary parts each have variance 1. */
  static ComplexMatrix gaussian(int rows, int columns, UniformRandomProvider stream) {
    ZigguratSampler.NormalizedGaussian gaussian = ZigguratSampler.NormalizedGaussian.of(stream);
    ComplexMatrix matrix = new ComplexMatrix(rows, columns);
    for (int entry = 0; entry < rows * columns; entry++) {
      matrix.real[entry] = gaussian.sample();
      matrix.imaginary[entry] = gaussian.sample();
    }
    return matrix;
  }

  /**
   * In each run of entries, x ← r·(the entry a step before) + √(1 − r²)·x gives the powers of r.
   */
  private static void correlate(double[] part, int run, int step, double correlation) {
    double fresh = Math.sqrt((1 - correlation) * (1 + correlation));
    for (int start = 0; correlation != 0 && start < part.length; start += run) {
      for (int entry = start + step; entry < start + run; entry++) {
        part[entry] = correlation * part[entry - step] + fresh * part[entry];
      }
    }
  }

  private static ComplexMatrix withLineOfSight(ComplexMatrix scattered, double kFactor) {
    double lineOfSight = Math.sqrt(kFactor / (kFactor + 1));
    scattered.scale(Math.sqrt(0.5 / (kFactor + 1)));
    for (int entry = 0; entry < scattered.real.length; entry++) {
      scattered.real[entry] += lineOfSight;
    }
    return scattered;
  }
}
