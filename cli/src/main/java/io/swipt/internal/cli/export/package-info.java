/** The command {@code swipt export}. */
@NullMarked
package io.swipt.internal.cli.export;

import org.jspecify.annotations.NullMarked;
