/** Value checks and harvester curves. */
@NullMarked
package io.swipt.internal.problem;

import org.jspecify.annotations.NullMarked;
