package io.swipt.internal.syntax;

/** A word as it stands in the source. */
public record Name(String text, Span span) {}
