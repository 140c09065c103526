package io.swipt.internal.language.binding;

import io.swipt.internal.syntax.Argument;
import io.swipt.internal.syntax.StrategyExpression;
import io.swipt.internal.syntax.StrategyExpression.Else;
import io.swipt.internal.syntax.StrategyExpression.Named;
import io.swipt.internal.syntax.StrategyExpression.On;
import io.swipt.internal.syntax.StrategyExpression.Then;
import java.util.List;
import java.util.StringJoiner;

/** Writes strategies and arguments on one line, for results. */
public final class Labels {
  private Labels() {}

  public static String of(StrategyExpression strategy) {
    if (strategy instanceof On on) {
      return grouped(
              on.strategy(),
              !(on.strategy() instanceof Named
                  || on.strategy() instanceof StrategyExpression.Giving))
          + " on "
          + call(on.backend().text(), on.arguments());
    } else if (strategy instanceof StrategyExpression.Giving giving) {
      return grouped(
              giving.strategy(),
              giving.strategy() instanceof Then || giving.strategy() instanceof Else)
          + " "
          + giving.keyword()
          + " ("
          + of(giving.values())
          + ")";
    } else if (strategy instanceof Then then) {
      return grouped(then.first(), then.first() instanceof Else)
          + " then "
          + grouped(then.second(), then.second() instanceof Else || then.second() instanceof Then);
    } else if (strategy instanceof Else fallback) {
      return of(fallback.first())
          + " else "
          + grouped(fallback.second(), fallback.second() instanceof Else);
    }
    Named named = (Named) strategy;
    return call(named.name().text(), named.arguments());
  }

  public static String of(List<Argument> arguments) {
    StringJoiner joined = new StringJoiner(", ");
    for (Argument argument : arguments) {
      String name = argument.name() == null ? "" : argument.name().text() + " = ";
      joined.add(name + oneLine(argument.value().span().text()));
    }
    return joined.toString();
  }

  private static String call(String name, List<Argument> arguments) {
    return arguments.isEmpty() ? name : name + "(" + of(arguments) + ")";
  }

  private static String grouped(StrategyExpression strategy, boolean needed) {
    return needed ? "(" + of(strategy) + ")" : of(strategy);
  }

  /** Drops comments and makes all spacing and signs plain, outside quotes. */
  private static String oneLine(String text) {
    StringBuilder line = new StringBuilder();
    boolean quoted = false;
    boolean comment = false;
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      comment =
          !quoted && (character == '#' || (comment && character != '\n' && character != '\r'));
      if (!comment && "\"\u201C\u201D".indexOf(character) >= 0) {
        quoted = !quoted;
        line.append('"');
      } else if (quoted) {
        line.append(character);
      } else if (!comment
          && !Character.isWhitespace(character)
          && !Character.isSpaceChar(character)) {
        line.append(character == '\u2212' || character == '\u2013' ? '-' : character);
      } else if (line.charAt(line.length() - 1) != ' ') {
        line.append(' ');
      }
    }
    return line.toString();
  }
}
