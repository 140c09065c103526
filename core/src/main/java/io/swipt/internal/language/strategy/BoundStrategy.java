package io.swipt.internal.language.strategy;

import io.swipt.Strategy;
import io.swipt.internal.plugins.Registry;
import io.swipt.internal.syntax.Span;
import io.swipt.spi.Method;

/**
 * A strategy whose names and options are known.
 *
 * @param label the strategy as written, with regular spacing
 */
public record BoundStrategy(String label, Strategy strategy, Span span) {
  /** Returns whether its results always speak of a narrower problem. */
  public boolean isRestricted(Registry registry) {
    return isRestricted(strategy, registry);
  }

  private static boolean isRestricted(Strategy part, Registry registry) {
    if (part instanceof Strategy.Then then) {
      return isRestricted(then.second(), registry);
    } else if (part instanceof Strategy.Else pair) {
      return isRestricted(pair.first(), registry) && isRestricted(pair.second(), registry);
    }
    Strategy.Step step = (Strategy.Step) part;
    return !step.fixed().isEmpty() || registry.methodOf(step).filter(Method::restricts).isPresent();
  }
}
