/** Random channel matrices and their eigenvalues. */
@NullMarked
package io.swipt.internal.channel;

import org.jspecify.annotations.NullMarked;
