package io.swipt.internal.channelfile.table;

import static io.swipt.internal.channelfile.array.Axes.RX;
import static io.swipt.internal.channelfile.array.Axes.TRIAL;
import static io.swipt.internal.channelfile.array.Axes.TX;

import io.swipt.InvalidInputException;
import io.swipt.internal.channelfile.array.NumericArray;
import io.swipt.internal.channelfile.array.Shape;
import io.swipt.internal.channelfile.table.Entries.Entry;
import io.swipt.internal.channelfile.table.Heading.Kind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The array that a text table holds. Its first axes are those of the index columns, or else the
 * rows; its last are those that run across the other columns.
 */
public final class Table {
  private final TableOptions options;
  private final RowAxes rowAxes;
  private final List<String> columnRoles = new ArrayList<>();
  private final List<Integer> columnLengths = new ArrayList<>();
  private final NumericArray array;
  private boolean plain;

  public Table(String text, TableOptions options) throws IOException {
    this.options = options;
    TextTable table = TextTable.find(TextLines.of(text, options), options);
    Columns columns = new Columns(table, options);
    Entries entries = new Entries(columns.values, table.headings(), options);
    rowAxes = new RowAxes(table.rows(), columns.indices);
    List<Entry> across = layOut(entries.all());
    boolean phasesMatter = length(RX) > 1 && length(TX) > 1 && !options.eigenvalues();
    array = inOrder(entries.read(across, phasesMatter), across.size());
  }

  public NumericArray array() {
    return array;
  }

  /** Returns what the axes count, unless the table is a plain matrix or list. */
  public Optional<List<String>> axes() {
    return plain ? Optional.empty() : Optional.of(roles());
  }

  /** Settles the axes, and returns the entries in their order. */
  private List<Entry> layOut(List<Entry> entries) {
    boolean hasRx = rowAxes.roles().contains(RX);
    boolean hasTx = rowAxes.roles().contains(TX);
    Optional<EntryGrid> grid =
        hasRx
                || hasTx
                || options.eigenvalues()
                || (options.hasAxes() && !options.ports().areNamed())
            ? Optional.empty()
            : EntryGrid.of(entries, options.ports());
    if (options.ports().areNamed() && grid.filter(EntryGrid::isOfPorts).isEmpty()) {
      throw new InvalidInputException(
          "its headings name no S-parameters", "leave rx_ports and tx_ports out");
    }
    if (grid.isPresent()) {
      countTrialsIfUnnamed();
      across(RX, grid.get().rows());
      across(TX, grid.get().columns());
      return grid.get().entries();
    }
    if (entries.stream().allMatch(entry -> entry.heading().namesATrial())) {
      if (!hasRx && !hasTx) {
        rowAxes.addOrder(TX);
      }
      across(TRIAL, entries.size());
    } else if (hasRx && hasTx) {
      refuseSeveral(entries);
    } else if (hasRx || hasTx) {
      plain = rowAxes.roles().size() == 1 && options.eigenvalues();
      across(hasRx ? TX : RX, entries.size());
    } else {
      layOutWithoutAntennaIndex(entries);
    }
    return entries;
  }

  private void layOutWithoutAntennaIndex(List<Entry> entries) {
    String stem = entries.get(0).heading().stem();
    boolean alike = entries.stream().allMatch(entry -> entry.heading().stem().equals(stem));
    boolean antennas = alike && stem.matches(".*(rx|tx|ant|element|port|user).*");
    boolean listed = entries.size() > 1 && entries.get(0).heading().kind() == Kind.EIGENVALUE;
    String side = alike && stem.contains("rx") ? RX : TX;
    if (listed || (options.hasAxes() && !rowAxes.roles().isEmpty())) {
      countTrialsIfUnnamed();
    } else if (rowAxes.roles().isEmpty()) {
      plain = true;
      rowAxes.addOrder(side.equals(RX) ? TX : RX);
    } else if (rowAxes.hasRepeats()
        && (antennas || options.eigenvalues() || rowAxes.lengths().get(0) == 1)) {
      rowAxes.addOrder(side.equals(RX) ? TX : RX);
    } else if (!antennas && !options.eigenvalues() && (!alike || isComposite(entries.size()))) {
      throw new InvalidInputException(
          "each row is a trial, but the headings do not say which antennas its "
              + entries.size()
              + " entries join",
          "write axes = [trial, tx] for one receive antenna; or head them h11, h12, h21 and so on; or pick some with variable = \""
              + stem
              + "\"");
    }
    across(side, entries.size());
  }

  /** Where each row is a trial, two may share a coarse time. */
  private void countTrialsIfUnnamed() {
    if (rowAxes.roles().isEmpty() || rowAxes.hasRepeats()) {
      rowAxes.clear();
      rowAxes.addOrder(TRIAL);
    }
  }

  private static boolean isComposite(int count) {
    return IntStream.range(2, count).anyMatch(factor -> count % factor == 0);
  }

  private static void refuseSeveral(List<Entry> entries) {
    if (entries.size() > 1) {
      throw new InvalidInputException(
          "each row is one entry, but "
              + entries.get(0).first()
              + " and "
              + entries.get(1).first()
              + " could both hold it",
          "name the one that does, as in variable = \""
              + entries.get(0).heading().text()
              + "\"; or head two parts re and im");
    }
  }

  private void across(String role, int length) {
    columnRoles.add(role);
    columnLengths.add(length);
  }

  private List<String> roles() {
    return Stream.concat(rowAxes.roles().stream(), columnRoles.stream()).toList();
  }

  private Shape shape() {
    return new Shape(
        Stream.concat(rowAxes.lengths().stream(), columnLengths.stream())
            .map(Long::valueOf)
            .toList());
  }

  private int length(String role) {
    return shape().length(roles(), role);
  }

  private NumericArray inOrder(NumericArray byRow, int width) {
    int[] rows = rowAxes.rowsInOrder();
    IntUnaryOperator stored = index -> rows[index / width] * width + index % width;
    return new NumericArray(
        shape(),
        false,
        index -> byRow.real().applyAsDouble(stored.applyAsInt(index)),
        index -> byRow.imaginary().applyAsDouble(stored.applyAsInt(index)));
  }
}
