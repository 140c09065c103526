/** Turns text into an immutable syntax tree with source spans. No ANTLR type leaves it. */
@NullMarked
package io.swipt.internal.syntax;

import org.jspecify.annotations.NullMarked;
