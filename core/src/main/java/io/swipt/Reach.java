package io.swipt;

import java.util.OptionalDouble;

/** How far a link falls short of its demands. */
public interface Reach {
  /** Returns the most rate found at the demanded harvest; nothing if that harvest is too high. */
  OptionalDouble mostRate();

  /** Returns the most harvest found at the demanded rate; nothing if that rate is too high. */
  OptionalDouble mostHarvest();

  /** Returns a sentence that says which demand is out of reach. */
  String cause();
}
