package io.swipt;

import io.swipt.internal.channel.DrawLimits;
import io.swipt.internal.text.Checks;

/**
 * A link, its demands and what to optimise. Immutable.
 *
 * <p>A stream's SINR is p·g·λ / (N₀ + s·g·P) and an energy channel receives g·(p·λ + s·P). Powers
 * are in any one unit; the noise power N₀ and the path gain g are 1 unless set.
 */
public final class Problem {
  private final Builder settings;

  private Problem(Builder settings) {
    this.settings = settings;
  }

  /** Starts a problem on this channel. */
  public static Builder builder(Channel channel) {
    return new Builder(channel);
  }

  /** Starts a problem that differs from this one. */
  public Builder toBuilder() {
    return settings.copy();
  }

  /** Returns the channel. */
  public Channel channel() {
    return settings.channel;
  }

  /** Returns an eigenvalue of the estimate, counted from 0 for the strongest. */
  public double eigenvalue(int index) {
    return settings.channel.eigenvalue(index, settings.estimationError);
  }

  /** Returns the variance s of the estimate's error. */
  public double estimationError() {
    return settings.estimationError;
  }

  /** Returns the cap on each eigenchannel's power, or infinity. */
  public double peakPower() {
    return settings.peakPower;
  }

  /** Returns the harvester. */
  public Harvester harvester() {
    return settings.harvester;
  }

  /** Returns the noise power N₀. */
  public double noisePower() {
    return settings.noisePower;
  }

  /** Returns the path gain g, the inverse of the path loss. */
  public double pathGain() {
    return settings.pathGain;
  }

  /** Returns the receiver. */
  public Receiver receiver() {
    return settings.receiver;
  }

  /** Returns the objective. */
  public Objective objective() {
    return settings.objective;
  }

  /** Returns the least rate, in bits per channel use. */
  public double rateDemand() {
    return settings.rateDemand;
  }

  /** Returns the least harvest, after conversion. */
  public double harvestDemand() {
    return settings.harvestDemand;
  }

  /** Returns the cap on total power, or infinity. */
  public double powerBudget() {
    return settings.powerBudget;
  }

  /** Collects a problem's settings. A value out of range throws {@link InvalidInputException}. */
  public static final class Builder {
    /** Beyond this, products of gains and powers leave the range of a double. */
    private static final double WIDEST = 1e100;

    private Channel channel;
    private double estimationError;
    private double peakPower = Double.POSITIVE_INFINITY;
    private Harvester harvester = Harvester.linear(1);
    private double noisePower = 1;
    private double pathGain = 1;
    private Receiver receiver = Receiver.SPATIAL;
    private Objective objective = Objective.MINIMIZE_TOTAL_POWER;
    private double rateDemand;
    private double harvestDemand;
    private double powerBudget = Double.POSITIVE_INFINITY;

    private Builder(Channel channel) {
      this.channel = channel;
    }

    /** Replaces the channel. */
    public Builder channel(Channel channel) {
      this.channel = channel;
      return this;
    }

    /** Sets the variance of the estimate's error, at least 0 (the default) and below 1. */
    public Builder estimationError(double estimationError) {
      this.estimationError = Checks.belowOne("estimation_error", estimationError);
      return this;
    }

    /** Caps each eigenchannel's power. The default is infinity. */
    public Builder peakPower(double peakPower) {
      this.peakPower = Checks.cap("peak_power", peakPower);
      return this;
    }

    /** Uses a linear harvester of this efficiency. The default is 1. */
    public Builder efficiency(double efficiency) {
      return harvester(Harvester.linear(efficiency));
    }

    /** Sets the harvester. */
    public Builder harvester(Harvester harvester) {
      this.harvester = harvester;
      return this;
    }

    /** Sets the noise power. The default is 1. */
    public Builder noisePower(double noisePower) {
      this.noisePower = Checks.positive("noise_power", noisePower);
      return this;
    }

    /** Sets the path gain as a plain ratio, so 0.001 for a loss of 30 dB. The default is 1. */
    public Builder pathGain(double pathGain) {
      this.pathGain = Checks.positive("the path gain", pathGain);
      return this;
    }

    /** Sets the receiver. The default is spatial. */
    public Builder receiver(Receiver receiver) {
      this.receiver = receiver;
      return this;
    }

    /** Sets the objective. The default is the least total power. */
    public Builder objective(Objective objective) {
      this.objective = objective;
      return this;
    }

    /** Demands a rate in bits per channel use. The default is 0. */
    public Builder rateDemand(double rate) {
      this.rateDemand = Checks.nonNegative("the rate demand", rate);
      return this;
    }

    /** Demands a harvest after conversion. The default is 0. */
    public Builder harvestDemand(double harvest) {
      this.harvestDemand = Checks.nonNegative("the harvest demand", harvest);
      return this;
    }

    /** Caps the total power. The default is infinity. */
    public Builder powerBudget(double powerBudget) {
      this.powerBudget = Checks.cap("the total_power budget", powerBudget);
      return this;
    }

    /** Returns the problem. Maximising needs a finite budget or peak. */
    public Problem build() {
      if (objective != Objective.MINIMIZE_TOTAL_POWER
          && Double.isInfinite(Math.min(powerBudget, peakPower))) {
        throw new InvalidInputException(
            "maximizing needs a limit on power",
            "add 'require total_power <= ...' or set peak_power");
      }
      DrawLimits.eigenchannels(channel.size());
      double scale = pathGain / noisePower;
      double strongest = scale * channel.eigenvalue(0, estimationError);
      if (!(scale >= 1 / WIDEST && scale <= WIDEST)
          || strongest > WIDEST
          || (strongest > 0 && strongest < 1 / WIDEST)) {
        throw new InvalidInputException(
            "the strongest eigenvalue times path gain over noise must be from 1e-100 to 1e100",
            "check the channel's scale, path_loss and noise_power");
      }
      return new Problem(copy());
    }

    private Builder copy() {
      Builder copy = new Builder(channel);
      copy.estimationError = estimationError;
      copy.peakPower = peakPower;
      copy.harvester = harvester;
      copy.noisePower = noisePower;
      copy.pathGain = pathGain;
      copy.receiver = receiver;
      copy.objective = objective;
      copy.rateDemand = rateDemand;
      copy.harvestDemand = harvestDemand;
      copy.powerBudget = powerBudget;
      return copy;
    }
  }
}
