package io.swipt.internal.channelfile.table;

import io.swipt.InvalidInputException;
import io.swipt.internal.channelfile.array.Ports;
import io.swipt.internal.channelfile.table.Entries.Entry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The matrix in each row of a table whose headings give both antennas: h12, H_1_2, rx1_tx2 or S21.
 *
 * @param entries row by row
 */
record EntryGrid(int rows, int columns, List<Entry> entries) {
  private record Position(int rx, int tx) {}

  static Optional<EntryGrid> of(List<Entry> entries, Ports ports) {
    Map<Position, Entry> placed = new HashMap<>();
    String stem = entries.get(0).heading().stem();
    for (Entry entry : entries) {
      Optional<Position> position = position(entry.heading());
      if (position.isEmpty()
          || !entry.heading().stem().equals(stem)
          || placed.put(position.get(), entry) != null) {
        return Optional.empty();
      }
    }
    List<Integer> rx = placed.keySet().stream().map(Position::rx).distinct().sorted().toList();
    List<Integer> tx = placed.keySet().stream().map(Position::tx).distinct().sorted().toList();
    if (stem.equals("s") && (ports.areNamed() || rx.stream().anyMatch(tx::contains))) {
      Ports.Link link = ports.through(Math.max(rx.get(rx.size() - 1), tx.get(tx.size() - 1)));
      return Optional.of(between(link.rx(), link.tx(), placed));
    }
    boolean whole = (long) rx.size() * tx.size() == placed.size();
    return whole && (stem.equals("s") || Math.min(rx.size(), tx.size()) > 1)
        ? Optional.of(between(rx, tx, placed))
        : Optional.empty();
  }

  boolean isOfPorts() {
    return entries.get(0).heading().stem().equals("s");
  }

  private static Optional<Position> position(Heading heading) {
    List<String> numbers = heading.numbers();
    String stem = heading.stem();
    if (numbers.size() == 1 && numbers.get(0).length() == 2 && stem.matches("[ghs]|csi")) {
      numbers = List.of(numbers.get(0).substring(0, 1), numbers.get(0).substring(1));
    }
    // pandas renames a repeated heading h1 to h1.1, which is no second antenna.
    if (numbers.size() != 2 || heading.text().matches(".*\\d\\.\\d++") || heading.namesATrial()) {
      return Optional.empty();
    }
    int first = stem.matches(".*tx.*rx.*") ? 1 : 0;
    return Optional.of(
        new Position(
            Integer.parseInt(numbers.get(first)), Integer.parseInt(numbers.get(1 - first))));
  }

  private static EntryGrid between(
      List<Integer> rx, List<Integer> tx, Map<Position, Entry> placed) {
    List<Entry> entries = new ArrayList<>();
    for (int to : rx) {
      for (int from : tx) {
        Entry entry = placed.get(new Position(to, from));
        if (entry == null) {
          throw new InvalidInputException(
              "no column holds S(" + to + ", " + from + ")",
              "name the link's ports with rx_ports and tx_ports");
        }
        entries.add(entry);
      }
    }
    return new EntryGrid(rx.size(), tx.size(), entries);
  }
}
