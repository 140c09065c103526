package io.swipt.internal.algorithms;

import io.swipt.StopReason;
import io.swipt.spi.Allocation;
import io.swipt.spi.Instance;
import io.swipt.spi.Method;
import io.swipt.spi.Outcome;
import io.swipt.spi.SolveContext;

/** Offers {@link Uncapped} as a method. */
public final class UncappedMethod implements Method {
  @Override
  public String name() {
    return "uncapped";
  }

  @Override
  public String description() {
    return "the paper's Algorithm 2: the optimum when the peak does not bind, otherwise a bound";
  }

  @Override
  public Outcome solve(Instance instance, SolveContext context) {
    Link link = new Link(instance);
    Uncapped uncapped = new Uncapped(link);
    Allocation optimum = uncapped.withinPeak(new Waterfill(link));
    return optimum != null || Double.isInfinite(uncapped.totalPower())
        ? Outcome.proved(optimum)
        : Outcome.of(null, uncapped.totalPower(), StopReason.COMPLETED)
            .withNote("the optimum without a peak breaks peak_power, so it is only a bound");
  }
}
