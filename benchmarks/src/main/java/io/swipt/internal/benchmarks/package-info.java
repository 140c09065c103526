/** Measures every method and back end on the same seeded links. */
@NullMarked
package io.swipt.internal.benchmarks;

import org.jspecify.annotations.NullMarked;
