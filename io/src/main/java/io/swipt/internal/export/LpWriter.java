package io.swipt.internal.export;

import io.swipt.internal.backend.FlatModel;
import io.swipt.internal.backend.FlatModel.Column;
import io.swipt.internal.backend.FlatModel.Cone;
import io.swipt.internal.backend.FlatModel.Entry;
import io.swipt.internal.backend.FlatModel.Row;
import io.swipt.internal.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Writes a {@link Portable} model in CPLEX's LP format. */
final class LpWriter {
  private static final int LINE_WIDTH = 100;

  private final FlatModel model;
  private final StringBuilder text;

  LpWriter(FlatModel model, StringBuilder text) {
    this.model = model;
    this.text = text;
  }

  void write() {
    text.append("Minimize\n");
    wrap(linear(Portable.OBJECTIVE, objective()));
    text.append("Subject To\n");
    for (Row row : model.rows()) {
      List<String> parts = linear(row.name(), row.entries());
      parts.add(side(row));
      wrap(parts);
    }
    for (Cone cone : model.cones()) {
      wrap(
          List.of(
              cone.name() + ":",
              "[ " + name(cone.root()) + " ^2",
              "- " + name(cone.first()) + " * " + name(cone.second()) + " ]",
              "<= 0"));
    }
    text.append("Bounds\n");
    for (Column column : model.columns()) {
      if (!column.isBinary()) {
        text.append(' ').append(bounds(column)).append('\n');
      }
    }
    section("Binaries", Column::isBinary);
    section("Generals", column -> column.integer() && !column.isBinary());
    text.append("End\n");
  }

  /** Includes the columns that are in no row, as some readers know a column only from a term. */
  private List<Entry> objective() {
    boolean[] inRow = new boolean[model.columns().size()];
    model.rows().forEach(row -> row.entries().forEach(entry -> inRow[entry.column()] = true));
    List<Entry> entries = new ArrayList<>();
    for (int index = 0; index < inRow.length; index++) {
      double cost = model.columns().get(index).cost();
      if (cost != 0 || !inRow[index]) {
        entries.add(new Entry(index, cost));
      }
    }
    return entries.isEmpty() ? List.of(new Entry(0, 0)) : entries;
  }

  private List<String> linear(String label, List<Entry> entries) {
    List<String> parts = new ArrayList<>(List.of(label + ":"));
    for (Entry entry : entries) {
      double size = Math.abs(entry.coefficient());
      String sign = entry.coefficient() < 0 ? "- " : parts.size() > 1 ? "+ " : "";
      parts.add(sign + (size == 1 ? "" : Numbers.exact(size) + " ") + name(entry.column()));
    }
    return parts;
  }

  private static String side(Row row) {
    if (row.lower() == row.upper()) {
      return "= " + Numbers.exact(row.lower());
    }
    return Double.isFinite(row.lower())
        ? ">= " + Numbers.exact(row.lower())
        : "<= " + Numbers.exact(row.upper());
  }

  private static String bounds(Column column) {
    String lower = Numbers.exact(column.lower());
    if (column.lower() == column.upper()) {
      return column.name() + " = " + lower;
    }
    if (Double.isFinite(column.upper())) {
      return lower + " <= " + column.name() + " <= " + Numbers.exact(column.upper());
    }
    return column.name() + (Double.isFinite(column.lower()) ? " >= " + lower : " free");
  }

  private void section(String heading, Predicate<Column> belongs) {
    List<String> names = model.columns().stream().filter(belongs).map(Column::name).toList();
    if (!names.isEmpty()) {
      text.append(heading).append('\n');
      wrap(names);
    }
  }

  private void wrap(List<String> parts) {
    int lineStart = text.length();
    for (String part : parts) {
      if (text.length() > lineStart && text.length() - lineStart + part.length() >= LINE_WIDTH) {
        text.append("\n  ");
        lineStart = text.length() - 2;
      }
      text.append(' ').append(part);
    }
    text.append('\n');
  }

  private String name(int column) {
    return model.columns().get(column).name();
  }
}
