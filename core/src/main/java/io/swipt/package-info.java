/** Build a {@link io.swipt.Problem} and solve it with {@link io.swipt.Swipt}. */
@NullMarked
package io.swipt;

import org.jspecify.annotations.NullMarked;
