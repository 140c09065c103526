package io.swipt.internal.channelfile.table;

import static io.swipt.internal.channelfile.array.Axes.RX;
import static io.swipt.internal.channelfile.array.Axes.TRIAL;
import static io.swipt.internal.channelfile.array.Axes.TX;

import io.swipt.InvalidInputException;
import io.swipt.internal.channelfile.table.Heading.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The axes that a table's index columns span, and where on them each row lies. */
final class RowAxes {
  /** An axis, and each row's key on it. */
  private record Axis(String role, String name, List<String> keyOfRow, List<String> keys) {}

  private final List<TextRow> rows;
  private final List<Axis> axes = new ArrayList<>();

  /** Trials keep the order of the file. Numbered antennas are sorted. */
  RowAxes(List<TextRow> rows, List<Column> indices) {
    this.rows = rows;
    Map<String, List<Column>> byRole = new LinkedHashMap<>();
    List.of(TRIAL, RX, TX).forEach(role -> byRole.put(role, new ArrayList<>()));
    indices.forEach(
        column -> Objects.requireNonNull(byRole.get(role(column, indices))).add(column));
    byRole.forEach(
        (role, columns) -> {
          if (!columns.isEmpty()) {
            add(role, columns);
          }
        });
  }

  private static String role(Column column, List<Column> indices) {
    boolean hasRx = indices.stream().anyMatch(other -> other.kind() == Kind.RX);
    boolean hasTx = indices.stream().anyMatch(other -> other.kind() == Kind.TX);
    boolean hasUser = indices.stream().anyMatch(other -> other.kind() == Kind.USER);
    boolean hasAntenna = indices.stream().anyMatch(other -> other.kind() == Kind.ANTENNA);
    return switch (column.kind()) {
      case RX -> RX;
      case TX -> TX;
      case USER -> hasRx || (hasTx && hasAntenna) ? TRIAL : RX;
      case ANTENNA -> !hasTx && (hasRx || hasUser) ? TX : RX;
      default -> TRIAL;
    };
  }

  private void add(String role, List<Column> columns) {
    for (Column column : columns) {
      for (TextRow row : rows) {
        if (row.cell(column.index()).isEmpty()) {
          throw new InvalidInputException(
              row.place(column.index()) + " is empty",
              "give every row its " + column.heading().quoted());
        }
      }
    }
    List<String> keyOfRow =
        IntStream.range(0, rows.size())
            .mapToObj(
                row ->
                    columns.stream()
                        .map(column -> key(column.cell(row)))
                        .collect(Collectors.joining(" ")))
            .toList();
    List<String> keys = new ArrayList<>(keyOfRow.stream().distinct().toList());
    if (!role.equals(TRIAL) && keys.stream().allMatch(key -> key.matches("\\d{1,9}"))) {
      keys.sort(Comparator.comparing(Integer::valueOf));
    }
    String name =
        columns.stream()
            .map(column -> column.heading().text())
            .collect(Collectors.joining(" and "));
    axes.add(new Axis(role, name.isEmpty() ? role : name, keyOfRow, keys));
  }

  /** NumPy writes the index 1 as 1.000e+00. */
  private static String key(String cell) {
    return !TextNumbers.isDigits(cell) && TextNumbers.isWhole(cell)
        ? Long.toString((long) TextNumbers.roughly(cell))
        : cell;
  }

  /** Adds an axis along which the rows that share all their keys follow each other. */
  void addOrder(String role) {
    Map<List<String>, Integer> seen = new HashMap<>();
    List<String> keyOfRow = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      keyOfRow.add(Integer.toString(seen.merge(keysOf(row), 1, Integer::sum)));
    }
    axes.add(new Axis(role, "row", keyOfRow, keyOfRow.stream().distinct().toList()));
  }

  void clear() {
    axes.clear();
  }

  boolean hasRepeats() {
    return IntStream.range(0, rows.size()).mapToObj(this::keysOf).distinct().count() < rows.size();
  }

  List<String> roles() {
    return axes.stream().map(Axis::role).toList();
  }

  List<Integer> lengths() {
    return axes.stream().map(axis -> axis.keys().size()).toList();
  }

  /** Returns the row at each point of the axes, of which the last changes fastest. */
  int[] rowsInOrder() {
    Map<List<String>, Integer> rowAt = new HashMap<>();
    for (int row = 0; row < rows.size(); row++) {
      Integer earlier = rowAt.put(keysOf(row), row);
      if (earlier != null) {
        throw new InvalidInputException(
            "lines "
                + rows.get(earlier).line()
                + " and "
                + rows.get(row).line()
                + " both have "
                + describe(keysOf(row)),
            "add a column that tells them apart, headed rx, tx or trial");
      }
    }
    // One point more than there are rows is enough to meet a gap, however large the grid.
    double points = lengths().stream().mapToDouble(length -> length).reduce(1, (a, b) -> a * b);
    int[] order = new int[(int) Math.min(points, rows.size() + 1)];
    for (int point = 0; point < order.length; point++) {
      List<String> keys = new ArrayList<>();
      for (int axis = axes.size() - 1, rest = point; axis >= 0; axis--) {
        List<String> all = axes.get(axis).keys();
        keys.add(0, all.get(rest % all.size()));
        rest /= all.size();
      }
      Integer row = rowAt.get(keys);
      if (row == null) {
        throw new InvalidInputException(
            "no line has " + describe(keys), "add it, with 0 if that is meant");
      }
      order[point] = row;
    }
    return order;
  }

  private List<String> keysOf(int row) {
    return axes.stream().map(axis -> axis.keyOfRow().get(row)).toList();
  }

  private String describe(List<String> keys) {
    StringJoiner text = new StringJoiner(", ");
    for (int axis = 0; axis < axes.size(); axis++) {
      text.add(axes.get(axis).name() + " " + TextRow.quoted(keys.get(axis)));
    }
    return text.toString();
  }
}
