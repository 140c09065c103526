package io.swipt.internal.language.problem;

import io.swipt.Channel;
import io.swipt.Objective;
import io.swipt.Problem;
import io.swipt.Receiver;
import io.swipt.internal.channel.DrawLimits;
import io.swipt.internal.language.binding.OptionValues;
import io.swipt.internal.language.binding.Report;
import io.swipt.internal.language.binding.Setting;
import io.swipt.internal.language.channel.ChannelValue;
import io.swipt.internal.language.channel.HarvesterValue;
import io.swipt.internal.language.channel.Matrices;
import io.swipt.internal.language.evaluation.Dimension;
import io.swipt.internal.language.evaluation.Located;
import io.swipt.internal.language.evaluation.Value;
import io.swipt.internal.syntax.DiagnosticException;
import io.swipt.internal.syntax.Name;
import io.swipt.internal.syntax.Span;
import io.swipt.internal.text.Checks;
import io.swipt.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Turns a problem's values into a {@link Link}. Either every power has a unit, or none has. */
final class LinkBuilder {
  /** A setting or a requirement, which takes one value. */
  interface Slot {
    void fill(LinkBuilder link, Value value, Span span);
  }

  private final Report report;
  private final Problem.Builder problem = Problem.builder(Channel.ofEigenvalues(1));
  private final List<Located> barePowers = new ArrayList<>();
  private @Nullable Located firstInWatts;
  private @Nullable ChannelValue channel;
  private @Nullable Located bitRate;
  private @Nullable Located error;
  private OptionalDouble bandwidth = OptionalDouble.empty();
  private boolean hasNoise;
  private boolean hasHarvester;

  LinkBuilder(Report report) {
    this.report = report;
  }

  static Slot slot(Setting setting) {
    return (link, value, span) -> link.set(setting, new Located(setting.word(), value, span));
  }

  static Slot slot(Figure figure) {
    return (link, value, span) -> link.require(figure, new Located(figure.word(), value, span));
  }

  /**
   * Reports the values whose units do not go together.
   *
   * @param complete whether every line was read, so that what is missing was really left out
   */
  void checkUnits(boolean complete) {
    if (firstInWatts != null) {
      for (Located bare : barePowers) {
        report.error(
            bare.span(),
            bare.purpose() + " needs a unit, because " + firstInWatts.purpose() + " has one",
            "give every power of the problem a unit such as W, mW or dBm, or give none a unit");
      }
      if (complete && !hasNoise) {
        report.error(
            firstInWatts.span(),
            "a problem with units needs a noise_power",
            "add a line such as noise_power = -90 dBm");
      }
    }
    if (complete && bitRate != null && bandwidth.isEmpty()) {
      report.error(
          bitRate.span(),
          "a bit rate needs a bandwidth",
          "add a line such as bandwidth = 1 MHz, or give the rate in bits per channel use");
    }
  }

  Link build(Name name, Objective objective, Span objectiveSpan) {
    if (channel == null) {
      throw new DiagnosticException(
          name.span(),
          "the problem '" + name.text() + "' has no channel",
          "add a line such as channel = rayleigh(rx = 4, tx = 4, seed = 1)");
    }
    if (bitRate != null) {
      double bits = bitRate.asQuantity().value() / bandwidth.orElseThrow();
      Report.at(bitRate.span(), () -> problem.rateDemand(bits));
    }
    if (error != null && channel.isWeakerThan(error.asRatio())) {
      report.warn(
          error.span(),
          "estimation_error is above the channel's strongest eigenvalue, so the link would harvest"
              + " more from the error than from the channel",
          "the error is a variance in the units of the matrix's entries: multiply it by their mean"
              + " power, or scale them to about 1 and set path_loss");
    }
    if (error != null && error.asRatio() > 0 && channel.parts().size() > 1) {
      report.warn(
          error.span(),
          "a link lets the error spread the power of every subcarrier over all the others",
          "to keep the subcarriers apart, pick one, as in multipath(...)[1], or write a model");
    }
    problem.channel(channel.sketch()).objective(objective);
    return new Link(
        Report.at(objectiveSpan, problem::build), channel, firstInWatts != null, bandwidth);
  }

