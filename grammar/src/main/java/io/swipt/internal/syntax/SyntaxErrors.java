package io.swipt.internal.syntax;

import static io.swipt.internal.syntax.generated.SwiptParser.*;
import static io.swipt.internal.syntax.generated.SwiptParser.MODEL;
import static io.swipt.internal.syntax.generated.SwiptParser.REPORT;
import static io.swipt.internal.syntax.generated.SwiptParser.STARTING;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.jspecify.annotations.Nullable;

/** Words a parser's failure in terms of the language, not of its tokens. */
final class SyntaxErrors {
  private static final int LONGEST_QUOTE = 40;

  private final Tokens tokens;
  private final List<Token> piece;

  SyntaxErrors(Tokens tokens, List<Token> piece) {
    this.tokens = tokens;
    this.piece = piece;
  }

  Diagnostic describe(RecognitionException failure) {
    Token found = failure.getOffendingToken();
    int position = Math.min(found.getTokenIndex(), piece.size());
    IntervalSet expected = NextTokens.after(piece.subList(0, position), failure);
    Token opener = innermostOpener(position);
    if (found.getType() != Token.EOF) {
      return unexpected(position, expected, opener);
    }
    if (opener != null && (expected.contains(CLOSE_PAREN) || expected.contains(CLOSE_BRACKET))) {
      return Diagnostic.error(
          tokens.span(opener),
          "this " + quote(opener) + " is never closed",
          "add " + (opener.getType() == OPEN_PAREN ? "')'" : "']'"));
    }
    if (piece.size() == 1 && typeAt(0) == IDENTIFIER && expected.contains(EQUALS)) {
      return notAStatement();
    }
    int end = piece.isEmpty() ? 0 : piece.get(position - 1).getStopIndex() + 1;
    return Diagnostic.error(
        new Span(tokens.source(), end, end),
        "expected " + inWords(expected) + (position == 0 ? "" : " after " + quoteAt(position - 1)),
        statementForm());
  }

  private Diagnostic unexpected(int position, IntervalSet expected, @Nullable Token opener) {
    Token found = piece.get(position);
    Span span = tokens.span(found);
    if (found.getType() == UNCLOSED_STRING) {
      return Diagnostic.error(span, "this text is never closed", "end it with \" on the same line");
    }
    if (found.getType() == FOREIGN_COMMENT) {
      return Diagnostic.error(
          span,
          "'" + (span.text().startsWith("%") ? "%" : "//") + "' does not start a comment",
          "comments start with #, and a share is a plain number such as 0.3");
    }
    if (position == 1 && typeAt(0) == IDENTIFIER && expected.contains(EQUALS) && isWord(found)) {
      return notAStatement();
    }
    if (Tokens.isKeyword(found.getType())
        && expected.contains(IDENTIFIER)
        && typeAt(position + 1) == EQUALS) {
      return Diagnostic.error(
          span, quote(found) + " is a reserved word", "choose another name for this");
    }
    String hint = hintFor(position, opener);
    return Diagnostic.error(
        span,
        "expected " + inWords(expected) + ", but found " + quote(found),
        hint == null ? statementForm() : hint);
  }

  private Diagnostic notAStatement() {
    return Diagnostic.error(
        tokens.span(piece.get(0)),
        quoteAt(0) + " does not start a statement",
        tokens.span(piece.get(0)).text().equals("subject")
            ? "start each constraint with require"
            : "write NAME = VALUE, or start with a keyword such as let, require or solve");
  }

  private static boolean isWord(Token token) {
    return token.getType() == IDENTIFIER || Tokens.isKeyword(token.getType());
  }

  private static boolean isRelation(int type) {
    return type >= AT_LEAST && type <= DOUBLE_EQUALS;
  }

  private @Nullable String hintFor(int position, @Nullable Token opener) {
    int type = typeAt(position);
    String text = tokens.span(piece.get(position)).text();
    boolean inList = opener != null && opener.getType() == OPEN_BRACKET;
    if (position == 1 && typeAt(0) == IDENTIFIER && isRelation(type) && type != DOUBLE_EQUALS) {
      return "a demand starts with 'require'";
    }
    if (type == EQUALS
        && opener != null
        && typeAt(position - 1) == IDENTIFIER
        && typeAt(position - 2) != COMMA) {
      return "put a comma before " + quoteAt(position - 1);
    }
    if (type == SEMICOLON && inList) {
      return "write a matrix as a list of rows: [[1, 2], [3, 4]]";
    }
    if (IntStream.range(0, position).anyMatch(earlier -> typeAt(earlier) == FIXING)) {
      return "fixing holds whole variables, as in fixing (share = 0.5, power = [1, 2])";
    }
    if (IntStream.range(0, position).anyMatch(earlier -> typeAt(earlier) == STARTING)) {
      return "starting gives values to whole variables, as in starting (share = 0.5, power = [1, 2])";
    }
    if ((type == NUMBER || type == IMAGINARY) && inList && typeAt(0) != VAR) {
      return "put commas between the elements";
    }
    if (type == COMMA && typeAt(position - 1) == NUMBER && typeAt(position + 1) == NUMBER) {
      return "write a number with a decimal point and no separators, such as 1000.5";
    }
    if (text.startsWith("'") && position > 0 && StatementSplitter.endsValue(typeAt(position - 1))) {
      return "write adjoint(A) for the conjugate transpose, and @ for a matrix product";
    }
    if (type == SINGLE_QUOTED) {
      return "put text in double quotes";
    }
    if (type == ON && typeAt(0) == SOLVE) {
      return "name a method first, as in solve PROBLEM using misocp on scip";
    }
    return switch (text) {
      case "**" -> "write a power with ^";
      case ":" -> position > 1 ? "write a range as FROM..TO step STEP" : "write NAME = VALUE";
      case "." -> hintForDot(position);
      case "\u221E" -> "write inf";
      default -> null;
    };
  }

