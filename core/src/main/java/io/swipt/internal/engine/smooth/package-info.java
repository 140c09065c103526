/** Writes a model without kinks or matrices, and works out its exact derivatives. */
@NullMarked
package io.swipt.internal.engine.smooth;

import org.jspecify.annotations.NullMarked;
