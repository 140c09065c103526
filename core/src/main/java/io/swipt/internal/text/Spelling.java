package io.swipt.internal.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Suggests what a misspelt name was meant to be. */
public final class Spelling {
  private static final int MOST_LISTED = 12;

  private Spelling() {}

  /** Returns a constant as the language and the outputs spell it: {@code time_limit}. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** Returns a unit as a figure prints it, where the language spells it in ASCII. */
  public static String printed(String unit) {
    return unit.replace("uW", "µW");
  }

  /** Returns "did you mean" where a known name is close, and otherwise lists the choices. */
  public static String hint(String name, Collection<String> known) {
    if (known.isEmpty()) {
      return "there are none to choose from";
    }
    return closest(name, known)
        .map(match -> "did you mean '" + match + "'?")
        .orElseGet(
            () ->
                "choose from "
                    + String.join(", ", known.stream().limit(MOST_LISTED).toList())
                    + (known.size() > MOST_LISTED ? ", ..." : ""));
  }

  /** Returns the known name that is fewest edits away, if it is few enough for a slip. */
  public static Optional<String> closest(String name, Collection<String> known) {
    int fewest = Math.min(3, Math.max(1, name.length() / 3)) + 1;
    String best = null;
    for (String candidate : known) {
      if (Math.abs(candidate.length() - name.length()) < fewest) {
        int edits = edits(name.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
        if (edits < fewest) {
          fewest = edits;
          best = candidate;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** Counts insertions, deletions, replacements and swaps of neighbours. */
  private static int edits(String from, String to) {
    int[] twoBack = new int[to.length() + 1];
    int[] previous = twoBack;
    for (int i = 0; i <= from.length(); i++) {
      int[] row = new int[to.length() + 1];
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          row[j] = i + j;
          continue;
        }
        int replace = previous[j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(replace, Math.min(previous[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          row[j] = Math.min(row[j], twoBack[j - 2] + 1);
        }
      }
      twoBack = previous;
      previous = row;
    }
    return previous[to.length()];
  }
}
