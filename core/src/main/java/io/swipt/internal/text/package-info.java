/** Wording shared by messages and outputs. */
@NullMarked
package io.swipt.internal.text;

import org.jspecify.annotations.NullMarked;
