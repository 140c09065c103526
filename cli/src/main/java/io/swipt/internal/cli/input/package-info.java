/** The arguments that the commands share: a file, its overrides and the plugins. */
@NullMarked
package io.swipt.internal.cli.input;

import org.jspecify.annotations.NullMarked;
