/** Digests of what an experiment's rows depend on, by which stored rows are found again. */
@NullMarked
package io.swipt.internal.language.identity;

import org.jspecify.annotations.NullMarked;
