package io.swipt.internal.language.evaluation;

import io.swipt.internal.syntax.Expression;
import io.swipt.internal.syntax.Span;
import io.swipt.internal.syntax.Syntax;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The name that the draws of one statement are given to.
 *
 * @param name null where the statement has none, and is known by its own words
 * @param inModel whether its channels have streams of their own, as its numbers always do
 */
record Recipient(@Nullable String name, Span statement, boolean inModel) {
  /** Returns the name, its indices, and which of the statement's draws of its kind this is. */
  String stream(Expression.Call draw, String indices) {
    String function = draw.function().text();
    String text = statement.source().text();
    boolean isFirst = text.indexOf(function, statement.start()) >= draw.span().start();
    return (name != null ? name : String.join(" ", Syntax.words(statement)))
        + "["
        + indices
        + "] "
        + function
        + " "
        + (isFirst ? 0 : callsIn(text.substring(statement.start(), draw.span().start()), function));
  }

  private static long callsIn(String text, String function) {
    return Pattern.compile("\\b" + function + "\\s*\\(")
        .matcher(text.replaceAll("#.*", ""))
        .results()
        .count();
  }
}
