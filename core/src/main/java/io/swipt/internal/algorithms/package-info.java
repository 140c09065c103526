/** The methods that need no back end. */
@NullMarked
package io.swipt.internal.algorithms;

import org.jspecify.annotations.NullMarked;
