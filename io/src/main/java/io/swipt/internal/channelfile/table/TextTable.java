package io.swipt.internal.channelfile.table;

import io.swipt.InvalidInputException;
import io.swipt.internal.channelfile.table.Heading.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** A text's rows of numbers, without its titles and totals, and the headings above them. */
record TextTable(List<TextRow> rows, Headings headings) {
  static TextTable find(TextLines text, TableOptions options) {
    List<TextRow> all =
        withoutTotals(text.rows(), options).stream()
            .map(row -> row.dropping(options.skipped()))
            .toList();
    List<TextRow> withNumbers = all.stream().filter(TextRow::hasNumber).toList();
    int first = 0;
    while (first < all.size() && isAbove(all.get(first), withNumbers)) {
      first++;
    }
    List<TextRow> above = new ArrayList<>(all.subList(0, first));
    List<TextRow> below = all.subList(first, all.size());
    if (options.skipRows().isEmpty() && !options.hasAxes()) {
      refuseBlocks(below);
    }
    List<TextRow> rows = below.stream().filter(row -> !row.comment()).toList();
    if (rows.isEmpty()) {
      throw new InvalidInputException("it has no row of numbers");
    }
    if (options.skipRows().isEmpty() && numbersTheColumns(rows)) {
      above.add(labelled(rows.get(0), rows.subList(1, rows.size())));
      rows = rows.subList(1, rows.size());
    }
    int width = rows.stream().mapToInt(TextRow::width).max().orElse(0);
    rows = rows.stream().filter(row -> width <= 1 || !row.isBlank()).toList();
    if (!above.isEmpty() && lacksCorner(above.get(above.size() - 1), rows, width)) {
      above.add(above.remove(above.size() - 1).afterEmptyCell());
    }
    return new TextTable(rows, Headings.among(above, rows, width, text.separator() == ' '));
  }

  List<Column> columns() {
    int width = rows.stream().mapToInt(TextRow::width).max().orElse(0);
    return IntStream.range(0, Math.max(width, headings.all().size()))
        .mapToObj(index -> new Column(rows, index, headings.get(index)))
        .toList();
  }

  /** A row of data with a slip in it must not pass for a title, so most of a title is words. */
  private static boolean isAbove(TextRow row, List<TextRow> withNumbers) {
    List<String> filled = row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
    if (row.comment() || row.isBlank()) {
      return row.comment() || withNumbers.stream().anyMatch(other -> other.width() > 1);
    }
    boolean lettered = filled.contains("i") && (filled.contains("j") || filled.contains("q"));
    long numbers =
        filled.stream()
            .filter(cell -> TextNumbers.looksNumeric(cell) && !(lettered && cell.matches("[ij]")))
            .count();
    return numbers == 0
        || (2 * numbers < filled.size()
            && !TextNumbers.looksNumeric(filled.get(0))
            && !hasNumbersWhere(row, withNumbers.get(withNumbers.size() - 1)));
  }

  /** Rows with more labels than numbers are data if the last row is like them. */
  private static boolean hasNumbersWhere(TextRow row, TextRow last) {
    return row.cells().size() == last.cells().size()
        && IntStream.range(0, row.cells().size())
            .allMatch(
                i ->
                    TextNumbers.looksNumeric(row.cell(i))
                        == TextNumbers.looksNumeric(last.cell(i)));
  }

  /** A table of nothing but means is one of entries. */
  private static List<TextRow> withoutTotals(List<TextRow> lines, TableOptions options) {
    List<TextRow> suspects =
        lines.stream().filter(row -> row.hasNumber() && (isTotal(row) || mayBeTotal(row))).toList();
    if (suspects.isEmpty()
        || suspects.size() == lines.stream().filter(TextRow::hasNumber).count()) {
      return lines;
    }
    if (suspects.stream().anyMatch(TextTable::isTotal)) {
      Set<TextRow> totals = Set.copyOf(suspects);
      return lines.stream().filter(row -> !totals.contains(row)).toList();
    }
    if (options.skipColumns().isEmpty()) {
      throw new InvalidInputException(
          "line " + suspects.get(0).line() + " could be an antenna, or sum up the others",
          "start it with # to leave it out, or write skip_columns = 1 to keep it");
    }
    return lines;
  }

  private static void refuseBlocks(List<TextRow> lines) {
    TextRow comment = null;
    for (TextRow row : lines) {
      if (row.comment() && startsAnotherBlock(row)) {
        comment = row;
      } else if (comment != null && row.hasNumber()) {
        throw new InvalidInputException(
            "the comment in line "
                + comment.line()
                + " starts another block, but a text file holds one table",
            "add a column trial, or columns re and im; if all rows are one matrix, write skip_rows = 0");
      }
    }
  }

  private static boolean startsAnotherBlock(TextRow comment) {
    Heading words = Heading.of(String.join(" ", comment.cells()));
    return words.kind() == Kind.IMAGINARY
        || words.has("slice|page|matrix|trial|sample|snapshot|subcarrier|frequency|phase");
  }

  /** The label may stand on either side. Among remarks, "mean" is not taken for one. */
  private static boolean isTotal(TextRow row) {
    Heading last = label(row.cell(Math.max(0, row.width() - 1)));
    return firstLabel(row).isTotal() || (last.isTotal() && last.has("totals?|sum"));
  }

  private static boolean mayBeTotal(TextRow row) {
    return firstLabel(row).mayBeTotal();
  }

  private static Heading firstLabel(TextRow row) {
    return label(row.cells().stream().filter(cell -> !cell.isEmpty()).findFirst().orElse(""));
  }

  private static Heading label(String cell) {
    return cell.chars().anyMatch(Character::isDigit) ? Heading.NONE : Heading.of(cell);
  }

  /** Recognises what pandas writes: some corner cells, and then columns numbered from 0 or 1. */
  private static boolean numbersTheColumns(List<TextRow> rows) {
    List<String> top = rows.get(0).cells().subList(0, rows.get(0).width());
    int corners = (int) top.stream().takeWhile(cell -> !TextNumbers.looksNumeric(cell)).count();
    if (rows.size() < 2
        || corners == 0
        || corners == top.size()
        || !Column.counts(top.subList(corners, top.size()))) {
      return false;
    }
    String corner = top.get(corners - 1);
    String below = rows.get(1).cell(corners - 1);
    boolean several = top.size() - corners > 1;
    if (corner.isEmpty() || Heading.of(corner).kind().isIndex()) {
      return !below.isEmpty() && (several || top.get(corners).equals("0"));
    }
    return several && TextNumbers.looksNumeric(below);
  }

  /** Beside numbered columns, what lies below an empty corner, or counts, labels the rows. */
  private static TextRow labelled(TextRow numbered, List<TextRow> rows) {
    List<String> cells = new ArrayList<>(numbered.cells().subList(0, numbered.width()));
    for (int corner = 0; !TextNumbers.looksNumeric(cells.get(corner)); corner++) {
      Column column = new Column(rows, corner, Heading.of(cells.get(corner)));
      if (cells.get(corner).isEmpty() || (!column.kind().isIndex() && column.counts())) {
        cells.set(corner, Heading.LABEL);
      }
    }
    return new TextRow(numbered.line(), numbered.firstColumn(), cells, false);
  }

  /** R writes no cell above the names of the rows. */
  private static boolean lacksCorner(TextRow heading, List<TextRow> rows, int width) {
    Column first = new Column(rows, 0, Heading.NONE);
    return width > 2
        && !heading.comment()
        && heading.cells().size() == width - 1
        && rows.size() > 1
        && (first.counts() || first.isText());
  }
}
