package io.swipt.internal.language.channel;

import io.swipt.internal.channel.Streams;
import java.util.OptionalLong;

/**
 * Which numbers a draw gets.
 *
 * @param trial the one that was picked for good, if one was
 * @param stream what tells it from other draws of the same seed, and is empty if nothing does
 */
public record Seeding(long seed, OptionalLong trial, String stream) implements TrialInput {
  @Override
  public boolean followsTrials() {
    return trial.isEmpty();
  }

  /** Returns it within an experiment, whose own seed wins if it has one. */
  Seeding within(OptionalLong experimentSeed) {
    return followsTrials() ? new Seeding(experimentSeed.orElse(seed), trial, stream) : this;
  }

  long streamSeed() {
    return stream.isEmpty() ? seed : Streams.seed(seed, stream);
  }
}
