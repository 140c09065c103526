package io.swipt.internal.syntax;

import io.swipt.internal.syntax.generated.SwiptLexer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * The keywords that came after the first release. Stored files may use them as names, so each is a
 * keyword only where no name could stand.
 */
final class LaterKeywords {
  private final Tokens tokens;

  /** For each open bracket, whether it binds an index. */
  private final Deque<Boolean> brackets = new ArrayDeque<>();

  /** Whether the last token ended a value, and whether a value must come next. */
  private boolean followsValue;

  private boolean needsValue;

  /** Where the last token was that a variable's kind may follow, and where its field may. */
  private int beforeKind = -1;

  private int beforeField = -1;

  /** How many brackets are open around a variable's indices or its order, or −1 outside those. */
  private int declarationDepth = -1;

  private LaterKeywords(Tokens tokens) {
    this.tokens = tokens;
  }

  static void demoteNames(Tokens tokens) {
    LaterKeywords keywords = new LaterKeywords(tokens);
    for (int index = 0; index < tokens.size(); index++) {
      if (keywords.isName(index)) {
        tokens.demote(index);
      }
      keywords.pass(tokens.type(index));
      keywords.followDeclaration(index);
    }
  }

  private boolean isName(int index) {
    int next = tokens.type(index + 1);
    return switch (tokens.type(index)) {
      case SwiptLexer.MODEL, SwiptLexer.REPORT ->
          !(mayStartStatement(index) && isWord(next) && !tokens.startsLine(index + 1));
      case SwiptLexer.WHERE, SwiptLexer.AND, SwiptLexer.FIXING, SwiptLexer.STARTING ->
          !followsValue || next == SwiptLexer.EQUALS;
      case SwiptLexer.COMPLEX -> !(follows(index, beforeKind) || follows(index, beforeField));
      case SwiptLexer.REAL -> !follows(index, beforeField);
      case SwiptLexer.PSD ->
          !(follows(index, beforeKind)
              || (next == SwiptLexer.OPEN_PAREN
                  && index > 0
                  && List.of(SwiptLexer.REQUIRE, SwiptLexer.COLON)
                      .contains(tokens.type(index - 1))));
      default -> false;
    };
  }

  private boolean follows(int index, int earlier) {
    return index > 0 && index == earlier + 1 && !tokens.startsLine(index);
  }

  private void followDeclaration(int index) {
    int type = tokens.type(index);
    if (index > 0
        && tokens.type(index - 1) == SwiptLexer.VAR
        && isWord(type)
        && !tokens.startsLine(index)
        && type != SwiptLexer.IN) {
      beforeKind = index;
    } else if ((type == SwiptLexer.OPEN_BRACKET && follows(index, beforeKind))
        || (type == SwiptLexer.OPEN_PAREN
            && follows(index - 1, beforeKind)
            && tokens.type(index - 1) == SwiptLexer.PSD)) {
      declarationDepth = brackets.size();
    } else if (brackets.size() < declarationDepth) {
      declarationDepth = -1;
      beforeKind = type == SwiptLexer.CLOSE_BRACKET ? index : -1;
      beforeField = type == SwiptLexer.CLOSE_PAREN ? index : -1;
    }
  }

  private void pass(int type) {
    boolean startsBody = false;
    if (StatementSplitter.isOpener(type)) {
      brackets.push(false);
    } else if (type == SwiptLexer.IN && !brackets.isEmpty()) {
      brackets.pop();
      brackets.push(true);
    } else if (type == SwiptLexer.CLOSE_PAREN || type == SwiptLexer.CLOSE_BRACKET) {
      // The body of a sum follows its indices, so that parenthesis ends no value.
      startsBody = Boolean.TRUE.equals(brackets.poll()) && type == SwiptLexer.CLOSE_PAREN;
    }
    // Where a value must come, a keyword is a name, as the second one is in 0..1 step step.
    boolean isName = needsValue && Tokens.isKeyword(type);
    needsValue = startsBody || leadsToValue(type) || (type == SwiptLexer.STEP && followsValue);
    followsValue = !startsBody && (isName || StatementSplitter.endsValue(type));
  }

  private static boolean leadsToValue(int type) {
    return switch (type) {
      case SwiptLexer.COMMA, SwiptLexer.IN, SwiptLexer.MINIMIZE, SwiptLexer.MAXIMIZE -> true;
      case SwiptLexer.SOLVE, SwiptLexer.USING, SwiptLexer.THEN, SwiptLexer.ELSE -> true;
      default -> Tokens.isOperator(type);
    };
  }

  private boolean mayStartStatement(int index) {
    return index == 0
        || followsValue
        || List.of(SwiptLexer.SEMICOLON, SwiptLexer.OPEN_BRACE, SwiptLexer.CLOSE_BRACE)
            .contains(tokens.type(index - 1))
        || (tokens.startsLine(index) && tokens.type(index + 2) == SwiptLexer.OPEN_BRACE);
  }

  private static boolean isWord(int type) {
    return type == SwiptLexer.IDENTIFIER || Tokens.isKeyword(type);
  }
}
