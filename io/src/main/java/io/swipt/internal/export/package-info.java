/** Writes a lowered model as an LP or MPS file for other solvers. */
@NullMarked
package io.swipt.internal.export;

import org.jspecify.annotations.NullMarked;
