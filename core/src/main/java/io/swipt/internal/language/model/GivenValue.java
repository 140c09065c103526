package io.swipt.internal.language.model;

import io.swipt.internal.language.evaluation.Scope;
import io.swipt.internal.syntax.Expression;
import io.swipt.internal.syntax.Name;

/**
 * What {@code fixing} or {@code starting} gives a variable. It is evaluated for each use, since it
 * may be a draw.
 */
public record GivenValue(Name name, Expression value, Scope scope) {}
