package io.swipt.internal.text;

import io.swipt.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Text with formulas between dollar signs, in a part of TeX's notation. A formula that goes beyond
 * that part is plain text, so nothing that a user writes is ever run.
 *
 * @param parts {@link Plain} texts and {@link Row}s, which are the formulas
 * @param problems why each formula that became plain text did
 */
public record RichText(List<Part> parts, List<String> problems) {
  /** A plot shrinks a text to fit, so more could not be read. */
  public static final int LONGEST = 1000;

  /** As in Pandoc, no space lies inside either sign and no digit follows, so prices stay text. */
  private static final Pattern FORMULA =
      Pattern.compile("(?<!\\\\)\\$(?=\\S)([^$]++)(?<=[^\\s\\\\])\\$(?!\\d)");

  /** A piece of text or of a formula. */
  public sealed interface Part {}

  /** Upright text, as it is. */
  public record Plain(String text) implements Part {}

  /** One letter, digit or sign of a formula. */
  public record Symbol(int codePoint) implements Part {}

  /** The name of a function, such as log. */
  public record Operator(String name) implements Part {}

  /** A space, in eighteenths of the text's size. */
  public record Space(int width) implements Part {}

  public record Row(List<Part> parts) implements Part {}

  public record Scripts(Part base, @Nullable Part lower, @Nullable Part upper) implements Part {}

  public record Fraction(Part numerator, Part denominator) implements Part {}

  public record Marked(Mark mark, Part body) implements Part {}

  /** A command that takes one argument, spelt as in TeX. */
  public enum Mark {
    MATHRM,
    MATHIT,
    MATHBF,
    MATHBB,
    MATHCAL,
    BAR,
    OVERLINE,
    HAT,
    TILDE,
    DOT,
    SQRT
  }

  public static boolean isTooLong(String text) {
    return text.codePointCount(0, text.length()) > LONGEST;
  }

  /** Cuts a text that is too long. */
  public static RichText parse(String whole) {
    String text =
        isTooLong(whole) ? whole.substring(0, whole.offsetByCodePoints(0, LONGEST)) + "…" : whole;
    List<Part> parts = new ArrayList<>();
    List<String> problems = new ArrayList<>();
    int done = 0;
    for (Matcher formula = FORMULA.matcher(text); formula.find(); ) {
      try {
        Row row = new FormulaParser(formula.group(1)).parse();
        parts.add(plain(text.substring(done, formula.start())));
        parts.add(row);
        done = formula.end();
      } catch (InvalidInputException unreadable) {
        problems.add(unreadable.getMessage());
      }
    }
    parts.add(plain(text.substring(done)));
    return new RichText(parts, problems);
  }

  public RichText plus(RichText more) {
    return new RichText(Stream.concat(parts.stream(), more.parts.stream()).toList(), problems);
  }

  /** Returns what {@link #parse} reads as this very text. */
  public static String literal(String text) {
    return text.replace("$", "\\$");
  }

  private static Plain plain(String text) {
    return new Plain(text.replace("\\$", "$").replaceAll("\\p{Cc}", " "));
  }
}
