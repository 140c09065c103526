package io.swipt.internal.syntax;

import io.swipt.internal.syntax.generated.SwiptLexer;
import io.swipt.internal.syntax.generated.SwiptParser;
import java.util.List;
import java.util.stream.IntStream;

/** The parser's entry points. Each takes time linear in the text. */
public final class Syntax {
  private Syntax() {}

  /** Parses a file. It never throws: errors are in the tree. */
  public static SyntaxTree parse(Source source) {
    try {
      return new FileParser(source).parse();
    } catch (DiagnosticException refusal) {
      return new SyntaxTree(source, List.of(), List.of(refusal.diagnostic()));
    }
  }

  /** Parses one expression, or throws {@link DiagnosticException}. */
  public static Expression parseExpression(Source source) {
    Tokens tokens = new Tokens(source);
    return new ExpressionBuilder(tokens)
        .expression(
            new PieceParser(tokens)
                .parse(0, tokens.size(), SwiptParser::singleExpression)
                .expression());
  }

  /** Parses strategies between commas, or throws {@link DiagnosticException}. */
  public static List<StrategyExpression> parseStrategies(Source source) {
    Tokens tokens = new Tokens(source);
    return new ExpressionBuilder(tokens)
        .strategies(
            new PieceParser(tokens).parse(0, tokens.size(), SwiptParser::strategyList).strategy());
  }

  /** Returns the words, numbers and signs of text that has been parsed, without its comments. */
  public static List<String> words(Span parsed) {
    Tokens tokens = new Tokens(Source.of(parsed.source().name(), parsed.text()));
    return IntStream.range(0, tokens.size()).mapToObj(index -> tokens.span(index).text()).toList();
  }

  /** Returns the grammar's keywords in alphabetical order. */
  public static List<String> keywords() {
    return IntStream.rangeClosed(SwiptLexer.AGAINST, SwiptLexer.WITH)
        .mapToObj(type -> SwiptLexer.VOCABULARY.getLiteralName(type).replace("'", ""))
        .toList();
  }
}
