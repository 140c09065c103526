/** How a running search tells a person what it has so far. Nothing here changes a result. */
@NullMarked
package io.swipt.internal.progress;

import org.jspecify.annotations.NullMarked;
