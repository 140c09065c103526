/** What standard error shows while work runs. */
@NullMarked
package io.swipt.internal.cli.progress;

import org.jspecify.annotations.NullMarked;
