package io.swipt.internal.link.formulation;

import io.swipt.spi.Option;
import java.util.List;

/**
 * The paper's Algorithm 1, without its bisection. With the interference frozen at a lower bound on
 * the total power, a MILP gives a higher lower bound, and its assignment an exact upper one.
 */
public final class Milp extends PaperFormulation {
  @Override
  public String name() {
    return "milp";
  }

  @Override
  public String description() {
    return "the paper's Algorithm 1: a series of MILPs with the interference frozen";
  }

  @Override
  public List<Option<?>> options() {
    return SEGMENT_OPTIONS;
  }

  @Override
  RateSteps rateSteps() {
    return RateSteps.FROZEN_SEGMENTS;
  }
}
