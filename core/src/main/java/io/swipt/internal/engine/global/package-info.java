/** Proves bounds on a smooth model by a solver's spatial branch and bound. */
@NullMarked
package io.swipt.internal.engine.global;

import org.jspecify.annotations.NullMarked;
