/** Evaluates expressions to numbers with units, to lists, and to formulas in variables. */
@NullMarked
package io.swipt.internal.language.evaluation;

import org.jspecify.annotations.NullMarked;
