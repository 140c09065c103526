/** Models in matrices: lifting vectors to them, confining them to subspaces, and the way back. */
@NullMarked
package io.swipt.internal.engine.matrix;

import org.jspecify.annotations.NullMarked;
