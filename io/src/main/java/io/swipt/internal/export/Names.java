package io.swipt.internal.export;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Gives out distinct names that every reader takes: {@code x[4]} becomes {@code x_4}. */
final class Names {
  // Readers stop at 255 characters, for a name and some for a whole line.
  private static final int LONGEST_NAME = 100;
  private static final int LONGEST_COMMENT = 200;

  private static final Map<Integer, String> OPERATORS =
      Map.of(
          (int) '*', "times",
          (int) '/', "over",
          (int) '^', "pow",
          (int) '+', "plus",
          (int) '-', "minus");

  /**
   * The words of LP and MPS, and whatever a reader may take for a part of a number. CPLEX skips
   * spaces, so after a coefficient any name that starts with e can be read as an exponent.
   */
  private static final Pattern RESERVED =
      Pattern.compile(
          "min(imi[sz]e|imum)?|max(imi[sz]e|imum)?|subject|such|st|st\\.|s\\.t\\.|bounds?|free"
              + "|gen(erals?)?|int(egers?)?|bin(ary|aries)?|semis?|sos[12]?|lazy|user|pwlobj"
              + "|name|rows|columns|rhs|ranges|marker|objsense|qcmatrix|qmatrix|quadobj"
              + "|indicators|qsection|csection|([e0-9.]|inf|nan).*|",
          Pattern.CASE_INSENSITIVE);

  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> repeats = new HashMap<>();

  /** Returns a legal name like this one that was not given out before, in either case. */
  String claim(String wish) {
    String legal = legal(wish);
    String name = legal;
    while (!taken.add(name.toLowerCase(Locale.ROOT))) {
      name = legal + "." + (repeats.merge(legal, 1, Integer::sum) + 1);
    }
    return name;
  }

  /** Returns text as one short line of ASCII. */
  static String comment(String text) {
    String line = withoutAccents(text).replaceAll("\\p{Cntrl}", " ").replaceAll("[^ -~]", "?");
    return line.length() > LONGEST_COMMENT ? line.substring(0, LONGEST_COMMENT) + "..." : line;
  }

  private static String legal(String wish) {
    StringBuilder spelled = new StringBuilder();
    withoutAccents(wish).codePoints().forEach(character -> spelled.append(spell(character)));
    String name = spelled.toString().replaceAll("_+", "_").replaceAll("^_|_(?=\\.|$)", "");
    name = name.substring(0, Math.min(name.length(), LONGEST_NAME));
    return RESERVED.matcher(name).matches() ? "_" + name : name;
  }

  private static String spell(int character) {
    if (character < 128 && (Character.isLetterOrDigit(character) || character == '.')) {
      return Character.toString(character);
    }
    if (OPERATORS.containsKey(character)) {
      return "_" + OPERATORS.get(character) + "_";
    }
    if (!Character.isLetterOrDigit(character)) {
      return "_";
    }
    String unicodeName = Character.getName(character);
    return unicodeName.startsWith("GREEK")
        ? "_" + unicodeName.replaceFirst(".* ", "").toLowerCase(Locale.ROOT) + "_"
        : "u" + Integer.toHexString(character);
  }

  private static String withoutAccents(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
  }
}
