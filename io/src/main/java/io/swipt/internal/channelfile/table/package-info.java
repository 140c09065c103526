/** Tables in text: their cells, what their headings say, and the array that they hold. */
@NullMarked
package io.swipt.internal.channelfile.table;

import org.jspecify.annotations.NullMarked;
