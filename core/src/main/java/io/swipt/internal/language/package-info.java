/** Binds a syntax tree to problems, strategies and experiments that are ready to run. */
@NullMarked
package io.swipt.internal.language;

import org.jspecify.annotations.NullMarked;
