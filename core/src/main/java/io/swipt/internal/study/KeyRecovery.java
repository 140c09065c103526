package io.swipt.internal.study;

import java.util.List;
import java.util.Optional;

/** Works out the keys of rows that were stored without any, from the source stored with them. */
public interface KeyRecovery {
  KeyRecovery NONE = stored -> Optional.empty();

  /** Returns nothing if that source no longer gives that experiment, as after its data changed. */
  Optional<List<PointKeys>> keysOf(Outline stored);
}
