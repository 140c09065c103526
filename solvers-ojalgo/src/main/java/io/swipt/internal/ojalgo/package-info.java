/** The back end {@code ojalgo}. */
@NullMarked
package io.swipt.internal.ojalgo;

import org.jspecify.annotations.NullMarked;
