package io.swipt.internal.language.evaluation;

import io.swipt.internal.syntax.Expression;

/** A function that reads its own arguments, so that they can have names or be bare words. */
public interface ExternalFunction {
  Value call(Expression.Call call, Scope scope);
}
