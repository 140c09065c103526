/** The language server. It checks files as {@code swipt check} does, and never solves. */
@NullMarked
package io.swipt.internal.lsp;

import org.jspecify.annotations.NullMarked;
