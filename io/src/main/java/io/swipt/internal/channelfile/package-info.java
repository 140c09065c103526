/** Reads channel matrices from MATLAB, NumPy, HDF5, Touchstone and text files. */
@NullMarked
package io.swipt.internal.channelfile;

import org.jspecify.annotations.NullMarked;