  private void set(Setting setting, Located given) {
    switch (setting) {
      case CHANNEL -> {
        Value meant =
            given.value() instanceof Value.Items rows && rows.depth() == 2
                ? new ChannelValue.Fixed(Matrices.channel(given))
                : given.value();
        if (!(meant instanceof ChannelValue value)) {
          throw given.mustBe(
              "a channel",
              "use eigenvalues([...]), matrix([[...]]), file or a draw such as rayleigh");
        }
        DrawLimits.eigenchannels(value.size());
        channel = value;
      }
      case ESTIMATION_ERROR -> {
        problem.estimationError(given.asRatio());
        error = given;
      }
      case PEAK_POWER -> problem.peakPower(power(given));
      case EFFICIENCY -> {
        claimHarvester(given);
        problem.efficiency(given.asRatio());
      }
      case HARVESTER -> harvester(given);
      case NOISE_POWER -> {
        hasNoise = true;
        problem.noisePower(power(given));
      }
      case PATH_LOSS -> pathLoss(given);
      case BANDWIDTH ->
          bandwidth =
              OptionalDouble.of(Checks.positive("bandwidth", given.as(Dimension.FREQUENCY, "MHz")));
      case RECEIVER -> problem.receiver(receiver(given));
      case TRIALS, SEED -> throw new IllegalArgumentException(setting.word());
    }
  }

  private void require(Figure figure, Located given) {
    switch (figure) {
      case HARVEST -> problem.harvestDemand(power(given));
      case TOTAL_POWER -> problem.powerBudget(power(given));
      case RATE -> {
        Value.Quantity rate = given.asQuantity();
        if (rate.isBare()) {
          problem.rateDemand(rate.value());
        } else if (rate.dimension().is(Dimension.BIT_RATE)) {
          bitRate = given;
        } else {
          throw given.mustBe("a rate", "give bits per channel use as a plain number, or use bps");
        }
      }
    }
  }

  private void pathLoss(Located given) {
    double ratio = given.as(Dimension.NONE, "dB");
    if (ratio < 1) {
      throw given.mustBe("at least 0 dB", "a loss is positive: 35 dB weakens the signal");
    }
    problem.pathGain(1 / ratio);
  }

  private void harvester(Located given) {
    if (!(given.value() instanceof HarvesterValue value)) {
      throw given.mustBe("logistic(...)", "for a linear harvester, set efficiency");
    }
    claimHarvester(given);
    for (Located power : value.powers()) {
      report.check(power.span(), () -> power(power));
    }
    problem.harvester(value.harvester());
  }

  private void claimHarvester(Located given) {
    if (hasHarvester) {
      throw new DiagnosticException(
          given.span(),
          "a problem cannot have both efficiency and harvester",
          "the harvester's curve includes its efficiency, so remove one");
    }
    hasHarvester = true;
  }

  private double power(Located given) {
    Value.Quantity quantity = given.asQuantity();
    if (quantity.dimension().is(Dimension.POWER)) {
      firstInWatts = firstInWatts == null ? given : firstInWatts;
    } else if (!quantity.isBare()) {
      throw given.mustBe("a power", "use a unit such as W, mW or dBm");
    } else if (quantity.value() > 0 && Double.isFinite(quantity.value())) {
      barePowers.add(given);
    }
    return quantity.value();
  }

  private static Receiver receiver(Located given) {
    List<String> words = Arrays.stream(Receiver.values()).map(Spelling::word).toList();
    String word = OptionValues.word(given, words);
    if (!words.contains(word)) {
      throw given.mustBe("one of " + String.join(", ", words), Spelling.hint(word, words));
    }
    return Receiver.valueOf(word.toUpperCase(Locale.ROOT));
  }
}
