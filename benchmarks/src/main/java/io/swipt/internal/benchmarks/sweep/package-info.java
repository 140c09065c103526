/** Measures what an experiment costs beyond its solves. */
@NullMarked
package io.swipt.internal.benchmarks.sweep;

import org.jspecify.annotations.NullMarked;
