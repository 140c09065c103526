package io.swipt.internal.channelfile;

import io.swipt.InvalidInputException;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the matrix among a text file's titles, column headings, row labels and remarks. */
final class TextTable {
  private static final Pattern IMAGINARY_HEADING =
      Pattern.compile("(?i)(?<![a-z])(im|imag|imaginary|phase|angle)(?![a-z])");

  /** The line just above the matrix, which has no cells if there is none. */
  private final TextRow heading;

  private List<TextRow> rows;

  private TextTable(List<TextRow> all, int first) {
    heading = first == 0 ? new TextRow(0, 1, List.of()) : all.get(first - 1).trimmed(0);
    rows = all.subList(first, all.size());
  }

  /**
   * Returns the matrix's rows alone.
   *
   * @param startKnown whether the user said where the matrix starts
   */
  static List<TextRow> matrixRows(
      List<TextRow> all, boolean startKnown, Optional<Integer> skipColumns) {
    int first = 0;
    while (!startKnown
        && first < all.size()
        && isTitle(all.get(first).trimmed(skipColumns.orElse(0)))) {
      first++;
    }
    if (first == all.size()) {
      throw new InvalidInputException("it has no row of numbers");
    }
    TextTable table = new TextTable(all, first);
    table.refuseMisleadingColumns(skipColumns.orElse(0));
    table.dropColumns(skipColumns.orElse(table.margin()));
    if (!startKnown && table.hasNumberedHeading()) {
      table.rows = table.rows.subList(1, table.rows.size());
      table.dropColumns(1);
      return table.rows;
    }
    table.dropRemarks();
    if (skipColumns.isEmpty()) {
      table.dropLabels();
    }
    if (!startKnown) {
      table.refuseCountingRow();
    }
    return table.rows;
  }

  /** A row of data with a slip in it must not pass for a title, so most of a title is words. */
  private static boolean isTitle(TextRow row) {
    List<String> filled = row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
    long numbers = filled.stream().filter(TextNumbers::looksNumeric).count();
    return numbers == 0
        || (2 * numbers < filled.size() && !TextNumbers.looksNumeric(filled.get(0)));
  }

  /** Refuses columns whose headings show that they are not all there, or are not antennas. */
  private void refuseMisleadingColumns(int skipped) {
    TextRow top = rows.get(0);
    int width = heading.cells().size();
    if (width < 2 || (top.cells().size() != width && top.trimmed(0).cells().size() != width)) {
      return;
    }
    for (int column = skipped; column < width; column++) {
      String name = heading.cell(column);
      if (IMAGINARY_HEADING.matcher(name).find()) {
        throw new InvalidInputException(
            "the headings in line "
                + heading.line()
                + " suggest that each number is split over two columns",
            "write each entry in one cell, as 1+2i; if the columns are antennas, write skip_rows = "
                + heading.line());
      }
      int index = column;
      if (!name.isEmpty() && rows.stream().allMatch(row -> row.cell(index).isEmpty())) {
        throw new InvalidInputException(
            "column "
                + (column + 1)
                + " has the heading "
                + TextRow.quoted(name)
                + " but no values",
            "fill it, or write skip_rows = " + heading.line() + " to ignore the headings");
      }
    }
  }

  /** Counts the columns on the left that are empty in every row. */
  private int margin() {
    return rows.stream()
        .mapToInt(row -> (int) row.cells().stream().takeWhile(String::isEmpty).count())
        .min()
        .orElse(0);
  }

  /** Recognises what pandas writes by default: an empty corner, numbered columns, row labels. */
  private boolean hasNumberedHeading() {
    TextRow top = rows.get(0);
    return rows.size() > 1
        && top.cell(0).isEmpty()
        && counts(top.cells().size() - 1, column -> top.cell(column + 1));
  }

  private void dropRemarks() {
    int last = heading.cells().size() - rows.get(0).firstColumn();
    if (last > 0
        && rows.size() > 1
        && rows.stream()
            .allMatch(
                row ->
                    row.cells().size() <= last + 1 && !TextNumbers.looksNumeric(row.cell(last)))) {
      rows = rows.stream().map(row -> row.first(last)).toList();
    }
  }

  private void dropLabels() {
    int width = rows.get(0).cells().size();
    int column = rows.get(0).firstColumn();
    boolean headed = heading.cells().size() >= column + width - 1;
    if (width < 2) {
      return;
    }
    if ((rows.size() > 1 || headed)
        && rows.stream()
            .allMatch(row -> !row.cell(0).isEmpty() && !TextNumbers.looksNumeric(row.cell(0)))) {
      dropColumns(1);
    } else if (headed && heading.cell(column - 1).isEmpty() && isNumbered()) {
      dropColumns(1);
    } else if (headed && (heading.cell(column - 1).isEmpty() || (isNumbered() && !allWhole()))) {
      throw new InvalidInputException(
          "column " + column + " could number the rows or be the matrix's first column",
          "write skip_columns = "
              + column
              + " to leave it out, or skip_columns = "
              + (column - 1)
              + " to keep it");
    }
  }

  private boolean isNumbered() {
    return counts(rows.size(), row -> rows.get(row).cell(0));
  }

  private void refuseCountingRow() {
    TextRow top = rows.get(0);
    if (rows.size() > 1 && counts(top.cells().size(), top::cell) && !allWhole()) {
      throw new InvalidInputException(
          "line " + top.line() + " could number the columns or be the matrix's first row",
          "write skip_rows = "
              + top.line()
              + " to leave it out, or skip_rows = "
              + (top.line() - 1)
              + " to keep it");
    }
  }

  /** Returns whether two or more cells count up from 0 or from 1. */
  private static boolean counts(int size, IntFunction<String> cells) {
    int start = size > 1 && cells.apply(0).equals("1") ? 1 : 0;
    return size > 1
        && IntStream.range(0, size)
            .allMatch(i -> cells.apply(i).equals(Integer.toString(start + i)));
  }

  private boolean allWhole() {
    return rows.stream()
        .flatMap(row -> row.cells().stream())
        .allMatch(cell -> cell.matches("-?\\d*+"));
  }

  private void dropColumns(int count) {
    rows = rows.stream().map(row -> row.trimmed(count)).toList();
  }
}
