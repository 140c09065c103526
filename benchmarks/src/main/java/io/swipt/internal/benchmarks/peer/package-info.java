/** Other solvers' processes, and the times that all solvers take. */
@NullMarked
package io.swipt.internal.benchmarks.peer;

import org.jspecify.annotations.NullMarked;
