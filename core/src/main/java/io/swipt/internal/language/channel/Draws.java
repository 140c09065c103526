package io.swipt.internal.language.channel;

import io.swipt.Channel;
import java.util.List;

/** The channel of each trial. Points with equal draws share one eigenvalue computation. */
public interface Draws {
  /** Returns a trial's channel, counted from 1. */
  Channel channel(long trial);

  static Draws seeded(ChannelLaw law, long seed) {
    record Seeded(ChannelLaw law, long seed) implements Draws {
      @Override
      public Channel channel(long trial) {
        return law.draw(seed, trial);
      }
    }
    return new Seeded(law, seed);
  }

  /** Returns the same channel for every trial. */
  static Draws fixed(Channel channel) {
    return trial -> channel;
  }

  /** Returns a file's matrices in order. Draws of the very same list are equal. */
  static Draws stack(List<Channel> matrices) {
    return new StackDraws(matrices);
  }
}
