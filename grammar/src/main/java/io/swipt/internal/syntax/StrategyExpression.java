package io.swipt.internal.syntax;

import java.util.List;

/**
 * A strategy as written. {@code on}, {@code fixing} and {@code starting} bind tightest, then {@code
 * then}, then {@code else}.
 */
public sealed interface StrategyExpression {
  Span span();

  /** A method, a formulation or a declared strategy. */
  record Named(Name name, List<Argument> arguments, Span span) implements StrategyExpression {}

  /** {@code strategy on backend(arguments)}. */
  record On(StrategyExpression strategy, Name backend, List<Argument> arguments, Span span)
      implements StrategyExpression {}

  /**
   * {@code strategy fixing (values)} if it holds them, and else {@code strategy starting (values)}.
   */
  record Giving(StrategyExpression strategy, boolean holds, List<Argument> values, Span span)
      implements StrategyExpression {
    public String keyword() {
      return holds ? "fixing" : "starting";
    }
  }

  /** {@code first then second}. */
  record Then(StrategyExpression first, StrategyExpression second, Span span)
      implements StrategyExpression {}

  /** {@code first else second}. */
  record Else(StrategyExpression first, StrategyExpression second, Span span)
      implements StrategyExpression {}
}
