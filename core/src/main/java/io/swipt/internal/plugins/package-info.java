/** Finds plugins and looks them up by name. */
@NullMarked
package io.swipt.internal.plugins;

import org.jspecify.annotations.NullMarked;
