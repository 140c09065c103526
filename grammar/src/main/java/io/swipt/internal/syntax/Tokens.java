package io.swipt.internal.syntax;

import io.swipt.internal.syntax.generated.SwiptLexer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;

/** The tokens of a source, and where they lie in it. */
final class Tokens {
  private final Source source;
  private final List<Token> tokens = new ArrayList<>();
  private final BitSet lineStarts = new BitSet();

  Tokens(Source source) {
    this.source = source;
    int zero = Decoding.firstBinaryZero(source.text());
    if (zero >= 0) {
      throw new DiagnosticException(
          new Span(source, zero, zero + 1),
          "this is not a text file",
          "a channel file is read from a .swipt file, with channel = file(\"...\")");
    }
    SwiptLexer lexer = new SwiptLexer(CharStreams.fromString(withoutSurrogates(source.text())));
    for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
      if (token.getType() == SwiptLexer.LINE_BREAK) {
        lineStarts.set(tokens.size());
      } else if (tokens.size() < Limits.TOKENS) {
        tokens.add(token);
      } else {
        throw new DiagnosticException(
            span(token),
            "the file has more than " + Limits.TOKENS + " words, numbers and signs",
            "keep large matrices in a channel file and read them with file(\"...\")");
      }
    }
    LaterKeywords.demoteNames(this);
  }

  /** Makes a keyword an ordinary name. */
  void demote(int index) {
    ((CommonToken) tokens.get(index)).setType(SwiptLexer.IDENTIFIER);
  }

  static boolean isKeyword(int type) {
    return type >= SwiptLexer.AGAINST && type <= SwiptLexer.WITH;
  }

  /** Returns whether a token is a sign that stands between two values, such as + or ≥. */
  static boolean isOperator(int type) {
    return type >= SwiptLexer.AT_LEAST && type <= SwiptLexer.DOTS;
  }

  Source source() {
    return source;
  }

  int size() {
    return tokens.size();
  }

  List<Token> between(int from, int to) {
    return tokens.subList(from, to);
  }

  int type(int index) {
    return index < tokens.size() ? tokens.get(index).getType() : Token.EOF;
  }

  boolean startsLine(int index) {
    return index == 0 || lineStarts.get(index);
  }

  Span span(int index) {
    return span(tokens.get(index));
  }

  Span span(Token token) {
    return new Span(source, token.getStartIndex(), token.getStopIndex() + 1);
  }

  Span span(ParserRuleContext context) {
    return new Span(source, context.start.getStartIndex(), context.stop.getStopIndex() + 1);
  }

  /** ANTLR counts code points; hiding the pairs makes its offsets those of the string. */
  private static String withoutSurrogates(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      if (Character.isSurrogate(characters[i])) {
        characters[i] = '\uFFFD';
      }
    }
    return new String(characters);
  }
}
