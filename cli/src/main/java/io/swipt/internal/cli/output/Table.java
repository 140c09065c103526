package io.swipt.internal.cli.output;

import java.util.ArrayList;
import java.util.List;

/** Indented rows in aligned columns. A row's last cell does not widen its column. */
final class Table {
  private final List<String[]> rows = new ArrayList<>();

  void add(String... cells) {
    rows.add(cells);
  }

  @Override
  public String toString() {
    List<Integer> widths = new ArrayList<>();
    for (String[] row : rows) {
      for (int column = 0; column < row.length - 1; column++) {
        if (column == widths.size()) {
          widths.add(0);
        }
        widths.set(column, Math.max(widths.get(column), row[column].length()));
      }
    }
    StringBuilder text = new StringBuilder();
    for (String[] row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < row.length; column++) {
        int padding = column == row.length - 1 ? 0 : widths.get(column) - row[column].length();
        line.append("  ").append(row[column]).append(" ".repeat(padding));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
