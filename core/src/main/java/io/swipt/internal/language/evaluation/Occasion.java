package io.swipt.internal.language.evaluation;

import java.util.function.Supplier;

/**
 * One use of a model or a problem, in one trial. What follows the trials has a value only on such
 * an occasion.
 */
public interface Occasion {
  /** Returns what has been worked out for a key on this occasion, or works it out. */
  Value remembered(Object key, Supplier<Value> work);
}
