package io.swipt.internal.channel;

import io.swipt.internal.linalg.ComplexMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/** A draw of independent Rayleigh taps, one sample apart, whose powers add up to 1. */
public final class Taps {
  private final List<ComplexMatrix> taps = new ArrayList<>();

  /** Draws a tap for each power of a profile, which need not add up to 1 itself. */
  public Taps(int rx, int tx, double[] profile, long seed, long trial) {
    UniformRandomProvider stream = Streams.of(Streams.seed(seed, "multipath"), trial);
    double strongest = Arrays.stream(profile).max().orElseThrow();
    double total = Arrays.stream(profile).map(power -> power / strongest).sum();
    for (double power : profile) {
      ComplexMatrix tap = Fading.gaussian(rx, tx, stream);
      tap.scale(Math.sqrt(power / strongest / total / 2));
      taps.add(tap);
    }
  }

  /** Returns Σ tap·exp(−2πi·delay·n / K) for subcarrier n of K, counted from 0. */
  public ComplexMatrix response(int subcarrier, int subcarriers) {
    ComplexMatrix sum = taps.get(0).copy();
    for (int delay = 1; delay < taps.size(); delay++) {
      double phase = -2 * Math.PI * (delay * subcarrier % subcarriers) / subcarriers;
      double cosine = StrictMath.cos(phase);
      double sine = StrictMath.sin(phase);
      ComplexMatrix tap = taps.get(delay);
      for (int entry = 0; entry < sum.real.length; entry++) {
        sum.real[entry] += cosine * tap.real[entry] - sine * tap.imaginary[entry];
        sum.imaginary[entry] += cosine * tap.imaginary[entry] + sine * tap.real[entry];
      }
    }
    return sum;
  }
}
