package io.swipt.spi;

import java.util.List;
import java.util.Optional;

/** What a method is given for one solve. Only swipt implements this. */
public interface SolveContext {
  /** Returns the method's options. */
  Options options();

  /** Returns the option {@code gap}, or else 1e-6 natively and 1e-4 on a back end. */
  double gap();

  /** Returns when to stop, which follows the option {@code time_limit}. */
  Deadline deadline();

  /** Returns a verified allocation from an earlier step. */
  Optional<Allocation> warmStart();

  /** Returns the least-power allocation for fixed roles, or nothing if they are infeasible. */
  Optional<Allocation> allocate(boolean[] information);

  /** Returns the back end of a method that {@linkplain Method#usesBackend uses one}. */
  Backend backend();

  /** Returns that back end's options. */
  Options backendOptions();

  /** Returns the registered reformulations. */
  List<Reformulation> reformulations();
}
