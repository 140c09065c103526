package io.swipt.internal.channel;

import io.swipt.internal.linalg.Bidiagonal;
import io.swipt.internal.linalg.Eigenvalues;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;

/**
 * The eigenvalues of a Rayleigh channel, drawn in O(N²) from the Laguerre model of Dumitriu and
 * Edelman (2002).
 *
 * <p>Reflections make a Gaussian matrix bidiagonal, and each entry that they leave is the length of
 * a fresh Gaussian vector. So its square has a gamma distribution, with that vector's size as
 * shape.
 */
public final class Wishart {
  private Wishart() {}

  /** Returns the eigenvalues, strongest first. */
  public static double[] draw(int rx, int tx, long seed, long trial) {
    UniformRandomProvider stream = Streams.of(Streams.seed(seed, "wishart"), trial);
    double[] diagonal = new double[Math.min(rx, tx)];
    double[] beside = new double[diagonal.length - 1];
    Arrays.setAll(diagonal, k -> gamma(Math.max(rx, tx) - k, stream));
    Arrays.setAll(beside, k -> gamma(beside.length - k, stream));
    return Eigenvalues.of(new Bidiagonal(diagonal, beside));
  }

  private static double gamma(int shape, UniformRandomProvider stream) {
    return AhrensDieterMarsagliaTsangGammaSampler.of(stream, shape, 1).sample();
  }
}
