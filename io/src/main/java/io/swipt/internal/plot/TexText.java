package io.swipt.internal.plot;

import io.swipt.internal.text.MathSymbols;
import io.swipt.internal.text.RichText;
import io.swipt.internal.text.RichText.Part;
import io.swipt.internal.text.Spelling;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes text and formulas for LaTeX, with no package and no command that a user has chosen. */
final class TexText {
  private static final Map<String, String> IN_TEXT = new HashMap<>();
  private static final String COMBINING =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030A\u030B\u030C\u0327";
  private static final String ACCENTS = "`'^~=u.\"rHvc";

  static {
    // Each is a character and then its spelling. Braces keep signs from forming ligatures.
    String table =
        """
        #\\# %\\% &\\& _\\_ {\\{ }\\} ~\\textasciitilde{} ^\\textasciicircum{} <\\textless{}
        >\\textgreater{} "'' `{`} -{-} [{[} ]{]} −\\ensuremath{-} –{--} —{---} ‘{`} ’{'} “{``} ”{''}
        °\\ensuremath{^\\circ} ²\\ensuremath{^2} ³\\ensuremath{^3} ß\\ss{} ø\\o{} Ø\\O{} æ\\ae{}
        Æ\\AE{} œ\\oe{} ł\\l{} Ł\\L{} ı\\i{} $\\ensuremath{\\mathdollar} \u00A0~
        """;
    for (String entry : table.strip().split("[ \n]+", -1)) {
      IN_TEXT.put(entry.substring(0, 1), entry.substring(1));
    }
  }

  private TexText() {}

  static String of(String text) {
    return of(RichText.parse(text));
  }

  static String of(RichText text) {
    return text.parts().stream()
        .map(
            part ->
                part instanceof RichText.Plain plain
                    ? words(plain.text())
                    : "\\ensuremath" + formula(part))
        .collect(Collectors.joining());
  }

  private static String words(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC)
        .codePoints()
        .mapToObj(TexText::letter)
        .collect(Collectors.joining());
  }

  private static String letter(int codePoint) {
    String letter = Character.toString(codePoint);
    String parts = Normalizer.normalize(letter, Normalizer.Form.NFD);
    if (IN_TEXT.containsKey(letter)) {
      return IN_TEXT.get(letter);
    } else if (MathSymbols.command(codePoint).isPresent()) {
      return "\\ensuremath{" + symbol(codePoint) + "}";
    } else if (codePoint < 0xA0 || Character.getType(codePoint) == Character.SURROGATE) {
      return codePoint >= ' ' && codePoint < 127 ? letter : " ";
    } else if (parts.length() == 2
        && parts.charAt(0) < 128
        && Character.isLetter(parts.charAt(0))
        && COMBINING.indexOf(parts.charAt(1)) >= 0) {
      return "\\"
          + ACCENTS.charAt(COMBINING.indexOf(parts.charAt(1)))
          + "{"
          + parts.charAt(0)
          + "}";
    }
    // pdfLaTeX stops at a letter that it does not know. LuaLaTeX and XeLaTeX take any.
    return String.format(
        Locale.ROOT, "{\\ifdefined\\Umathchar %s\\else U+%04X\\fi}", letter, codePoint);
  }

  private static String symbol(int codePoint) {
    if (codePoint == '\u2212' || codePoint == '\u2032') {
      return codePoint == '\u2212' ? "-" : "{}^\\prime ";
    } else if (codePoint < 127
        && (Character.isLetterOrDigit(codePoint) || "+=<>()[]|/,.;:!?*".indexOf(codePoint) >= 0)) {
      return Character.toString(codePoint);
    }
    return MathSymbols.command(codePoint)
        .map(name -> "\\" + name + " ")
        .orElseGet(() -> "\\mbox{" + letter(codePoint) + "}");
  }

  private static String formula(Part part) {
    if (part instanceof RichText.Plain plain) {
      return "\\textrm{" + words(plain.text()) + "}";
    } else if (part instanceof RichText.Symbol symbol) {
      return symbol(symbol.codePoint());
    } else if (part instanceof RichText.Operator operator) {
      return "\\" + operator.name() + " ";
    } else if (part instanceof RichText.Space space) {
      return "\\mkern" + space.width() + "mu ";
    } else if (part instanceof RichText.Row row) {
      return row.parts().stream().map(TexText::formula).collect(Collectors.joining("", "{", "}"));
    } else if (part instanceof RichText.Scripts scripts) {
      return argument(scripts.base())
          + (scripts.lower() == null ? "" : "_" + argument(scripts.lower()))
          + (scripts.upper() == null ? "" : "^" + argument(scripts.upper()));
    } else if (part instanceof RichText.Fraction fraction) {
      return "\\frac" + argument(fraction.numerator()) + argument(fraction.denominator());
    }
    RichText.Marked marked = (RichText.Marked) part;
    return command(marked.mark()) + argument(marked.body());
  }

  /** Blackboard letters need a package, so they are bold in a paper that loads none. */
  private static String command(RichText.Mark mark) {
    return mark == RichText.Mark.MATHBB
        ? "\\csname\\ifdefined\\mathbb mathbb\\else mathbf\\fi\\endcsname"
        : "\\" + Spelling.word(mark);
  }

  private static String argument(Part part) {
    return part instanceof RichText.Row ? formula(part) : "{" + formula(part) + "}";
  }
}
