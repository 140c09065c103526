package io.swipt.internal.channelfile.table;

import io.swipt.Channel;
import io.swipt.InvalidInputException;
import io.swipt.internal.channelfile.table.Heading.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Sorts a table's columns into those that index the rows and those with values, and drops the rest.
 */
final class Columns {
  /** A matrix has no more rows, so later labels tell nothing new. */
  private static final int LABELS_READ = Channel.MAX_ANTENNAS + 1;

  private static final String AMOUNT = "(?i)[-+]?[\\d.,]++(e[-+]?\\d++)? *+";
  private static final Pattern MEASURE = Pattern.compile(AMOUNT + "(dbm?|m?v|deg|rad|°)");
  private static final Pattern FREQUENCY = Pattern.compile(AMOUNT + "[kmg]?hz");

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
    boolean picked =
        options.skipColumns().isPresent()
            || options.variable().isPresent()
            || values.stream().anyMatch(column -> column.kind() == Kind.EIGENVALUE);
    if (indices.isEmpty() && !picked && values.size() > 1) {
      new UnnamedIndices(table, values).refuseIndexColumns();
    }
    if (options.skipRows().isEmpty() && table.headings().line() == 0) {
      new UnnamedIndices(table, values).refuseCountingRow();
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
        throw UnnamedIndices.couldNumberTheRows(column);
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
        throw UnnamedIndices.couldNumberTheRows(column);
      }
    } else if (labels || column.kind() == Kind.TRIAL) {
      indices.add(column);
    } else {
      throw new InvalidInputException(
          column + " should number antennas, but not all of its cells are whole numbers",
          "if it holds entries, " + table.headings().howToIgnore());
    }
  }

  /** Words in any other column are a slip among the numbers, which is reported. */
  private boolean isLabelOrRemark(Column column, boolean first, boolean last) {
    if (column.cells().anyMatch(cell -> MEASURE.matcher(cell).matches())) {
      return false;
    }
    boolean named = !column.heading().text().isEmpty();
    if (table.rows().size() > 1) {
      return first || last || named;
    }
    return first ? table.headings().line() > 0 : named;
  }

  private void addText(Column column, boolean first) {
    if (column.cells().allMatch(cell -> FREQUENCY.matcher(cell).matches())) {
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
          "label it Total, or write skip_columns = " + column.number() + " to keep it");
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
}
