package io.swipt.internal.language.channel;

import io.swipt.Channel;
import io.swipt.internal.language.evaluation.Value;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Seeded draws of a channel. */
public final class DrawnChannel implements ChannelValue {
  /** Past this size, checking a file would wait noticeably for the eigenvalues. */
  private static final int QUICK_ENTRIES = 64 * 64;

  private final ChannelLaw law;
  private final Seeding seeding;
  private @Nullable Channel drawn;

  DrawnChannel(ChannelLaw law, Seeding seeding) {
    this.law = law;
    this.seeding = seeding;
  }

  /** A draw is scaled to suit its error. */
  @Override
  public boolean isWeakerThan(double variance) {
    return false;
  }

  public DrawnChannel reseeded(OptionalLong experimentSeed) {
    return followsTrials() ? new DrawnChannel(law, seeding.within(experimentSeed)) : this;
  }

  /** Returns all that decides its draws. Stored rows are found by it, so it must not change. */
  public String key() {
    return law.key()
        + " "
        + seeding.seed()
        + " "
        + seeding.trial().orElse(0)
        + " "
        + seeding.stream();
  }

  @Override
  public TrialInput input() {
    return seeding;
  }

  @Override
  public int size() {
    return law.size();
  }

  @Override
  public long entries() {
    return law.entries();
  }

  @Override
  public boolean followsTrials() {
    return seeding.followsTrials();
  }

  @Override
  public List<Value> parts() {
    return law instanceof ChannelLaw.Multipath band
        ? IntStream.range(0, band.subcarriers())
            .<Value>mapToObj(
                index -> new DrawnChannel(new ChannelLaw.Subcarrier(band, index), seeding))
            .toList()
        : List.of();
  }

  @Override
  public synchronized Channel first() {
    if (drawn == null) {
      drawn = law.draw(seeding.streamSeed(), seeding.trial().orElse(1));
    }
    return drawn;
  }

  @Override
  public Channel sketch() {
    if (Math.max(entries(), (long) law.rx() * law.tx()) <= QUICK_ENTRIES) {
      return first();
    }
    double[] standIn = new double[size()];
    Arrays.setAll(standIn, index -> index + 1.0);
    return Channel.ofEigenvalues(standIn);
  }

  @Override
  public Draws draws(OptionalLong experimentSeed) {
    return followsTrials()
        ? Draws.seeded(law, seeding.within(experimentSeed).streamSeed())
        : anyTrial -> first();
  }
}
