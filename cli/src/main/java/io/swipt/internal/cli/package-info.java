/** The {@code swipt} command. Standard output holds results only. */
@NullMarked
package io.swipt.internal.cli;

import org.jspecify.annotations.NullMarked;
