/** The back end {@code scip} and its two bindings. */
@NullMarked
package io.swipt.internal.scip;

import org.jspecify.annotations.NullMarked;
