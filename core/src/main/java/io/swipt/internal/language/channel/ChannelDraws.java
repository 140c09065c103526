package io.swipt.internal.language.channel;

import io.swipt.Channel;
import io.swipt.Values;
import io.swipt.internal.channel.Clusters;
import io.swipt.internal.channel.DrawLimits;
import io.swipt.internal.language.binding.Report;
import io.swipt.internal.language.evaluation.Budget;
import io.swipt.internal.language.evaluation.Located;
import io.swipt.internal.language.evaluation.Value;
import io.swipt.internal.linalg.ComplexMatrix;
import io.swipt.internal.text.Checks;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Evaluates the functions that draw a channel, and {@code steering}. */
final class ChannelDraws {
  private static final String IN_RADIANS =
      "angles are in radians: write degrees as in 30 * pi / 180";

  private ChannelDraws() {}

  /** Reads the arguments that one kind of channel has besides its antennas and its seed. */
  interface LawReader {
    ChannelLaw read(int rx, int tx, LinkCall given);
  }

  static ChannelValue of(LinkCall given, LawReader kind) {
    int before = given.report.failures();
    int rx = (int) given.whole("rx", 1, Channel.MAX_ANTENNAS);
    int tx = (int) given.whole("tx", 1, Channel.MAX_ANTENNAS);
    Seeding seeding = given.seeding(given.scope.channelStream(given.call));
    ChannelLaw law = kind.read(rx, tx, given);
    given.report.stopIfFailedSince(before);
    return new DrawnChannel(law, seeding);
  }

  static Value steering(LinkCall given) {
    int antennas = (int) given.get("antennas").asWhole(1, Channel.MAX_ANTENNAS);
    Located angle = given.get("angle");
    if (!Double.isFinite(angle.asBare())) {
      throw angle.mustBe("finite", null);
    }
    if (Math.abs(angle.asBare()) > 2 * Math.PI && angle.asBare() % 0.5 == 0) {
      given.report.warn(angle.span(), "this angle is more than a full turn", IN_RADIANS);
    }
    Budget budget = given.scope.budget();
    if (budget != null) {
      budget.spend(antennas, 0, given.call.span());
    }
    ComplexMatrix response = Clusters.steering(antennas, angle.asBare());
    return Matrices.rows(
        Values.of(
            IntStream.range(0, antennas)
                .mapToObj(antenna -> Values.of(response.real[antenna], response.imaginary[antenna]))
                .toList()));
  }

  static ChannelLaw rayleigh(int rx, int tx, LinkCall given) {
    return correlated(rx, tx, 0, given);
  }

  static ChannelLaw rician(int rx, int tx, LinkCall given) {
    double kFactor =
        given.read("k_factor", ratio -> Checks.nonNegative("k_factor", ratio.asRatio()));
    return correlated(rx, tx, kFactor, given);
  }

  private static ChannelLaw correlated(int rx, int tx, double kFactor, LinkCall given) {
    return new ChannelLaw.Rician(
        rx,
        tx,
        kFactor,
        correlation("rx_correlation", given),
        correlation("tx_correlation", given));
  }

  private static double correlation(String name, LinkCall given) {
    return given.has(name)
        ? given.read(name, own -> DrawLimits.correlation(name, own.asBare()))
        : 0;
  }

  static ChannelLaw clustered(int rx, int tx, LinkCall given) {
    int clusters = (int) given.whole("clusters", 1, DrawLimits.MOST_PARTS);
    int rays = (int) given.whole("rays", 1, DrawLimits.MOST_PARTS);
    Report.at(given.get("rays").span(), () -> DrawLimits.rays(clusters, rays));
    double spread = given.read("angle_spread", own -> DrawLimits.angleSpread(own.asBare()));
    if (spread > Math.PI / 2) {
      given.report.warn(
          given.get("angle_spread").span(),
          "this spreads each cluster over every direction",
          IN_RADIANS);
    }
    return new ChannelLaw.Clustered(rx, tx, clusters, rays, spread);
  }

  static ChannelLaw multipath(int rx, int tx, LinkCall given) {
    int subcarriers = (int) given.whole("subcarriers", 1, DrawLimits.MOST_PARTS);
    Report.at(
        given.get("subcarriers").span(),
        () -> DrawLimits.matrices("subcarriers", subcarriers, rx, tx));
    double[] profile =
        given.read(
            "profile",
            list ->
                DrawLimits.profile(
                    list.asList().stream()
                        .mapToDouble(power -> list.part("a tap's power", power).asRatio())
                        .toArray(),
                    rx,
                    tx));
    return new ChannelLaw.Multipath(rx, tx, subcarriers, Arrays.stream(profile).boxed().toList());
  }
}
