package io.swipt.internal.syntax;

import static io.swipt.internal.syntax.generated.SwiptLexer.*;
import static io.swipt.internal.syntax.generated.SwiptLexer.AT;
import static io.swipt.internal.syntax.generated.SwiptLexer.COMPLEX;
import static io.swipt.internal.syntax.generated.SwiptLexer.REAL;
import static io.swipt.internal.syntax.generated.SwiptParser.AND;
import static io.swipt.internal.syntax.generated.SwiptParser.COLON;
import static io.swipt.internal.syntax.generated.SwiptParser.FIXING;
import static io.swipt.internal.syntax.generated.SwiptParser.MODEL;
import static io.swipt.internal.syntax.generated.SwiptParser.REPORT;
import static io.swipt.internal.syntax.generated.SwiptParser.STARTING;
import static io.swipt.internal.syntax.generated.SwiptParser.UNEQUAL;
import static io.swipt.internal.syntax.generated.SwiptParser.WHERE;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.antlr.v4.runtime.Token;

/**
 * Finds where each statement ends.
 *
 * <p>A line break ends one, except inside brackets or next to an operator or joining word. So do a
 * semicolon, a brace, and the plain start of another statement on the same line.
 */
final class StatementSplitter {
  private final Tokens tokens;

  /** For each opening bracket the index of its partner, or 0 if it has none. */
  private final int[] closers;

  StatementSplitter(Tokens tokens) {
    this.tokens = tokens;
    this.closers = new int[tokens.size()];
    Deque<Integer> open = new ArrayDeque<>();
    for (int index = 0; index < tokens.size(); index++) {
      int type = tokens.type(index);
      if (isOpener(type)) {
        open.push(index);
      } else if ((type == CLOSE_PAREN || type == CLOSE_BRACKET) && !open.isEmpty()) {
        closers[open.pop()] = index;
      } else if (type == OPEN_BRACE
          || type == CLOSE_BRACE
          || (tokens.startsLine(index) && startsWithKeyword(index))) {
        open.clear();
      }
    }
  }

  /** Returns the index after the last token of the statement that starts here. */
  int end(int start) {
    boolean unclosed = false;
    int index = start;
    do {
      unclosed |= isOpener(tokens.type(index)) && closers[index] == 0;
      index = Math.max(index, closers[index]) + 1;
    } while (!endsBefore(index, unclosed));
    return index;
  }

  private boolean endsBefore(int index, boolean unclosed) {
    int type = tokens.type(index);
    int previous = tokens.type(index - 1);
    if (type == Token.EOF || type == SEMICOLON || type == OPEN_BRACE || type == CLOSE_BRACE) {
      return true;
    }
    boolean setting = type == IDENTIFIER && tokens.type(index + 1) == EQUALS;
    if (!tokens.startsLine(index)) {
      return !unclosed && endsValue(previous) && (setting || startsWithKeyword(index));
    }
    if (startsWithKeyword(index)) {
      return true;
    }
    if (setting) {
      return !List.of(COMMA, WITH, WHERE, AND, COLON).contains(previous) && !isOpener(previous);
    }
    return !joins(previous) && !joins(type);
  }

  private boolean startsWithKeyword(int index) {
    int next = tokens.type(index + 1);
    return switch (tokens.type(index)) {
      case LET, SOLVE, REQUIRE, MINIMIZE, MAXIMIZE, MODEL, REPORT -> true;
      case IMPORT -> next == STRING;
      case PROBLEM, FORMULATION, EXPERIMENT, STRATEGY, VAR, ANSWER, SWEEP, PLOT ->
          next == IDENTIFIER && !tokens.startsLine(index + 1);
      default -> false;
    };
  }

  static boolean isOpener(int type) {
    return type == OPEN_PAREN || type == OPEN_BRACKET;
  }

  static boolean endsValue(int type) {
    return switch (type) {
      case NUMBER,
          IMAGINARY,
          STRING,
          IDENTIFIER,
          CLOSE_PAREN,
          CLOSE_BRACKET,
          BINARY,
          INTEGER,
          COMPLEX,
          REAL ->
          true;
      default -> false;
    };
  }

  private static boolean joins(int type) {
    return switch (type) {
      case PLUS, MINUS, TIMES, SLASH, AT, CARET, DOTS, COMMA, EQUALS, DOUBLE_EQUALS -> true;
      case AT_LEAST, AT_MOST, THEN, ELSE, ON, USING, IN, FOR, AGAINST, BY, WITH -> true;
      case WHERE, AND, FIXING, STARTING, COLON, UNEQUAL -> true;
      default -> false;
    };
  }
}
