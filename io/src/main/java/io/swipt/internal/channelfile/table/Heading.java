package io.swipt.internal.channelfile.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * What the heading of a column, or the label of a row, says about its numbers.
 *
 * @param words the lower-case words and the numbers in the text
 */
record Heading(String text, Kind kind, List<String> words) {
  /** What a column holds. */
  enum Kind {
    /** Entries of the matrix, which is what any heading without another meaning stands for. */
    ENTRY,
    REAL,
    IMAGINARY,
    MAGNITUDE,
    DECIBELS,
    PHASE,
    EIGENVALUE,
    RX,
    TX,
    /** An antenna or a user, on whichever side is not named. */
    ANTENNA,
    USER,
    /** A time, a frequency or anything else that tells one matrix from the next. */
    TRIAL,
    ROW_NUMBER,
    /** Totals, and what was measured or noted beside the channel. */
    ASIDE;

    boolean isFirstHalf() {
      return this == REAL || this == MAGNITUDE || this == DECIBELS;
    }

    boolean isSecondHalf() {
      return this == IMAGINARY || this == PHASE;
    }

    boolean isIndex() {
      return compareTo(RX) >= 0 && compareTo(ROW_NUMBER) <= 0;
    }
  }

  static final Heading NONE = new Heading("", Kind.ENTRY, List.of());

  /** Heads a column that labels the rows, whatever it holds. */
  static final String LABEL = "#";

  private static final Pattern WORD =
      Pattern.compile("\\p{Lu}?+\\p{Ll}++|\\p{Lu}+(?!\\p{Ll})|\\p{L}++|\\d{1,9}+");
  private static final Map<String, Pattern> COMPILED = new ConcurrentHashMap<>();
  private static final int LONGEST = 200;

  private static final String FILLER =
      "(?:index|idx|ind|id|no|nr|num|number|antenna|ant|element|port|chain|i)";
  private static final String UNIT = "(?:[kmg]?hz|[munp]?s|sec|seconds|min|utc)";
  private static final String TRIAL_WORDS =
      "trial|sample|snapshot|reali[sz]ation|draw|run|iteration|iter|frame|packet|pkt|slot|symbol"
          + "|time|timestamp|datetime|date|frequency|freq|subcarrier|subband|carrier|tone|sc"
          + "|frequenz|frequence|frecuencia|zeit|频率|时间";
  private static final String TOTAL_WORDS =
      "totals?|subtotal|sum|mean|average|avg|summe|gesamt|合计|总计";
  private static final String SUMMARY_WORDS = "median|std|min|max|norm|count|all";
  private static final String ASIDE_WORDS =
      TOTAL_WORDS
          + "|"
          + SUMMARY_WORDS
          + "|snr|sinr|rssi?|power|noise|agc|loss|pathloss|attenuation|distance|temperature|dbm"
          + "|remarks?|notes?|comments?";
  private static final String ASIDE_FILLER =
      "row|column|col|grand|path|floor|rx|tx|db|m|m?w|of|\\d++";
  private static final String EIGENVALUE_WORDS =
      "eigenvalues?|eigenwerte?|eigen|eigs?|eigvals?|lambda|λ";
  private static final String PHASE_WORDS = "phase|angle|ang|arg|deg|degrees?|rad|radians?";
  private static final String MAGNITUDE_WORDS = "mag|magnitude|abs|amp|amplitude|modulus";
  private static final String REAL_WORDS = "re|real|inphase";
  private static final String IMAGINARY_WORDS = "im|imag|img|imaginary|quadrature";

  /** These say how an entry is spelt, and not which entry it is. */
  private static final String SPELLING_WORDS =
      String.join(
          "|",
          PHASE_WORDS,
          MAGNITUDE_WORDS,
          REAL_WORDS,
          IMAGINARY_WORDS,
          "db|part|gain|lin|linear|log");

  static Heading of(String text) {
    List<String> words = words(text);
    return new Heading(text, kind(text, words), words);
  }

  /** Returns this heading, read as another kind. */
  Heading as(Kind other) {
    return new Heading(text, other, words);
  }

  /** Returns this heading as a part that one of its letters stands for, such as I or Q. */
  Heading asPart(Kind part, String letter) {
    return new Heading(text, part, words.stream().filter(word -> !word.equals(letter)).toList());
  }

  boolean has(String pattern) {
    return words.stream().anyMatch(word -> matches(word, pattern));
  }

  /** Returns what tells this column's entry from the others: "h 1" for "Re(h1)". */
  String entry() {
    return String.join(" ", words.stream().filter(word -> !matches(word, SPELLING_WORDS)).toList());
  }