  private String hintForDot(int position) {
    int next = typeAt(position + 1);
    if (next == TIMES || next == SLASH || next == CARET) {
      return "write " + quoteAt(position + 1) + " without the dot; it applies to each element";
    }
    if (next == IDENTIFIER && typeAt(position - 1) == IDENTIFIER) {
      int last = position + 1;
      while (typeAt(last + 1) == UNRECOGNIZED && typeAt(last + 2) == IDENTIFIER) {
        last += 2;
      }
      return "names have no dots: write " + quoteAt(last) + " alone";
    }
    return "a decimal point needs a digit after it, and a range has two dots";
  }

  private @Nullable String statementForm() {
    return switch (typeAt(0)) {
      case IMPORT -> "write import \"FILE.swipt\"";
      case LET -> "write let NAME = VALUE";
      case PROBLEM -> "write problem NAME(PARAMETER = DEFAULT, ...) { ... }";
      case FORMULATION -> "write formulation NAME(PARAMETER = DEFAULT, ...) { ... }";
      case MODEL -> "write model NAME(PARAMETER = DEFAULT, ...) { ... }";
      case REPORT -> "write report NAME = VALUE";
      case EXPERIMENT -> "write experiment NAME { ... }";
      case STRATEGY -> "write strategy NAME = METHOD then METHOD on BACKEND";
      case SOLVE -> "write solve PROBLEM(PARAMETER = VALUE, ...) using STRATEGY, ...";
      case MINIMIZE, MAXIMIZE -> "write minimize VALUE or maximize VALUE, such as maximize rate";
      case REQUIRE -> "write a demand such as require rate >= 10";
      case VAR ->
          "write var NAME[i in 1..COUNT] in LOWER..UPPER, or var NAME binary, complex or psd(ORDER)";
      case ANSWER -> "write answer power = VARIABLE, information = VARIABLE";
      case SWEEP -> "write sweep NAME in FROM..TO step STEP, or sweep NAME in [A, B]";
      case IDENTIFIER -> "write " + tokens.span(piece.get(0)).text() + " = VALUE";
      case PLOT -> "write plot COLUMN against NAME by NAME, or plot cdf(COLUMN)";
      default -> null;
    };
  }

  /**
   * Leaves out the operators that could go on after any value, as they are rarely what is meant.
   */
  private String inWords(IntervalSet expected) {
    if (expected.contains(LET)) {
      return "<statement>";
    }
    if (expected.contains(NUMBER)) {
      return "<expression>";
    }
    if (expected.contains(PLOT)) {
      return expected.contains(OPEN_PAREN) ? "<strategy>" : "<name>";
    }
    boolean afterValue = expected.contains(PLUS);
    List<String> words = new ArrayList<>();
    for (int type : expected.toList()) {
      boolean goesOn = type == OPEN_PAREN || type == OPEN_BRACKET || type == STEP;
      if (type == STRING) {
        words.add("<text in quotes>");
      } else if (type == AT_LEAST) {
        words.addAll(List.of("'>='", "'<='"));
      } else if (type == EQUALS && !afterValue) {
        words.add("'='");
      } else if (!(afterValue && goesOn) && (Tokens.isKeyword(type) || isPunctuation(type))) {
        words.add(VOCABULARY.getLiteralName(type));
      }
    }
    if (expected.contains(Token.EOF)) {
      words.add("the end of the line");
    }
    String last = words.isEmpty() ? "something else" : words.remove(words.size() - 1);
    return words.isEmpty() ? last : String.join(", ", words) + " or " + last;
  }

  private static boolean isPunctuation(int type) {
    return type >= COMMA && type <= CLOSE_BRACKET;
  }

  private @Nullable Token innermostOpener(int position) {
    Deque<Token> open = new ArrayDeque<>();
    for (Token token : piece.subList(0, position)) {
      if (token.getType() == OPEN_PAREN || token.getType() == OPEN_BRACKET) {
        open.push(token);
      } else if (token.getType() == CLOSE_PAREN || token.getType() == CLOSE_BRACKET) {
        open.poll();
      }
    }
    return open.peek();
  }

  private int typeAt(int position) {
    return position >= 0 && position < piece.size() ? piece.get(position).getType() : Token.EOF;
  }

  private String quoteAt(int position) {
    return quote(piece.get(position));
  }

  private String quote(Token token) {
    int first = tokens.source().text().codePointAt(token.getStartIndex());
    if (token.getType() == UNRECOGNIZED && (first < ' ' || first > '~')) {
      return String.format(Locale.ROOT, "the character U+%04X", first);
    }
    String text = tokens.span(token).text();
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return token.getType() == SINGLE_QUOTED ? shown : "'" + shown + "'";
  }
}
