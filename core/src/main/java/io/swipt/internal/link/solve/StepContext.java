package io.swipt.internal.link.solve;

import io.swipt.internal.link.algorithm.NativeContext;
import io.swipt.internal.link.water.Waterfill;
import io.swipt.internal.progress.Gauge;
import io.swipt.spi.Allocation;
import io.swipt.spi.Backend;
import io.swipt.spi.Deadline;
import io.swipt.spi.Instance;
import io.swipt.spi.Options;
import io.swipt.spi.Reformulation;
import java.util.List;
import java.util.Optional;

/** What a step's method is given for one instance. */
record StepContext(
    PlannedStep step,
    Instance instance,
    double gap,
    double usefulPower,
    boolean asksOnlyFeasibility,
    Deadline deadline,
    Optional<Allocation> warmStart,
    Gauge gauge)
    implements NativeContext {
  @Override
  public Options options() {
    return step.options;
  }

  @Override
  public Optional<Allocation> allocate(boolean[] information) {
    return Optional.ofNullable(new Waterfill(instance).allocate(information));
  }

  @Override
  public Backend backend() {
    return step.chosenBackend().backend();
  }

  @Override
  public Options backendOptions() {
    return step.chosenBackend().options();
  }

  @Override
  public List<Reformulation> reformulations() {
    return step.registry.reformulations();
  }
}
