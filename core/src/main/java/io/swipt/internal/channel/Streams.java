package io.swipt.internal.channel;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** The random numbers behind every draw. Stored files rely on them, so they must never change. */
public final class Streams {
  private Streams() {}

  /** Returns the seed of a stream of its own, for a name. */
  public static long seed(long seed, String name) {
    long mixed = new SplitMix64(seed).nextLong();
    for (int i = 0; i < name.length(); i++) {
      mixed = new SplitMix64(mixed ^ name.charAt(i)).nextLong();
    }
    return mixed;
  }

  /** Returns a trial's number from 0 to 1. */
  public static double uniform(long seed, long trial) {
    return of(seed, trial).nextDouble();
  }

  /** Returns a trial's Gaussian number of mean 0 and variance 1. */
  public static double normal(long seed, long trial) {
    return ZigguratSampler.NormalizedGaussian.of(of(seed, trial)).sample();
  }

  static UniformRandomProvider of(long seed, long trial) {
    long mixedSeed = new SplitMix64(seed).nextLong();
    SplitMix64 state = new SplitMix64(new SplitMix64(mixedSeed + trial).nextLong());
    return new XoShiRo256PlusPlus(
        state.nextLong(), state.nextLong(), state.nextLong(), state.nextLong());
  }
}
