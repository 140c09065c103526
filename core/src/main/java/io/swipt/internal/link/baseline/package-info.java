/** The simple schemes that a link's optimum is compared with. */
@NullMarked
package io.swipt.internal.link.baseline;

import org.jspecify.annotations.NullMarked;
