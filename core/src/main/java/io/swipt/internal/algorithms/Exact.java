package io.swipt.internal.algorithms;

import io.swipt.spi.Allocation;
import io.swipt.spi.Instance;
import io.swipt.spi.Method;
import io.swipt.spi.Option;
import io.swipt.spi.Outcome;
import io.swipt.spi.SolveContext;
import java.util.List;

/** The proved optimum: {@link Uncapped} where the peak does not bind, else a branch and bound. */
public final class Exact implements Method {
  static final List<Option<?>> SEARCH_OPTIONS = List.of(Option.TIME_LIMIT, Option.gap(1e-6));

  @Override
  public String name() {
    return "exact";
  }

  @Override
  public String description() {
    return "native branch and bound that proves the optimum; the default";
  }

  @Override
  public List<Option<?>> options() {
    return SEARCH_OPTIONS;
  }

  @Override
  public Outcome solve(Instance instance, SolveContext context) {
    Link link = new Link(instance);
    Waterfill waterfill = new Waterfill(link);
    // Where the harvest alone needs several channels' peaks, the O(N²) scan would be wasted.
    boolean peakBinds =
        link.input > 1.5 * link.peak * (link.gain[0] + link.size * link.interference);
    Uncapped uncapped = peakBinds ? null : new Uncapped(link);
    Allocation optimum = uncapped == null ? null : uncapped.withinPeak(waterfill);
    double floor = uncapped == null ? Uncapped.crudeFloor(link) : uncapped.floor();
    if (optimum != null || Double.isInfinite(Math.max(floor, link.peak))) {
      return Outcome.proved(optimum);
    }
    Incumbent best = new Incumbent(waterfill, floor);
    context.warmStart().ifPresent(start -> best.offer(start.information()));
    return new BranchAndBound(link, best, floor, instance.powerBudget(), context.gap())
        .search(context.deadline());
  }
}
