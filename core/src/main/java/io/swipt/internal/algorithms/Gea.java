package io.swipt.internal.algorithms;

import io.swipt.StopReason;
import io.swipt.spi.Allocation;
import io.swipt.spi.Deadline;
import io.swipt.spi.Instance;
import io.swipt.spi.Method;
import io.swipt.spi.Option;
import io.swipt.spi.Outcome;
import io.swipt.spi.SolveContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Group eigenchannel assignment, the paper's Algorithm 4: the best contiguous block of streams. */
public final class Gea implements Method {
  @Override
  public String name() {
    return "gea";
  }

  @Override
  public String description() {
    return "the paper's heuristic (Algorithm 4): the best contiguous block of information channels";
  }

  @Override
  public List<Option<?>> options() {
    return Exact.SEARCH_OPTIONS;
  }

  @Override
  public Outcome solve(Instance instance, SolveContext context) {
    return search(new Link(instance), context.deadline());
  }

  /** Returns a good allocation, or null if the heuristic finds none. */
  public static @Nullable Allocation search(Instance instance) {
    return search(new Link(instance), Deadline.none()).allocation().orElse(null);
  }

  private static Outcome search(Link link, Deadline deadline) {
    Uncapped uncapped = new Uncapped(link);
    Waterfill waterfill = new Waterfill(link);
    Allocation optimum = uncapped.withinPeak(waterfill);
    if (optimum != null || Double.isInfinite(uncapped.totalPower())) {
      return Outcome.proved(optimum);
    }
    double[] peakRate = new double[link.size];
    Arrays.setAll(peakRate, i -> Logs.log1p(link.peak * link.gain[i]));
    Incumbent best = new Incumbent(waterfill, uncapped.floor());
    best.offer(new boolean[link.size]);
    for (int first = 0; first < link.usable; first++) {
      Optional<StopReason> stop = deadline.reached();
      if (stop.isPresent()) {
        return Outcome.of(best.allocation(), uncapped.totalPower(), stop.get());
      }
      tryBlocksFrom(first, link, peakRate, best);
    }
    return Outcome.of(best.allocation(), uncapped.totalPower(), StopReason.COMPLETED);
  }

  private static void tryBlocksFrom(int first, Link link, double[] peakRate, Incumbent best) {
    UncappedStreams streams = new UncappedStreams(link);
    boolean[] information = new boolean[link.size];
    double mostRate = 0;
    for (int last = first; last < link.usable; last++) {
      information[last] = true;
      streams.add(last);
      mostRate += peakRate[last];
      int energyCount = link.size - (last - first + 1);
      double energyGain = energyCount == 0 ? 0 : link.gain[first > 0 ? 0 : last + 1];
      if (mostRate >= link.nats * (1 - Link.SLACK)
          && streams.totalPower(energyCount, energyGain) < best.totalPower()) {
        best.offer(information);
      }
    }
  }
}
