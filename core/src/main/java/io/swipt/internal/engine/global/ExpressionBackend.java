package io.swipt.internal.engine.global;

import io.swipt.spi.Backend;
import io.swipt.spi.BackendAnswer;
import io.swipt.spi.BackendRequest;
import io.swipt.spi.Options;

/** A back end that also takes expressions which need not be convex. */
public interface ExpressionBackend extends Backend {
  /** Returns whether it does so with these options. */
  boolean takesExpressions(Options options);

  /** Minimises a model's first variable. At its limit of nodes the search counts as completed. */
  BackendAnswer solve(ExpressionModel model, BackendRequest request);
}
