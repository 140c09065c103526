package io.swipt.internal.engine.method;

import io.swipt.internal.engine.search.Setup;
import io.swipt.spi.Deadline;
import io.swipt.spi.Options;
import java.util.function.Supplier;

/**
 * What a method works with in one solve.
 *
 * @param setups gives its back end, if it uses one
 * @param standard gives the default road, for parts of its model
 */
public record Means(
    Options options, Deadline deadline, Supplier<Setup> setups, Supplier<StandardRoad> standard) {
  Setup setup() {
    return setups.get();
  }
}
