package io.swipt.internal.syntax;

import org.jspecify.annotations.Nullable;

/** {@code name = value}, or a value alone. */
public record Argument(@Nullable Name name, Expression value) {
  public Span span() {
    return name == null ? value.span() : name.span().to(value.span());
  }
}
