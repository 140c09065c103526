/** Writes a lowered model as an LP, MPS, CBF or SDPA file for other solvers. */
@NullMarked
package io.swipt.internal.export;

import org.jspecify.annotations.NullMarked;
