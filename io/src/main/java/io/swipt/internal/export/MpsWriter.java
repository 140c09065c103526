package io.swipt.internal.export;

import io.swipt.internal.backend.FlatModel;
import io.swipt.internal.backend.FlatModel.Column;
import io.swipt.internal.backend.FlatModel.Cone;
import io.swipt.internal.backend.FlatModel.Entry;
import io.swipt.internal.backend.FlatModel.Row;
import io.swipt.internal.text.Numbers;
import java.util.ArrayList;
import java.util.List;

/** Writes a {@link Portable} model in free MPS. */
final class MpsWriter {
  private record Cell(String row, double coefficient) {}

  private final FlatModel model;
  private final StringBuilder text;

  MpsWriter(FlatModel model, StringBuilder text) {
    this.model = model;
    this.text = text;
  }

  void write() {
    text.append("NAME          swipt\nROWS\n");
    line("N", Portable.OBJECTIVE);
    model.rows().forEach(row -> line(sense(row), row.name()));
    model.cones().forEach(cone -> line("L", cone.name()));
    text.append("COLUMNS\n");
    columns();
    text.append("RHS\n");
    for (Row row : model.rows()) {
      double side = Double.isFinite(row.lower()) ? row.lower() : row.upper();
      if (side != 0) {
        line("", "RHS", row.name(), Numbers.exact(side));
      }
    }
    text.append("BOUNDS\n");
    model.columns().forEach(this::bounds);
    model.cones().forEach(this::cone);
    text.append("ENDATA\n");
  }

  private static String sense(Row row) {
    if (row.lower() == row.upper()) {
      return "E";
    }
    return Double.isFinite(row.lower()) ? "G" : "L";
  }

  private void columns() {
    List<List<Cell>> cells = new ArrayList<>();
    model.columns().forEach(column -> cells.add(new ArrayList<>()));
    for (Row row : model.rows()) {
      for (Entry entry : row.entries()) {
        cells.get(entry.column()).add(new Cell(row.name(), entry.coefficient()));
      }
    }
    boolean amongIntegers = false;
    for (int index = 0; index < cells.size(); index++) {
      Column column = model.columns().get(index);
      if (column.integer() != amongIntegers) {
        amongIntegers = column.integer();
        marker(amongIntegers);
      }
      if (column.cost() != 0 || cells.get(index).isEmpty()) {
        line("", column.name(), Portable.OBJECTIVE, Numbers.exact(column.cost()));
      }
      for (Cell cell : cells.get(index)) {
        line("", column.name(), cell.row(), Numbers.exact(cell.coefficient()));
      }
    }
    if (amongIntegers) {
      marker(false);
    }
  }

  private void marker(boolean opening) {
    text.append("    MARKER    'MARKER'                 ");
    text.append(opening ? "'INTORG'\n" : "'INTEND'\n");
  }

  /** States both sides, since readers differ in their defaults, above all for integers. */
  private void bounds(Column column) {
    String name = column.name();
    if (column.lower() == column.upper()) {
      line("FX", "BOUND", name, Numbers.exact(column.lower()));
    } else if (Double.isInfinite(column.lower()) && Double.isInfinite(column.upper())) {
      line("FR", "BOUND", name);
    } else {
      side(name, column.lower(), "LO", "MI");
      side(name, column.upper(), "UP", "PL");
    }
  }

  private void side(String name, double value, String finite, String infinite) {
    if (Double.isFinite(value)) {
      line(finite, "BOUND", name, Numbers.exact(value));
    } else {
      line(infinite, "BOUND", name);
    }
  }

  /** The section holds the whole symmetric matrix, so the product is split in halves. */
  private void cone(Cone cone) {
    String first = model.columns().get(cone.first()).name();
    String second = model.columns().get(cone.second()).name();
    String root = model.columns().get(cone.root()).name();
    text.append("QCMATRIX   ").append(cone.name()).append('\n');
    line("", root, root, "1");
    line("", first, second, "-0.5");
    line("", second, first, "-0.5");
  }

  /** Puts short fields in the columns of fixed MPS, as some readers guess the variant by line. */
  private void line(String code, String... fields) {
    text.append(' ').append(code).append(" ".repeat(3 - code.length()));
    for (int index = 0; index < fields.length - 1; index++) {
      text.append(fields[index]).append(" ".repeat(Math.max(2, 10 - fields[index].length())));
    }
    text.append(fields[fields.length - 1]).append('\n');
  }
}