  /** Returns the entry without its numbers, which a run of antennas shares. */
  String stem() {
    return entry().replaceAll("[\\d ]", "");
  }

  List<String> numbers() {
    return words.stream().filter(word -> matches(word, "\\d++")).toList();
  }

  boolean isTotal() {
    return kind == Kind.ASIDE && has(TOTAL_WORDS);
  }

  /** Returns whether it is a word such as "max", which may sum up the rows or name one. */
  boolean mayBeTotal() {
    return kind == Kind.ASIDE && has(SUMMARY_WORDS);
  }

  /** Returns whether it numbers one of several trials, as "sample 3" and "2.4 GHz" do. */
  boolean namesATrial() {
    return !numbers().isEmpty() && matches(stem(), "(" + TRIAL_WORDS + "|[kmg]?hz)++");
  }

  /** Returns whether it looks like a heading even among words that may be a sentence. */
  boolean isFamiliar() {
    return kind != Kind.ENTRY
        || (stem().length() <= 2 && !has("in|of|at|by|to|is|on"))
        || !numbers().isEmpty()
        || matches(stem(), "value|channel|coefficient|csi");
  }

  String quoted() {
    return TextRow.quoted(text);
  }

  private static List<String> words(String text) {
    String plain =
        Normalizer.normalize(
                text.substring(0, Math.min(LONGEST, text.length())), Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .replaceAll("(?:d|\\bD )B(m?)", " db$1 ")
            .replaceAll("([kMG]?)Hz", " hz ")
            .replaceAll("(?i)in[-_ ]phase", "inphase")
            .replaceAll("\\|(.+)\\|", "abs $1")
            .replace("∠", " phase ")
            .replaceAll("°(?![CF])", " deg ");
    List<String> words = new ArrayList<>();
    for (MatchResult match : WORD.matcher(plain).results().toList()) {
      String word = match.group().toLowerCase(Locale.ROOT);
      String apart = word.replaceFirst("^h(re|im|real|imag|r|i)$|^(re|im|real|imag)h$", "h $1$2");
      words.addAll(List.of(apart.split(" ", -1)));
    }
    return List.copyOf(words);
  }

  private static Kind kind(String text, List<String> words) {
    String joined = String.join("", words);
    if (matches(joined, "unnamed\\d*+|index|idx|id|no|nr|rxtx|txrx") || text.equals(LABEL)) {
      return Kind.ROW_NUMBER;
    } else if (isIndex(joined, "rx|receiver?|receiving|row")) {
      return Kind.RX;
    } else if (isIndex(joined, "tx|transmit|transmitter|transmitting|col|column")) {
      return Kind.TX;
    } else if (isIndex(joined, "antenna|ant|element|port")) {
      return Kind.ANTENNA;
    } else if (isIndex(joined, "user|ue")) {
      return Kind.USER;
    } else if (isIndex(joined, "[ft]" + UNIT + "{1,2}")
        || isIndex(
            String.join("", words(text.replaceFirst("[(\\[].*", ""))),
            "(?:" + TRIAL_WORDS + ")" + UNIT + "?")) {
      return Kind.TRIAL;
    }
    Heading plain = new Heading(text, Kind.ENTRY, words);
    if (plain.has(ASIDE_WORDS)
        && words.stream().allMatch(word -> matches(word, ASIDE_WORDS + "|" + ASIDE_FILLER))) {
      return Kind.ASIDE;
    }
    return plain.kindOfValue();
  }

  private Kind kindOfValue() {
    if (has(EIGENVALUE_WORDS)) {
      return Kind.EIGENVALUE;
    } else if (has(IMAGINARY_WORDS)) {
      return Kind.IMAGINARY;
    } else if (has(REAL_WORDS)) {
      return Kind.REAL;
    } else if (has(PHASE_WORDS)) {
      return Kind.PHASE;
    } else if (has("db")) {
      return Kind.DECIBELS;
    }
    return has(MAGNITUDE_WORDS) ? Kind.MAGNITUDE : Kind.ENTRY;
  }

  /** Every row's label is asked about, so each pattern is compiled only once. */
  private static boolean matches(String text, String pattern) {
    return COMPILED.computeIfAbsent(pattern, Pattern::compile).matcher(text).matches();
  }

  private static boolean isIndex(String joined, String names) {
    return matches(joined, FILLER + "{0,2}(?:" + names + ")" + FILLER + "{0,2}");
  }
}
