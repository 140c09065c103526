/** {@code local}, {@code alternate} and {@code global} beside IPOPT and SCIP. */
@NullMarked
package io.swipt.internal.benchmarks.nonconvex;

import org.jspecify.annotations.NullMarked;
