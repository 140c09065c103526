package io.swipt.internal.link.algorithm;

import io.swipt.Receiver;
import io.swipt.internal.link.receiver.ServesEveryReceiver;
import io.swipt.internal.link.receiver.SharedOutcome;
import io.swipt.internal.link.receiver.SharedReceivers;
import io.swipt.internal.link.water.LinkNumbers;
import io.swipt.internal.link.water.Waterfill;
import io.swipt.spi.Allocation;
import io.swipt.spi.Deadline;
import io.swipt.spi.Instance;
import io.swipt.spi.Method;
import io.swipt.spi.Option;
import io.swipt.spi.Outcome;
import io.swipt.spi.SolveContext;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The proved optimum: {@link Uncapped} where the peak does not bind, else a branch and bound. */
public final class Exact implements Method, ServesEveryReceiver {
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
    LinkNumbers link = new LinkNumbers(instance);
    Waterfill waterfill = new Waterfill(link);
    // Where the harvest alone needs several channels' peaks, the O(N²) scan would be wasted.
    boolean peakBinds =
        link.input > 1.5 * link.peak * (link.gain[0] + link.size * link.interference);
    Uncapped uncapped = peakBinds ? null : new Uncapped(link, context.deadline());
    Outcome settled = uncapped == null ? null : uncapped.settle(waterfill);
    if (settled != null) {
      return settled;
    }
    double floor = uncapped == null ? Uncapped.crudeFloor(link) : uncapped.floor();
    if (Double.isInfinite(Math.max(floor, link.peak))) {
      return Outcome.proved(null);
    }
    if (link.nats == 0 || link.input == 0) {
      return Outcome.proved(forOneDemand(link, waterfill));
    }
    Incumbent best = new Incumbent(waterfill, floor);
    context.warmStart().ifPresent(start -> best.offer(start.information()));
    boolean anyWillDo = context instanceof NativeContext own && own.asksOnlyFeasibility();
    double budget =
        context instanceof NativeContext own ? own.usefulPower() : instance.powerBudget();
    return new BranchAndBound(link, best, floor, budget, anyWillDo ? 1 : context.gap())
        .search(context.deadline(), NativeContext.gaugeOf(context));
  }

  @Override
  public SharedOutcome leastPower(
      Receiver receiver, Instance instance, double gap, Deadline deadline) {
    return SharedReceivers.leastPower(receiver, instance, gap, deadline);
  }

  /** Every channel may serve the one demand, and those that get no power count as energy. */
  private static @Nullable Allocation forOneDemand(LinkNumbers link, Waterfill waterfill) {
    boolean[] information = new boolean[link.size];
    Arrays.fill(information, link.nats > 0);
    Allocation best = waterfill.allocate(information);
    if (best == null) {
      return null;
    }
    double[] powers = new double[link.size];
    for (int i = 0; i < link.size; i++) {
      powers[i] = best.power(i);
      information[i] &= powers[i] > 0;
    }
    return new Allocation(information, powers);
  }
}
