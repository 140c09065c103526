/** The interfaces that plugins implement, found by {@link java.util.ServiceLoader}. */
@NullMarked
package io.swipt.spi;

import org.jspecify.annotations.NullMarked;
