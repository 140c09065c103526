/** Reads channel matrices from MATLAB, NumPy and text files. */
@NullMarked
package io.swipt.internal.channelfile;

import org.jspecify.annotations.NullMarked;
