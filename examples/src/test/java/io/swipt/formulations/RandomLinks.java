package io.swipt.formulations;

import io.swipt.Channel;
import io.swipt.Problem;
import java.util.SplittableRandom;

/** Seeded problems at the scales that trouble solvers. */
public enum RandomLinks {
  /** Around the paper's settings. */
  ORDINARY,
  /** Watts: −95 dBm of noise, a 30 dBm peak and 10 nW to 1 mW of harvest. */
  PHYSICAL,
  /** Huge or no peaks, tiny or no demands, and zero, equal or far apart eigenvalues. */
  EXTREME;

  public Problem draw(long seed, int mostChannels) {
    SplittableRandom random = new SplittableRandom(seed * 3 + name().length());
    int size = random.nextInt(this == EXTREME ? 1 : 2, mostChannels + 1);
    Problem unit = Problem.builder(Channel.rayleigh(size, size, random.nextInt(1 << 30))).build();
    double[] eigenvalues = new double[size];
    for (int i = 0; i < size; i++) {
      eigenvalues[i] = unit.eigenvalue(i);
    }
    return switch (this) {
      case ORDINARY -> ordinary(eigenvalues, random);
      case PHYSICAL -> physical(eigenvalues, random);
      case EXTREME -> extreme(eigenvalues, random);
    };
  }

  private static Problem ordinary(double[] eigenvalues, SplittableRandom random) {
    return Problem.builder(Channel.ofEigenvalues(eigenvalues))
        .estimationError(oneOf(random, 0, 0.001, 0.1, 0.3))
        .peakPower(oneOf(random, 0.5, 2, 5, Double.POSITIVE_INFINITY))
        .efficiency(0.3)
        .rateDemand(random.nextDouble(0.1, 1.6) * eigenvalues.length)
        .harvestDemand(decades(random, -1.5, 0.3) * eigenvalues.length)
        .build();
  }

  private static Problem physical(double[] eigenvalues, SplittableRandom random) {
    double error = oneOf(random, 0, 0, 1e-6, 1e-3, 0.01, 0.1);
    double bitsPerChannel = random.nextDouble(0.1, error > 0.005 ? 3 : 12);
    return Problem.builder(Channel.ofEigenvalues(eigenvalues))
        .noisePower(Math.pow(10, -12.5))
        .pathGain(decades(random, -6, -2))
        .estimationError(error)
        .peakPower(1)
        .efficiency(0.5)
        .rateDemand(bitsPerChannel * eigenvalues.length)
        .harvestDemand(decades(random, -8, -3))
        .build();
  }

  private static Problem extreme(double[] eigenvalues, SplittableRandom random) {
    double scale = oneOf(random, 1, 1, 1e-9, 1e9);
    double pattern = random.nextInt(5);
    for (int i = 1; i < eigenvalues.length; i++) {
      if (pattern < 3 && random.nextBoolean()) {
        eigenvalues[i] = pattern == 0 ? 0 : eigenvalues[i - 1] * (pattern == 1 ? 1 : 1e-5);
      }
    }
    for (int i = 0; i < eigenvalues.length; i++) {
      eigenvalues[i] *= scale;
    }
    return Problem.builder(Channel.ofEigenvalues(eigenvalues))
        .estimationError(oneOf(random, 0, 0, 1e-9, 1e-3, 0.1))
        .peakPower(oneOf(random, 2, 1e7, Double.POSITIVE_INFINITY) / scale)
        .rateDemand(
            oneOf(random, 0, 1e-6, 0.01, 1, 2, 6) * random.nextDouble(0.5, eigenvalues.length))
        .harvestDemand(oneOf(random, 0, 1e-8, 1, 10, 1e6) * random.nextDouble(0.5, 2))
        .build();
  }

  private static double oneOf(SplittableRandom random, double... values) {
    return values[random.nextInt(values.length)];
  }

  private static double decades(SplittableRandom random, double from, double to) {
    return Math.pow(10, random.nextDouble(from, to));
  }
}
