package io.swipt.internal.link.baseline;

import io.swipt.StopReason;
import io.swipt.internal.link.water.LinkNumbers;
import io.swipt.internal.plugins.AddedLater;
import io.swipt.spi.Allocation;
import io.swipt.spi.Instance;
import io.swipt.spi.Method;
import io.swipt.spi.Option;
import io.swipt.spi.Outcome;
import io.swipt.spi.SolveContext;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One power on every eigenchannel, with the roles that need the least. Rate and harvest both rise
 * with that power, so it is found by bisection, and each probe asks {@link RoleSplit} for roles.
 */
public final class EqualPower implements Method, AddedLater {
  /** Stands for no peak. Its products with the largest gains are still finite. */
  private static final double MOST_POWER = 1e200;

  @Override
  public String name() {
    return "equal_power";
  }

  @Override
  public String description() {
    return "a baseline: the same power on every eigenchannel, with the best roles for it";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(Option.TIME_LIMIT, Option.gap(1e-6));
  }

  @Override
  public boolean restricts() {
    return true;
  }

  @Override
  public Outcome solve(Instance instance, SolveContext context) {
    LinkNumbers link = new LinkNumbers(instance);
    RoleSplit split = new RoleSplit(link, context.deadline());
    double most = Math.min(link.peak, MOST_POWER);
    boolean[] roles = split.at(most).orElse(null);
    if (roles == null) {
      int needed = (link.nats > 0 ? 1 : 0) + (link.input > 0 ? 1 : 0);
      boolean moreWouldDo = most < link.peak && link.interference == 0 && link.usable >= needed;
      return split.gaveUp() || moreWouldDo ? unproved(null, 0, context) : Outcome.proved(null);
    }
    double reached = split.leastPower(roles, most);
    double proved = 0;
    double unmet = 0;
    double gap = Math.max(context.gap() / 2, 1e-13);
    // Every other probe lies just below the best, which ends the search if that is the optimum.
    for (boolean close = true;
        unmet < reached * (1 - gap) && reached > Double.MIN_NORMAL;
        close = !close) {
      double probe =
          close
              ? reached * (1 - gap)
              : Math.sqrt(Math.max(unmet, 1e-6 * reached)) * Math.sqrt(reached);
      boolean[] better = split.at(probe).orElse(null);
      if (better != null) {
        roles = better;
        reached = split.leastPower(roles, probe);
      } else if (!split.gaveUp()) {
        proved = probe;
        unmet = probe;
      } else if (!close) {
        unmet = probe;
      }
    }
    double[] powers = new double[link.size];
    Arrays.fill(powers, reached);
    Allocation best = new Allocation(roles, powers);
    return proved < reached * (1 - gap)
        ? unproved(best, link.size * proved, context)
        : Outcome.of(best, link.size * proved, StopReason.COMPLETED);
  }

  private static Outcome unproved(@Nullable Allocation best, double bound, SolveContext context) {
    return Outcome.of(best, bound, context.deadline().reached().orElse(StopReason.COMPLETED))
        .withNote("the search over roles ended without a proof");
  }
}
