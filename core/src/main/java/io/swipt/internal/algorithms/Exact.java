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
    Uncapped uncapped = new Uncapped(link);
    Waterfill waterfill = new Waterfill(link);
    Allocation optimum = uncapped.withinPeak(waterfill);
    if (optimum != null || Double.isInfinite(Math.max(uncapped.totalPower(), link.peak))) {
      return Outcome.proved(optimum);
    }
    Incumbent best = new Incumbent(waterfill);
    best.offer(uncapped.information());
    context.warmStart().ifPresent(start -> best.offer(start.information()));
    return new BranchAndBound(
            link, best, uncapped.totalPower(), instance.powerBudget(), context.gap())
        .search(context.deadline());
  }
}
