package io.swipt.internal.link.formulation;

import io.swipt.spi.Option;
import java.util.List;

/** The problem as one MILP, whose segments are linear in the interference too. */
public final class DirectMilp extends PaperFormulation {
  @Override
  public String name() {
    return "direct_milp";
  }

  @Override
  public String description() {
    return "one MILP of piecewise-linear segments, with no outer search";
  }

  @Override
  public List<Option<?>> options() {
    return SEGMENT_OPTIONS;
  }

  @Override
  RateSteps rateSteps() {
    return RateSteps.SEGMENTS;
  }
}
