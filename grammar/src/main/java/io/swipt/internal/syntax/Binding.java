package io.swipt.internal.syntax;

/** {@code name in values}. */
public record Binding(Name name, Expression values) {}
