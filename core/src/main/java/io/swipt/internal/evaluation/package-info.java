/** Evaluates constant expressions to values with units. */
@NullMarked
package io.swipt.internal.evaluation;

import org.jspecify.annotations.NullMarked;
