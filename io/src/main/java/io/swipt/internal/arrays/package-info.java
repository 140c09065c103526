/** Results as named arrays, in the files of MATLAB and NumPy. */
@NullMarked
package io.swipt.internal.arrays;

import org.jspecify.annotations.NullMarked;
