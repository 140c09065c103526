package io.swipt.internal.export;

import io.swipt.internal.backend.FlatModel;
import io.swipt.internal.backend.FlatModel.Column;
import io.swipt.internal.backend.FlatModel.Cone;
import io.swipt.internal.backend.FlatModel.Entry;
import io.swipt.internal.backend.FlatModel.Row;
import java.util.ArrayList;
import java.util.List;

/**
 * Restates a model in what all readers agree on: legal names, at least one column and row, and no
 * ranged row, empty row or crossed bounds.
 */
final class Portable {
  static final String OBJECTIVE = "objective";
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final List<Entry> NOTHING = List.of(new Entry(0, 0));

  private final Names names = new Names();
  private final List<Column> columns = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();

  private Portable() {}

  static FlatModel of(FlatModel model) {
    return new Portable().restate(model);
  }

  private FlatModel restate(FlatModel model) {
    names.claim(OBJECTIVE);
    List<Row> wanted = new ArrayList<>(model.rows());
    for (Column column : model.columns()) {
      double upper = column.upper();
      if (column.lower() > upper) {
        List<Entry> alone = List.of(new Entry(columns.size(), 1));
        wanted.add(new Row(column.name() + "_upper", alone, -INFINITY, upper));
        upper = column.lower();
      }
      String name = names.claim(column.name());
      columns.add(new Column(name, column.lower(), upper, column.integer(), column.cost()));
    }
    if (columns.isEmpty()) {
      columns.add(new Column(names.claim("unused"), 0, 0, false, 0));
    }
    if (wanted.isEmpty()) {
      wanted.add(new Row("always", NOTHING, 0, INFINITY));
    }
    wanted.forEach(this::add);
    List<Cone> cones = new ArrayList<>();
    for (Cone cone : model.cones()) {
      cones.add(new Cone(names.claim(cone.name()), cone.first(), cone.second(), cone.root()));
    }
    return new FlatModel(columns, rows, cones);
  }

  private void add(Row row) {
    List<Entry> entries = row.entries().isEmpty() ? NOTHING : row.entries();
    if (row.lower() == row.upper() || row.lower() == -INFINITY || row.upper() == INFINITY) {
      rows.add(new Row(names.claim(row.name()), entries, row.lower(), row.upper()));
    } else {
      rows.add(new Row(names.claim(row.name() + "_lower"), entries, row.lower(), INFINITY));
      rows.add(new Row(names.claim(row.name() + "_upper"), entries, -INFINITY, row.upper()));
    }
  }
}
