package io.swipt.internal.channelfile.table;

import io.swipt.InvalidInputException;
import io.swipt.internal.channelfile.table.Heading.Kind;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Stops at rows and columns that are indices by their looks, though no heading says so. A table of
 * whole numbers alone is spared, as a small matrix written by hand often looks like that.
 */
record UnnamedIndices(TextTable table, List<Column> values) {
  /** A first column that rises and is this much larger than all else is no antenna. */
  private static final double OUT_OF_SCALE = 1e6;

  void refuseIndexColumns() {
    Column first = values.get(0);
    boolean headed = table.headings().line() > 0 && !table.headings().commented();
    if (isWhole(values) || first.kind() != Kind.ENTRY) {
      return;
    }
    if (values.size() > 2 && spanAGrid(first, values.get(1))) {
      throw new InvalidInputException(
          "columns "
              + first.number()
              + " and "
              + values.get(1).number()
              + " could number the antennas or be the matrix's first columns",
          "head them rx and tx, or write skip_columns = " + (first.number() - 1) + " to keep them");
    }
    if ((headed && table.rows().size() > 1 && first.counts()) || isOutOfScale(first)) {
      throw couldNumberTheRows(first);
    }
  }

  private static boolean spanAGrid(Column first, Column second) {
    if (!first.isWhole() || !second.isWhole()) {
      return false;
    }
    int rows = first.rows().size();
    long firsts = first.cells().distinct().count();
    long seconds = second.cells().distinct().count();
    long pairs =
        IntStream.range(0, rows)
            .mapToObj(row -> first.cell(row) + " " + second.cell(row))
            .distinct()
            .count();
    return Math.min(firsts, seconds) > 1
        && pairs == rows
        && firsts * seconds == rows
        && Column.counts(first.cells().distinct().toList())
        && Column.counts(second.cells().distinct().toList());
  }

  private boolean isOutOfScale(Column first) {
    double lowest = TextNumbers.roughly(first.cell(0));
    return lowest >= OUT_OF_SCALE
        && table.rows().size() > 1
        && first.rises()
        && values.stream()
            .skip(1)
            .flatMap(Column::cells)
            .noneMatch(cell -> OUT_OF_SCALE * Math.abs(TextNumbers.roughly(cell)) >= lowest);
  }

  void refuseCountingRow() {
    TextRow top = table.rows().get(0);
    List<String> cells = values.stream().map(column -> column.cell(0)).toList();
    if (table.rows().size() > 1 && cells.size() > 1 && Column.counts(cells) && !isWhole(values)) {
      throw new InvalidInputException(
          "line " + top.line() + " could number the columns or be the matrix's first row",
          "write skip_rows = "
              + top.line()
              + " to leave it out, or skip_rows = "
              + (top.line() - 1)
              + " to keep it");
    }
  }

  private static boolean isWhole(List<Column> columns) {
    return columns.stream().allMatch(Column::isWhole);
  }

  static InvalidInputException couldNumberTheRows(Column column) {
    return new InvalidInputException(
        "column " + column.number() + " could number the rows or be the matrix's first column",
        "write skip_columns = "
            + column.number()
            + " to leave it out, or skip_columns = "
            + (column.number() - 1)
            + " to keep it; if each row is a trial, head it trial");
  }
}
