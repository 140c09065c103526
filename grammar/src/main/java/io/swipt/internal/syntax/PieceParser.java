package io.swipt.internal.syntax;

import io.swipt.internal.syntax.generated.SwiptParser;
import java.util.List;
import java.util.function.Function;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;

/** Runs one rule of the grammar over a run of tokens, and stops at its first error. */
final class PieceParser {
  private final Tokens tokens;

  PieceParser(Tokens tokens) {
    this.tokens = tokens;
  }

  <T> T parse(int from, int to, Function<SwiptParser, T> rule) {
    List<Token> piece = tokens.between(from, to);
    SwiptParser parser = new ShallowParser(piece);
    parser.removeErrorListeners();
    parser.setErrorHandler(new BailErrorStrategy());
    parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
    try {
      return rule.apply(parser);
    } catch (ParseCancellationException failure) {
      if (failure.getCause() instanceof RecognitionException cause) {
        throw new DiagnosticException(new SyntaxErrors(tokens, piece).describe(cause));
      }
      throw failure;
    }
  }

  static DiagnosticException tooDeep(Span span) {
    return new DiagnosticException(
        span,
        "this is nested or chained more than " + Limits.NESTING + " levels deep",
        "name its parts with 'let'");
  }

  /** Refuses deep nesting before it overflows the stack. */
  private final class ShallowParser extends SwiptParser {
    ShallowParser(List<Token> piece) {
      super(new CommonTokenStream(new ListTokenSource(piece)));
    }

    @Override
    public void enterRecursionRule(ParserRuleContext context, int state, int rule, int precedence) {
      super.enterRecursionRule(context, state, rule, precedence);
      if (_precedenceStack.size() > Limits.NESTING + 1) {
        throw tooDeep(tokens.span(_input.LT(-1)));
      }
    }
  }
}
