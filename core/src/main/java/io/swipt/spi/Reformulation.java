package io.swipt.spi;

import io.swipt.model.Constraint;

/** Turns one kind of constraint into simpler ones. */
public interface Reformulation extends Plugin {
  /** Returns the kind of constraint that it replaces. */
  Constraint.Kind takes();
}
