/** The curves of the built-in harvesters. */
@NullMarked
package io.swipt.internal.link.harvester;

import org.jspecify.annotations.NullMarked;
