/** The functions that make channels, drawn numbers and harvesters. */
@NullMarked
package io.swipt.internal.language.channel;

import org.jspecify.annotations.NullMarked;
