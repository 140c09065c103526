package io.swipt.internal.channelfile.table;

import io.swipt.internal.channelfile.table.Heading.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The headings of a table's columns, found among the lines above its numbers.
 *
 * @param line the last line of those that were searched, or 0 if there are no headings
 * @param commented whether they stand in a comment, as NumPy's {@code savetxt} writes them
 */
record Headings(List<Heading> all, int line, boolean commented) {
  static final Headings NONE = new Headings(List.of(), 0, false);

  /** A row of groups, one of names and one of units. */
  private static final int MOST_ROWS = 3;

  private static final String UNITS = "db|deg|degrees?|rad|radians?|[kmg]?hz";

  /**
   * Picks the headings of some columns from the lines above them.
   *
   * @param above titles and comments, in order
   * @param spaced whether spaces separate the cells, so that any sentence has some
   */
  static Headings among(List<TextRow> above, List<TextRow> rows, int width, boolean spaced) {
    List<TextRow> fitting = new ArrayList<>();
    for (TextRow row : above.subList(Math.max(0, above.size() - MOST_ROWS), above.size())) {
      if (width == 1 && spaced) {
        fitting.add(row.asOneCell());
      } else if (fits(row, width)
          && (!(spaced || row.comment())
              || read(row, width).areNoSentence(rows, width, row.comment()))) {
        fitting.add(row);
      }
    }
    if (fitting.isEmpty()) {
      return NONE;
    }
    int best = 0;
    for (int i = 1; i < fitting.size(); i++) {
      best = score(fitting.get(i), width) > score(fitting.get(best), width) ? i : best;
    }
    List<String> texts = new ArrayList<>(texts(fitting.get(best), width));
    for (TextRow units : fitting.subList(best + 1, fitting.size())) {
      addUnits(texts, units);
    }
    if (best > 0 && texts.stream().distinct().count() < width) {
      addGroups(texts, fitting.get(best - 1));
    }
    return new Headings(
            texts.stream().map(Heading::of).toList(),
            above.get(above.size() - 1).line(),
            fitting.get(best).comment())
        .inContext();
  }

  Heading get(int column) {
    return column < all.size() ? all.get(column) : Heading.NONE;
  }

  /** Returns the end of a hint, for when the headings mislead. */
  String howToIgnore() {
    return "write skip_rows = " + line + " to ignore the headings";
  }

  private static boolean fits(TextRow row, int width) {
    long filled = row.cells().stream().filter(cell -> !cell.isEmpty()).count();
    return row.cells().size() >= width
        && filled >= Math.min(2, width - 1)
        && filled > 0
        && row.cells().stream().noneMatch(TextNumbers::isDateOrFraction)
        && row.cells().stream().skip(width).filter(cell -> !cell.isEmpty()).count()
            <= (row.comment() ? 0 : width);
  }

  private static List<String> texts(TextRow row, int width) {
    return IntStream.range(0, Math.max(width, row.width())).mapToObj(row::cell).toList();
  }

  private static Headings read(TextRow row, int width) {
    return new Headings(texts(row, width).stream().map(Heading::of).toList(), row.line(), false);
  }

  /** Names count for more than units, and a row that is no comment for more than either. */
  private static long score(TextRow row, int width) {
    long score = row.comment() ? 0 : 4L * width;
    for (Heading heading : read(row, width).all) {
      boolean unit = heading.words().stream().allMatch(word -> word.matches(UNITS));
      score += unit ? 0 : heading.kind() == Kind.ENTRY && heading.numbers().isEmpty() ? 1 : 2;
    }
    return score;
  }

  private static void addUnits(List<String> texts, TextRow units) {
    for (int column = 0; column < texts.size(); column++) {
      Heading below = Heading.of(units.cell(column));
      if (below.has(UNITS)
          || (below.kind() != Kind.ENTRY && below.entry().isEmpty())
          || below.has("[iq]")
          || texts.get(column).isEmpty()) {
        String name = texts.get(column);
        texts.set(column, name.isEmpty() ? below.text() : name + " (" + below.text() + ")");
      }
    }
  }

  /** A group's name stands over its first column only. */
  private static void addGroups(List<String> texts, TextRow groups) {
    String group = "";
    for (int column = 0; column < texts.size(); column++) {
      group = groups.cell(column).isEmpty() ? group : groups.cell(column);
      if (!Heading.of(texts.get(column)).kind().isIndex()) {
        texts.set(column, (group + " " + texts.get(column)).strip());
      }
    }
  }

  /** Words that are not all familiar are headings only if the numbers bear out what they say. */
  private boolean areNoSentence(List<TextRow> rows, int width, boolean comment) {
    if (all.stream().allMatch(Heading::isFamiliar)) {
      return true;
    }
    boolean paired =
        any(heading -> heading.kind().isFirstHalf())
            && any(heading -> heading.kind().isSecondHalf());
    return all.size() == width
        && (!comment || any(heading -> heading.kind() != Kind.ENTRY))
        && IntStream.range(0, width)
            .mapToObj(index -> new Column(rows, index, get(index)))
            .allMatch(
                column ->
                    column.kind().isIndex()
                        ? column.looksLikeAnIndex()
                        : column.kind() == Kind.ENTRY || column.isText() || paired);
  }

  /** Single letters mean something only in company, and a repeated name is no index. */
  private Headings inContext() {
    if (Stream.of("a", "b", "c")
        .allMatch(letter -> any(heading -> heading.text().equalsIgnoreCase(letter)))) {
      return this;
    }
    boolean inPhase = any(heading -> heading.has("i")) && any(heading -> heading.has("q"));
    boolean lettered = any(heading -> heading.has("i")) && any(heading -> heading.has("r"));
    boolean indexed =
        any(heading -> heading.entry().equals("i")) && any(heading -> heading.entry().equals("j"));
    List<Heading> read = new ArrayList<>();
    for (Heading heading : all) {
      String text = heading.text();
      if (heading.kind().isIndex()) {
        boolean repeated =
            Collections.frequency(all, heading) > 1 && heading.kind() != Kind.ROW_NUMBER;
        read.add(repeated ? heading.as(Kind.ENTRY) : heading);
      } else if (heading.kind() != Kind.ENTRY) {
        read.add(heading);
      } else if (indexed && text.matches("[ij]")) {
        read.add(heading.as(text.equals("i") ? Kind.RX : Kind.TX));
      } else if (read.isEmpty()
          && text.matches("[ft]")
          && !any(other -> other.text().matches("[gsu]"))) {
        read.add(heading.as(Kind.TRIAL));
      } else if (heading.has("i") && (inPhase || lettered)) {
        read.add(heading.asPart(inPhase ? Kind.REAL : Kind.IMAGINARY, "i"));
      } else if (inPhase && heading.has("q")) {
        read.add(heading.asPart(Kind.IMAGINARY, "q"));
      } else {
        read.add(lettered && heading.has("r") ? heading.asPart(Kind.REAL, "r") : heading);
      }
    }
    return new Headings(read, line, commented);
  }

  private boolean any(Predicate<Heading> test) {
    return all.stream().anyMatch(test);
  }
}
