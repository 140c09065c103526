/** Finds stationary points of a smooth model, from several starts. */
@NullMarked
package io.swipt.internal.engine.local;

import org.jspecify.annotations.NullMarked;
