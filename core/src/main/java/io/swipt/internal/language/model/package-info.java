/**
 * Compiles {@code model} and {@code formulation} blocks for the engine, and names what it finds.
 */
@NullMarked
package io.swipt.internal.language.model;

import org.jspecify.annotations.NullMarked;
