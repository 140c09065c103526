/** What a file holds, whatever its format, and how that is cut into matrices. */
@NullMarked
package io.swipt.internal.channelfile.array;

import org.jspecify.annotations.NullMarked;
