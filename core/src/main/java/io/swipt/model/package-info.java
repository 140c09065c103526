/** The intermediate model: bounded variables, a linear objective and a few kinds of constraint. */
@NullMarked
package io.swipt.model;

import org.jspecify.annotations.NullMarked;
