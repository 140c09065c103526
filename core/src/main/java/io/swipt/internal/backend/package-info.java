/**
 * What the built-in back ends share: a model as columns and rows, and a solve that can be ended.
 */
@NullMarked
package io.swipt.internal.backend;

import org.jspecify.annotations.NullMarked;
