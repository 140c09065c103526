package io.swipt.internal.progress;

/** Keeps the least cost and the highest bound of searches that each start afresh. */
final class BestSoFar implements Gauge {
  private final Gauge shown;
  private final double sign;
  private double least = Double.POSITIVE_INFINITY;
  private double highest = Double.NEGATIVE_INFINITY;

  BestSoFar(Gauge shown, double sign) {
    this.shown = shown;
    this.sign = sign;
  }

  @Override
  public synchronized void show(double cost, double bound) {
    least = cost < least ? cost : least;
    highest = bound > highest ? bound : highest;
    shown.show(sign * least, sign * Math.min(least, highest));
  }
}
