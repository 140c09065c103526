package io.swipt.internal.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression. Parentheses and a leading plus leave no node. */
public sealed interface Expression {
  Span span();

  /** {@code 2.5}, or {@code 2.5i} when imaginary. */
  record Numeral(double value, boolean imaginary, Span span) implements Expression {}

  /** {@code "value"}. */
  record Text(String value, Span span) implements Expression {}

  /** A name alone, which includes {@code inf}, {@code pi} and bare words such as {@code chord}. */
  record Reference(String name, Span span) implements Expression {}

  /** {@code [a, b]}. */
  record ListOf(List<Expression> elements, Span span) implements Expression {}

  /** {@code from..to step step}, with both ends included. */
  record Range(Expression from, Expression to, @Nullable Expression step, Span span)
      implements Expression {}

  /** {@code function(arguments)}. */
  record Call(Name function, List<Argument> arguments, Span span) implements Expression {}

  /** {@code function(i in values) body}, such as a sum. The body is the product that follows. */
  record Aggregate(Name function, List<Binding> bindings, Expression body, Span span)
      implements Expression {}

  /** {@code target[indices]}. */
  record Index(Expression target, List<Expression> indices, Span span) implements Expression {}

  /** {@code -operand}. */
  record Negation(Expression operand, Span span) implements Expression {}

  /** {@code left operator right}. */
  record Binary(Operator operator, Expression left, Expression right, Span span)
      implements Expression {}

  /** {@code left @ right}. */
  record MatrixProduct(Expression left, Expression right, Span span) implements Expression {}

  /** {@code value unit}. In {@code -90 dBm} the value is the negation. */
  record WithUnit(Expression value, Name unit, Span span) implements Expression {}

  /** The signs + − * / and ^. */
  enum Operator {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    POWER
  }
}
