package io.swipt.internal.channel;

import io.swipt.internal.linalg.ComplexMatrix;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Millimetre-wave channels between half-wavelength linear arrays: H = Σ α·a(θ)·a(φ)ᴴ over the rays.
 *
 * <p>Each cluster's two directions are uniform on the circle, its rays are Laplacian about them,
 * and the gains α are Gaussian with a total power of 1. The rays do not depend on the numbers of
 * antennas. {@link StrictMath} gives every machine the same draw.
 */
public final class Clusters {
  private Clusters() {}

  /** Returns a draw whose rays have a standard deviation, in radians, about their cluster. */
  public static ComplexMatrix draw(
      int rx, int tx, int clusters, int rays, double angleSpread, long seed, long trial) {
    UniformRandomProvider stream = Streams.of(Streams.seed(seed, "clustered"), trial);
    ComplexMatrix matrix = new ComplexMatrix(rx, tx);
    for (int cluster = 0; cluster < clusters; cluster++) {
      double arrival = 2 * Math.PI * stream.nextDouble();
      double departure = 2 * Math.PI * stream.nextDouble();
      ComplexMatrix gains = Fading.gaussian(rays, 1, stream);
      ComplexMatrix received = new ComplexMatrix(rx, rays);
      ComplexMatrix sent = new ComplexMatrix(tx, rays);
      for (int ray = 0; ray < rays; ray++) {
        setResponse(
            received,
            ray,
            arrival + angleSpread * laplacian(stream),
            gains.real[ray],
            gains.imaginary[ray]);
        setResponse(sent, ray, departure + angleSpread * laplacian(stream), 1, 0);
      }
      matrix.add(Math.sqrt(0.5 / clusters / rays), received.times(sent.adjoint()));
    }
    return matrix;
  }

  /** Returns a(θ), the column of exp(i·π·n·sin θ) from n = 0, for an angle from broadside. */
  public static ComplexMatrix steering(int antennas, double angle) {
    ComplexMatrix response = new ComplexMatrix(antennas, 1);
    setResponse(response, 0, angle, 1, 0);
    return response;
  }

  private static void setResponse(
      ComplexMatrix target, int column, double angle, double gainReal, double gainImaginary) {
    double step = Math.PI * StrictMath.sin(angle);
    for (int antenna = 0; antenna < target.rows; antenna++) {
      double cosine = StrictMath.cos(antenna * step);
      double sine = StrictMath.sin(antenna * step);
      target.set(
          antenna,
          column,
          gainReal * cosine - gainImaginary * sine,
          gainReal * sine + gainImaginary * cosine);
    }
  }

  /** Returns a number of variance 1, as the difference of two exponential ones. */
  private static double laplacian(UniformRandomProvider stream) {
    double first = 1 - stream.nextDouble();
    double second = 1 - stream.nextDouble();
    return StrictMath.log(first / second) / Math.sqrt(2);
  }
}
