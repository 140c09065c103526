package io.swipt.internal.channelfile;

import io.swipt.InvalidInputException;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the matrix among a text file's titles, column headings and row labels. */
final class TextTable {
  private static final Pattern IMAGINARY_HEADING =
      Pattern.compile("(?i)(?<![a-z])(im|imag|imaginary|phase|angle)(?![a-z])");

  private TextTable() {}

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
    List<TextRow> rows =
        trimmed(
            all.subList(first, all.size()),
            skipColumns.orElse(margin(all.subList(first, all.size()))));
    Optional<TextRow> heading = first == 0 ? Optional.empty() : Optional.of(all.get(first - 1));
    int width = rows.get(0).cells().size();
    heading
        .filter(row -> row.trimmed(rows.get(0).firstColumn() - 1).cells().size() == width)
        .ifPresent(TextTable::refuseParts);
    if (!startKnown && rows.size() > 1 && hasNumberedHeading(rows)) {
      return trimmed(rows.subList(1, rows.size()), 1);
    }
    List<TextRow> unlabelled = skipColumns.isPresent() ? rows : withoutLabels(rows, heading);
    if (!startKnown
        && rows.size() > 1
        && counts(unlabelled.get(0).cells().size(), unlabelled.get(0)::cell)
        && !allWhole(unlabelled)) {
      throw new InvalidInputException(
          "line " + rows.get(0).line() + " could number the columns or be the matrix's first row",
          "write skip_rows = "
              + rows.get(0).line()
              + " to leave it out, or skip_rows = "
              + (rows.get(0).line() - 1)
              + " to keep it");
    }
    return unlabelled;
  }

  /** A row of data with a slip in it must not pass for a title, so most of a title is words. */
  private static boolean isTitle(TextRow row) {
    List<String> filled = row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
    long numbers = filled.stream().filter(TextNumbers::looksNumeric).count();
    boolean labelled = filled.size() == 2 && numbers == 1;
    return numbers == 0
        || (2 * numbers < filled.size() && !labelled && !TextNumbers.looksNumeric(filled.get(0)));
  }

  /** Counts the columns on the left that are empty in every row. */
  private static int margin(List<TextRow> rows) {
    return rows.stream()
        .mapToInt(row -> (int) row.cells().stream().takeWhile(String::isEmpty).count())
        .min()
        .orElse(0);
  }

  /** Recognises what pandas writes by default: an empty corner, numbered columns, row labels. */
  private static boolean hasNumberedHeading(List<TextRow> rows) {
    TextRow top = rows.get(0);
    return top.cell(0).isEmpty() && counts(top.cells().size() - 1, column -> top.cell(column + 1));
  }

  private static List<TextRow> withoutLabels(List<TextRow> rows, Optional<TextRow> heading) {
    if (rows.get(0).cells().size() < 2) {
      return rows;
    }
    if (rows.stream()
            .allMatch(row -> !row.cell(0).isEmpty() && !TextNumbers.looksNumeric(row.cell(0)))
        && (rows.size() > 1 || heading.isPresent())) {
      return trimmed(rows, 1);
    }
    if (heading.isEmpty() || !counts(rows.size(), row -> rows.get(row).cell(0)) || allWhole(rows)) {
      return rows;
    }
    int column = rows.get(0).firstColumn();
    if (heading.get().cell(column - 1).isEmpty()) {
      return trimmed(rows, 1);
    }
    throw new InvalidInputException(
        "column " + column + " could number the rows or be the matrix's first column",
        "write skip_columns = "
            + column
            + " to leave it out, or skip_columns = "
            + (column - 1)
            + " to keep it");
  }

  private static void refuseParts(TextRow heading) {
    if (heading.cells().size() > 1
        && heading.cells().stream().anyMatch(cell -> IMAGINARY_HEADING.matcher(cell).find())) {
      throw new InvalidInputException(
          "the headings in line "
              + heading.line()
              + " suggest that each number is split over two columns",
          "write each entry in one cell, as 1+2i; if the columns are antennas, write skip_rows = "
              + heading.line());
    }
  }

  /** Returns whether two or more cells count up from 0 or from 1. */
  private static boolean counts(int size, IntFunction<String> cells) {
    int start = size > 1 && cells.apply(0).equals("1") ? 1 : 0;
    return size > 1
        && IntStream.range(0, size)
            .allMatch(i -> cells.apply(i).equals(Integer.toString(start + i)));
  }

  private static boolean allWhole(List<TextRow> rows) {
    return rows.stream()
        .flatMap(row -> row.cells().stream())
        .allMatch(cell -> cell.matches("-?\\d*+"));
  }

  private static List<TextRow> trimmed(List<TextRow> rows, int dropped) {
    return rows.stream().map(row -> row.trimmed(dropped)).toList();
  }
}
