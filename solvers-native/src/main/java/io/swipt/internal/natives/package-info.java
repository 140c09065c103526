/** Unpacks and loads the native solvers in OR-Tools' jars, for the back ends that call them. */
@NullMarked
package io.swipt.internal.natives;

import org.jspecify.annotations.NullMarked;
