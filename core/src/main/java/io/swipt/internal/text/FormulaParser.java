package io.swipt.internal.text;

import io.swipt.InvalidInputException;
import io.swipt.internal.text.RichText.Mark;
import io.swipt.internal.text.RichText.Part;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads one formula of a {@link RichText}, or throws {@link InvalidInputException}. */
final class FormulaParser {
  private static final int DEEPEST = 10;
  private static final int LONGEST = 500;
  private static final Set<String> OPERATORS =
      Set.of(
          "log", "ln", "exp", "max", "min", "sin", "cos", "tan", "det", "arg", "Pr", "lim", "sup",
          "inf");
  private static final Map<String, Integer> SPACES =
      Map.of(",", 3, ":", 4, ";", 5, " ", 6, "quad", 18, "!", -3);
  private static final Map<String, Mark> SYNONYMS =
      Map.of(
          "rm",
          Mark.MATHRM,
          "bf",
          Mark.MATHBF,
          "operatorname",
          Mark.MATHRM,
          "mathsf",
          Mark.MATHRM,
          "boldsymbol",
          Mark.MATHBF,
          "bm",
          Mark.MATHBF,
          "widehat",
          Mark.HAT,
          "widetilde",
          Mark.TILDE);

  private final String text;
  private int next;
  private int depth;

  FormulaParser(String text) {
    this.text = text;
  }

  RichText.Row parse() {
    if (text.length() > LONGEST) {
      throw new InvalidInputException("it is longer than " + LONGEST + " characters");
    }
    RichText.Row row = row();
    if (next < text.length()) {
      throw new InvalidInputException("a '}' closes nothing");
    }
    return row;
  }

  private RichText.Row row() {
    List<Part> parts = new ArrayList<>();
    while (peek() != -1 && peek() != '}') {
      Part base = peek() == '_' || peek() == '^' ? new RichText.Row(List.of()) : atom();
      Part lower = null;
      Part upper = null;
      while (peek() == '_' || peek() == '^') {
        boolean isLower = text.charAt(next++) == '_';
        if ((isLower ? lower : upper) != null) {
          throw new InvalidInputException(
              "it has a double " + (isLower ? "subscript" : "superscript"));
        } else if (isLower) {
          lower = atom();
        } else {
          upper = atom();
        }
      }
      parts.add(lower == null && upper == null ? base : new RichText.Scripts(base, lower, upper));
    }
    return new RichText.Row(parts);
  }

  /** Returns the next character that is not a space, or −1. */
  private int peek() {
    while (next < text.length() && text.charAt(next) <= ' ') {
      next++;
    }
    return next < text.length() ? text.codePointAt(next) : -1;
  }

  private Part atom() {
    int first = peek();
    if (first == -1 || "}_^".indexOf(first) >= 0) {
      throw new InvalidInputException("an argument is missing");
    } else if (++depth > DEEPEST) {
      throw new InvalidInputException("it is nested more than " + DEEPEST + " deep");
    }
    next += Character.charCount(first);
    Part atom =
        switch (first) {
          case '{' -> group();
          case '\\' -> command();
          case '~' -> new RichText.Space(6);
          case '-' -> new RichText.Symbol('\u2212');
          case '\'' -> new RichText.Symbol('\u2032');
          default -> new RichText.Symbol(first);
        };
    depth--;
    return atom;
  }

  private Part group() {
    Part row = row();
    if (peek() != '}') {
      throw new InvalidInputException("a '{' is not closed");
    }
    next++;
    return row;
  }

  private Part command() {
    int start = next;
    while (next < text.length()
        && text.charAt(next) < 128
        && Character.isLetter(text.charAt(next))) {
      next++;
    }
    next = Math.min(text.length(), Math.max(next, start + 1));
    String name = text.substring(start, next);
    Mark mark =
        Arrays.stream(Mark.values())
            .filter(each -> Spelling.word(each).equals(name))
            .findAny()
            .orElse(SYNONYMS.get(name));
    if (mark != null) {
      return new RichText.Marked(mark, name.equals("rm") || name.equals("bf") ? row() : atom());
    } else if (OPERATORS.contains(name)) {
      return new RichText.Operator(name);
    } else if (SPACES.containsKey(name)) {
      return new RichText.Space(SPACES.get(name));
    }
    return switch (name) {
      case "frac", "tfrac" -> new RichText.Fraction(atom(), atom());
      case "text", "textrm", "mbox" -> words();
      case "left", "right" -> atom();
      default ->
          new RichText.Symbol(
              MathSymbols.named(name)
                  .orElseThrow(() -> new InvalidInputException("'\\" + name + "' is not known")));
    };
  }

  private Part words() {
    int end = peek() == '{' ? text.indexOf('}', next) : -1;
    if (end < 0) {
      throw new InvalidInputException("'\\text' needs its words in braces");
    }
    String words = text.substring(next + 1, end);
    next = end + 1;
    return new RichText.Plain(words);
  }
}
