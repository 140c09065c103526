/** Prints results as text, JSON or CSV. */
@NullMarked
package io.swipt.internal.cli.output;

import org.jspecify.annotations.NullMarked;
