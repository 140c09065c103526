package io.swipt.internal.syntax;

import org.jspecify.annotations.Nullable;

/** A block's parameter. One without a default must be given at each use. */
public record Parameter(Name name, @Nullable Expression defaultValue) {}
