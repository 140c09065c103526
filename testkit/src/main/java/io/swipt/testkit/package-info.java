/** The conformance suite for back ends: extend {@link io.swipt.testkit.BackendConformance}. */
@NullMarked
package io.swipt.testkit;

import org.jspecify.annotations.NullMarked;
