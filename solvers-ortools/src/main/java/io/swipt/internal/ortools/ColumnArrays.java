package io.swipt.internal.ortools;

import io.swipt.internal.backend.FlatModel;
import io.swipt.internal.backend.FlatModel.Column;
import io.swipt.internal.backend.FlatModel.Entry;
import io.swipt.internal.backend.FlatModel.Row;
import java.util.Arrays;
import java.util.List;

/** A linear model in the compressed-column arrays that the C interfaces of CBC and HiGHS take. */
final class ColumnArrays {
  final double[] costs;
  final double[] lower;
  final double[] upper;
  final int[] integer;
  final double[] rowLower;
  final double[] rowUpper;
  final int[] starts;
  final int[] rows;
  final double[] coefficients;

  ColumnArrays(FlatModel model) {
    List<Column> columns = model.columns();
    costs = columns.stream().mapToDouble(Column::cost).toArray();
    lower = columns.stream().mapToDouble(column -> finite(column.lower())).toArray();
    upper = columns.stream().mapToDouble(column -> finite(column.upper())).toArray();
    integer = columns.stream().mapToInt(column -> column.integer() ? 1 : 0).toArray();
    rowLower = model.rows().stream().mapToDouble(row -> finite(row.lower())).toArray();
    rowUpper = model.rows().stream().mapToDouble(row -> finite(row.upper())).toArray();

    starts = new int[columns.size() + 1];
    for (Row row : model.rows()) {
      row.entries().forEach(entry -> starts[entry.column() + 1]++);
    }
    for (int column = 0; column < columns.size(); column++) {
      starts[column + 1] += starts[column];
    }
    rows = new int[starts[columns.size()]];
    coefficients = new double[rows.length];
    int[] next = Arrays.copyOf(starts, columns.size());
    for (int row = 0; row < model.rows().size(); row++) {
      for (Entry entry : model.rows().get(row).entries()) {
        int place = next[entry.column()]++;
        rows[place] = row;
        coefficients[place] = entry.coefficient();
      }
    }
  }

  private static double finite(double side) {
    return Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, side));
  }
}
