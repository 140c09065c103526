package io.swipt.internal.language.channel;

import io.swipt.Channel;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** The distribution of a channel. Equal laws give equal draws. */
public sealed interface ChannelLaw {
  int rx();

  int tx();

  Channel draw(long seed, long trial);

  /** Returns all that decides its draws. Stored rows are found by it, so it must not change. */
  String key();

  /** Returns the number of eigenchannels. */
  default int size() {
    return Math.min(rx(), tx());
  }

  /** Returns how many numbers a draw has. */
  default long entries() {
    return (long) rx() * tx();
  }

  private static String joined(Object... parts) {
    return Arrays.stream(parts)
        .map(part -> part instanceof Double number ? Double.toHexString(number) : part.toString())
        .collect(Collectors.joining(" "));
  }

  /** Rayleigh's too, at a K-factor of 0. */
  record Rician(int rx, int tx, double kFactor, double rxCorrelation, double txCorrelation)
      implements ChannelLaw {
    @Override
    public Channel draw(long seed, long trial) {
      return Channel.correlated(rx, tx, kFactor, rxCorrelation, txCorrelation, seed, trial);
    }

    @Override
    public String key() {
      return rxCorrelation == 0 && txCorrelation == 0
          ? joined("rician", rx, tx, kFactor)
          : joined("correlated", rx, tx, kFactor, rxCorrelation, txCorrelation);
    }
  }

  /** Rays in clusters. */
  record Clustered(int rx, int tx, int clusters, int rays, double angleSpread)
      implements ChannelLaw {
    @Override
    public Channel draw(long seed, long trial) {
      return Channel.clustered(rx, tx, clusters, rays, angleSpread, seed, trial);
    }

    @Override
    public String key() {
      return joined("clustered", rx, tx, clusters, rays, angleSpread);
    }
  }

  /** Eigenvalues alone. */
  record Wishart(int rx, int tx) implements ChannelLaw {
    @Override
    public Channel draw(long seed, long trial) {
      return Channel.wishart(rx, tx, seed, trial);
    }

    @Override
    public String key() {
      return joined("wishart", rx, tx);
    }

    @Override
    public long entries() {
      return size();
    }
  }

  /** All subcarriers side by side. */
  record Multipath(int rx, int tx, int subcarriers, List<Double> profile) implements ChannelLaw {
    @Override
    public Channel draw(long seed, long trial) {
      double[] powers = profile.stream().mapToDouble(power -> power).toArray();
      return Channel.multipath(rx, tx, subcarriers, powers, seed, trial);
    }

    @Override
    public String key() {
      return joined("multipath", rx, tx, subcarriers, profile.size(), joined(profile.toArray()));
    }

    @Override
    public int size() {
      return Math.min(rx, tx) * subcarriers;
    }

    @Override
    public long entries() {
      return (long) rx * tx * subcarriers;
    }
  }

  /** One subcarrier, counted from 0. */
  record Subcarrier(Multipath band, int index) implements ChannelLaw {
    @Override
    public int rx() {
      return band.rx();
    }

    @Override
    public int tx() {
      return band.tx();
    }

    @Override
    public Channel draw(long seed, long trial) {
      return band.draw(seed, trial).subcarriers().get(index);
    }

    @Override
    public String key() {
      return joined("subcarrier", index, band.key());
    }
  }
}
