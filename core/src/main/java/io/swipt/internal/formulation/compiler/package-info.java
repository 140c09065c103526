/** Compiles a {@code formulation} block into a model. */
@NullMarked
package io.swipt.internal.formulation.compiler;

import org.jspecify.annotations.NullMarked;
