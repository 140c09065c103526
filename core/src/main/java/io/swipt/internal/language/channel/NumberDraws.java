package io.swipt.internal.language.channel;

import io.swipt.internal.channel.Streams;
import io.swipt.internal.language.evaluation.Dimension;
import io.swipt.internal.language.evaluation.Located;
import io.swipt.internal.language.evaluation.Scope;
import io.swipt.internal.language.evaluation.Unit;
import io.swipt.internal.language.evaluation.Value;
import io.swipt.internal.syntax.DiagnosticException;
import org.jspecify.annotations.Nullable;

/** Evaluates {@code uniform} and {@code normal}. Arguments in decibels give a draw in decibels. */
final class NumberDraws {
  private NumberDraws() {}

  static Value uniform(LinkCall given) {
    Located from = given.get("from").part("'from'", given.get("from").value());
    Located to = given.get("to").part("'to'", given.get("to").value());
    Unit unit = unit(from, to, given);
    double low = amount(from, unit);
    double high = amount(to, unit);
    if (high < low) {
      throw to.mustBe("at least " + from.value().describe(), null);
    }
    double share = draw(given, Streams::uniform);
    return quantity(
        Math.max(low, Math.min(high, (1 - share) * low + share * high)), unit, from, to, given);
  }

  static Value normal(LinkCall given) {
    Located mean = given.get("mean");
    Located deviation = given.get("deviation");
    if (isPlainZero(mean.asQuantity()) && deviation.asQuantity().inDecibels()) {
      mean = mean.part(mean.purpose(), Unit.DECIBEL.of(0));
    }
    Unit unit = mean.asQuantity().inDecibels() ? mean.asQuantity().unit() : null;
    if (unit == null) {
      unit(mean, deviation, given);
    } else if (!Unit.DECIBEL.equals(deviation.asQuantity().unit())) {
      throw deviation.mustBe("in dB, as the mean is a level", null);
    }
    double spread = amount(deviation, unit == null ? null : Unit.DECIBEL);
    if (spread < 0) {
      throw deviation.mustBe("at least 0", null);
    }
    return quantity(
        amount(mean, unit) + spread * draw(given, Streams::normal), unit, mean, deviation, given);
  }

  private interface Sampler {
    double sample(long seed, long trial);
  }

  private static double draw(LinkCall given, Sampler sampler) {
    int before = given.report.failures();
    Seeding seeding = given.seeding(given.scope.numberStream(given.call));
    given.report.stopIfFailedSince(before);
    if (!seeding.followsTrials()) {
      return sampler.sample(seeding.streamSeed(), seeding.trial().orElseThrow());
    }
    Trial trial = Trial.of(given.scope);
    if (trial == null) {
      throw Scope.needsTrial(given.call.span());
    }
    trial.use(seeding);
    return sampler.sample(seeding.within(trial.seed()).streamSeed(), trial.number());
  }

  /** Checks that two arguments go together, and returns their unit if they are in decibels. */
  private static @Nullable Unit unit(Located first, Located second, LinkCall given) {
    Value.Quantity one = first.asQuantity();
    Value.Quantity other = second.asQuantity();
    if (one.inDecibels() != other.inDecibels()) {
      throw (one.inDecibels() ? second : first)
          .mustBe(
              "in decibels, as the other argument is",
              "give both in decibels to draw a level, or neither");
    }
    boolean plainWillDo = given.scope.convertsUnits() || isPlainZero(one) || isPlainZero(other);
    if (!one.dimension().is(other.dimension())
        && !(plainWillDo && (one.isBare() || other.isBare()))) {
      throw second.mustBe(one.dimension().describe() + ", as " + first.purpose() + " is", null);
    }
    return one.inDecibels() ? one.unit() : null;
  }

  private static boolean isPlainZero(Value.Quantity quantity) {
    return quantity.isBare() && quantity.value() == 0;
  }

  private static double amount(Located given, @Nullable Unit level) {
    double amount = level == null ? given.asQuantity().value() : level.measure(given.asQuantity());
    if (!Double.isFinite(amount)) {
      throw given.mustBe("finite", null);
    }
    return amount;
  }

  private static Value quantity(
      double amount, @Nullable Unit level, Located first, Located second, LinkCall given) {
    Dimension dimension = (first.asQuantity().isBare() ? second : first).asQuantity().dimension();
    Value.Quantity drawn = level == null ? Value.of(amount, dimension) : level.of(amount);
    if (!Double.isFinite(drawn.value())) {
      throw new DiagnosticException(given.call.span(), "this draw is too large to represent");
    }
    return drawn;
  }
}
