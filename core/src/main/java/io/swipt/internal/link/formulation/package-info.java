/** The problem as a model, which the engine solves within windows of total power. */
@NullMarked
package io.swipt.internal.link.formulation;

import org.jspecify.annotations.NullMarked;
