/** The numbers and texts that a client gives to a file's top-level lets. */
@NullMarked
package io.swipt.internal.language.data;

import org.jspecify.annotations.NullMarked;
