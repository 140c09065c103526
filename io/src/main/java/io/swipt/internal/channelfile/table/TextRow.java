package io.swipt.internal.channelfile.table;

import java.util.List;
import java.util.stream.Stream;

/**
 * The trimmed cells of one line of text.
 *
 * @param line counted from 1
 * @param firstColumn the first cell's column, counted from 1
 * @param comment whether the line is a comment, whose cells follow its mark
 */
record TextRow(int line, int firstColumn, List<String> cells, boolean comment) {
  private static final int MOST_QUOTED = 40;

  /** Returns the cell, which is empty past the end of the line. */
  String cell(int index) {
    return index < cells.size() ? cells.get(index) : "";
  }

  /** Returns the number of cells up to the last that is not empty. */
  int width() {
    int end = cells.size();
    while (end > 0 && cells.get(end - 1).isEmpty()) {
      end--;
    }
    return end;
  }

  boolean isBlank() {
    return width() == 0;
  }

  boolean hasNumber() {
    return !comment && cells.stream().anyMatch(TextNumbers::looksNumeric);
  }

  TextRow dropping(int count) {
    List<String> rest = cells.subList(Math.min(count, cells.size()), cells.size());
    return new TextRow(line, firstColumn + count, rest, comment);
  }

  TextRow asOneCell() {
    return new TextRow(line, firstColumn, List.of(String.join(" ", cells)), comment);
  }

  TextRow afterEmptyCell() {
    return new TextRow(
        line, firstColumn, Stream.concat(Stream.of(""), cells.stream()).toList(), comment);
  }

  String place(int index) {
    return "line " + line + ", column " + (firstColumn + index);
  }

  static String quoted(String text) {
    return "'"
        + (text.length() > MOST_QUOTED ? text.substring(0, MOST_QUOTED) + "..." : text)
        + "'";
  }
}
