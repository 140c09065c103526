package io.swipt.spi;

/** A role and a power for each eigenchannel, strongest first. Immutable. */
public final class Allocation {
  private final boolean[] information;
  private final double[] powers;
  private final double totalPower;

  /** Copies the arrays. A channel that carries no information carries energy. */
  public Allocation(boolean[] information, double[] powers) {
    if (information.length != powers.length) {
      throw new IllegalArgumentException(
          information.length + " roles do not match " + powers.length + " powers");
    }
    this.information = information.clone();
    this.powers = powers.clone();
    double sum = 0;
    for (double power : powers) {
      sum += power;
    }
    this.totalPower = sum;
  }

  /** Returns the number of eigenchannels. */
  public int size() {
    return powers.length;
  }

  /** Returns whether a channel carries information. */
  public boolean isInformation(int channel) {
    return information[channel];
  }

  /** Returns a copy of the roles, true for information. */
  public boolean[] information() {
    return information.clone();
  }

  /** Returns a channel's power. */
  public double power(int channel) {
    return powers[channel];
  }

  /** Returns the sum of the powers. */
  public double totalPower() {
    return totalPower;
  }
}
