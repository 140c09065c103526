/** The back end {@code ortools} and its three engines. */
@NullMarked
package io.swipt.internal.ortools;

import org.jspecify.annotations.NullMarked;
