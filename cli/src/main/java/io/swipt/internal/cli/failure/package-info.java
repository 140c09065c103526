/** How a command tells what went wrong. */
@NullMarked
package io.swipt.internal.cli.failure;

import org.jspecify.annotations.NullMarked;
