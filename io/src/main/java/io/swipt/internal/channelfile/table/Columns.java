package io.swipt.internal.channelfile.table;

import io.swipt.Channel;
import io.swipt.InvalidInputException;
import io.swipt.internal.channelfile.table.Heading.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Sorts a table's columns into those that index the rows and those with values. Others go. */
final class Columns {
  /** A first column that rises and is this much larger than all else is no antenna. */
  private static final double OUT_OF_SCALE = 1e6;

  /** A matrix has no more rows, so later labels tell nothing new. */
  private static final int LABELS_READ = Channel.MAX_ANTENNAS + 1;

  private static final String WITH_UNIT = "[-+]?[\\d.,]++(e[-+]?\\d++)? *+";

  final List<Column> indices = new ArrayList<>();
  final List<Column> values = new ArrayList<>();

  private final TextTable table;
  private final TableOptions options;
  private final List<Column> asides = new ArrayList<>();

  Columns(TextTable table, TableOptions options) {
    this.table = table;
    this.options = options;
    List<Column> all = table.columns();
    for (Column column : all) {
      sort(column, column.index() == all.size() - 1);
    }
    if (values.isEmpty()) {
      List<Column> named = asides.isEmpty() ? indices : asides;
      throw named.isEmpty()
          ? new InvalidInputException("it has no row of numbers")
          : new InvalidInputException(
              "by the headings, no column holds entries of the channel, not even "
                  + named.get(named.size() - 1),
              "if the columns are antennas, " + table.headings().howToIgnore());
    }
    refuseRaggedRows();
    if (indices.isEmpty() && options.skipColumns().isEmpty() && values.size() > 1) {
      refuseUnnamedIndices();
    }
    if (options.skipRows().isEmpty() && table.headings().line() == 0) {
      refuseCountingRow();
    }
  }

  private void sort(Column column, boolean last) {
    boolean keepsAll = options.skipColumns().orElse(-1) == 0;
    boolean first = values.isEmpty();
    boolean headed = table.headings().line() > 0;
    if (column.isEmpty()) {
      skipEmpty(column, first || last || headed);
    } else if (column.kind() == Kind.ASIDE) {
      asides.add(column);
    } else if (column.kind().isIndex() && !keepsAll) {
      addIndex(column);
    } else if (column.isText() && isLabelOrRemark(column, first, last)) {
      addText(column, first);
    } else if (first
        && indices.isEmpty()
        && headed
        && !keepsAll
        && column.heading().text().isEmpty()) {
      if (!column.counts()) {
        throw couldNumberTheRows(column);
      }
    } else {
      values.add(column.kind().isIndex() ? column.as(Kind.ENTRY) : column);
    }
  }

  private void skipEmpty(Column column, boolean mayBeMargin) {
    if (column.heading().text().isEmpty() && !mayBeMargin) {
      values.add(column); // Reading its cells then says which is empty.
    } else if (!column.heading().text().isEmpty()
        && column.kind() != Kind.ASIDE
        && !column.kind().isIndex()
        && !table.headings().commented()) {
      throw new InvalidInputException(
          "column "
              + column.number()
              + " has the heading "
              + column.heading().quoted()
              + " but no values",
          "fill it, or " + table.headings().howToIgnore());
    }
  }

  private void addIndex(Column column) {
    boolean labels =
        column.isText()
            || column.cells().allMatch(cell -> cell.isEmpty() || TextNumbers.isWhole(cell));
    if (column.kind() == Kind.ROW_NUMBER) {
      if (!labels && !column.heading().text().equals(Heading.LABEL)) {
        throw couldNumberTheRows(column);
      }
    } else if (labels || column.kind() == Kind.TRIAL) {
      indices.add(column);
    } else {
      throw new InvalidInputException(
          column + " should number antennas, but not all of its cells are whole numbers",
          "if it holds entries, " + table.headings().howToIgnore());
    }
  }

  /** Elsewhere, words are a slip among the numbers. */
  private boolean isLabelOrRemark(Column column, boolean first, boolean last) {
    boolean headed = !column.heading().text().isEmpty();
    return column
            .cells()
            .noneMatch(cell -> cell.matches("(?i)" + WITH_UNIT + "(dbm?|m?v|deg|rad|°)"))
        && (table.rows().size() > 1
            ? first || last || headed
            : first && table.headings().line() > 0 || headed && !first);
  }

  private void addText(Column column, boolean first) {
    if (column.cells().allMatch(cell -> cell.matches("(?i)" + WITH_UNIT + "[kmg]?hz"))) {
      indices.add(column.as(Kind.TRIAL));
      return;
    }
    if (!first) {
      return;
    }
    List<Heading> labels = column.cells().limit(LABELS_READ).map(Heading::of).toList();
    boolean halves = labels.stream().anyMatch(label -> label.kind().isFirstHalf());
    for (int row = 0; row < labels.size(); row++) {
      refuseOtherThanAntenna(labels.get(row), table.rows().get(row), halves);
    }
    TextRow last = table.rows().get(table.rows().size() - 1);
    if (last.cell(column.index()).isEmpty()) {
      throw new InvalidInputException(
          "line " + last.line() + " has no label, so it could be an antenna or the totals",
          "label it, as Total if it holds those");
    }
    if (labels.stream().allMatch(Heading::namesATrial)) {
      indices.add(column.as(Kind.TRIAL));
    }
  }

  private void refuseOtherThanAntenna(Heading label, TextRow row, boolean halves) {
    boolean eigenvalue = label.kind() == Kind.EIGENVALUE && !options.eigenvalues();
    if (eigenvalue || label.kind() == Kind.TRIAL || (halves && label.kind().isSecondHalf())) {
      throw new InvalidInputException(
          "the label " + label.quoted() + " shows that line " + row.line() + " is not an antenna",
          eigenvalue
              ? Entries.EIGENVALUES_HINT
              : "turn the table, so that such labels head columns");
    }
  }

  private void refuseRaggedRows() {
    int end = values.get(values.size() - 1).index() + 1;
    TextRow top = table.rows().get(0);
    for (TextRow row : table.rows()) {
      int width = Math.min(end, row.width());
      int topWidth = Math.min(end, top.width());
      if (width != topWidth && (row.cells().size() < end || top.cells().size() < end)) {
        throw new InvalidInputException(
            "line "
                + row.line()
                + " has "
                + width
                + " entries, but line "
                + top.line()
                + " has "
                + topWidth,
            "give every row the same length, and start any other line with #");
      }
    }
  }

  /** Refuses first columns that are indices by their looks, though no heading says so. */
  private void refuseUnnamedIndices() {
    Column first = values.get(0);
    boolean headed = table.headings().line() > 0 && !table.headings().commented();
    if (isWhole(values)
        || first.kind() != Kind.ENTRY
        || options.eigenvalues() && first.kind() == Kind.EIGENVALUE) {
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
    if ((headed && table.rows().size() > 1 && first.counts() && !options.eigenvalues())
        || isOutOfScale(first)) {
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

  private void refuseCountingRow() {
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

  private static InvalidInputException couldNumberTheRows(Column column) {
    return new InvalidInputException(
        "column " + column.number() + " could number the rows or be the matrix's first column",
        "write skip_columns = "
            + column.number()
            + " to leave it out, or skip_columns = "
            + (column.number() - 1)
            + " to keep it; if each row is a trial, head it trial");
  }
}
