/**
 * Build a {@link io.swipt.Problem}, or read a {@link io.swipt.ModelBlock}, and solve it with {@link
 * io.swipt.Swipt}.
 */
@NullMarked
package io.swipt;

import org.jspecify.annotations.NullMarked;
