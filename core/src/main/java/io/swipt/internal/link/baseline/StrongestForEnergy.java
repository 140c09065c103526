package io.swipt.internal.link.baseline;

import io.swipt.internal.plugins.AddedLater;
import io.swipt.spi.Instance;
import io.swipt.spi.Method;
import io.swipt.spi.Outcome;
import io.swipt.spi.SolveContext;
import java.util.Arrays;

/** The strongest eigenchannel carries energy and all others information, at their best powers. */
public final class StrongestForEnergy implements Method, AddedLater {
  @Override
  public String name() {
    return "strongest_for_energy";
  }

  @Override
  public String description() {
    return "a baseline: the strongest eigenchannel for energy, the others for information";
  }

  @Override
  public boolean restricts() {
    return true;
  }

  @Override
  public Outcome solve(Instance instance, SolveContext context) {
    boolean[] information = new boolean[instance.size()];
    Arrays.fill(information, 1, information.length, true);
    return Outcome.proved(context.allocate(information).orElse(null));
  }
}
