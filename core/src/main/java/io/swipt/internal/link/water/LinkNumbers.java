package io.swipt.internal.link.water;

import io.swipt.spi.Instance;

/** An instance with the tables that the inner loops read. The rate is in nats. */
public final class LinkNumbers {
  /** A demand this close to a link's very limit counts as met, so rounding cannot refuse it. */
  public static final double SLACK = 1e-12;

  public final int size;

  /** How many gains are above zero. They come first. */
  public final int usable;

  public final double[] gain;
  public final double[] logGain;
  public final double[] inverseGain;
  public final double interference;
  public final double peak;
  public final double nats;

  /** What the rectifier needs, over the noise power. */
  public final double input;

  public LinkNumbers(Instance instance) {
    size = instance.size();
    gain = instance.gains();
    logGain = new double[size];
    inverseGain = new double[size];
    int positive = 0;
    for (int i = 0; i < size; i++) {
      logGain[i] = Math.log(gain[i]);
      inverseGain[i] = 1 / gain[i];
      if (Double.isFinite(inverseGain[i])) {
        positive++;
      }
    }
    usable = positive;
    interference = instance.interference();
    peak = instance.peakPower();
    nats = instance.rate() * Logs.LN_2;
    input = instance.rectifierInput();
  }
}
