/** Shell completion for the distribution. */
@NullMarked
package io.swipt.internal.cli.completion;

import org.jspecify.annotations.NullMarked;
