package io.swipt.internal.channelfile.table;

import io.swipt.internal.channelfile.table.Heading.Kind;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One column of some rows.
 *
 * @param index its place in each row, from 0
 */
record Column(List<TextRow> rows, int index, Heading heading) {
  Kind kind() {
    return heading.kind();
  }

  Column as(Kind kind) {
    return new Column(rows, index, heading.as(kind));
  }

  String cell(int row) {
    return rows.get(row).cell(index);
  }

  Stream<String> cells() {
    return rows.stream().map(row -> row.cell(index));
  }

  /** Returns its place in the file, from 1. */
  int number() {
    return rows.get(0).firstColumn() + index;
  }

  boolean isEmpty() {
    return cells().allMatch(String::isEmpty);
  }

  boolean isText() {
    return !isEmpty() && cells().noneMatch(TextNumbers::looksNumeric);
  }

  boolean isWhole() {
    return cells().allMatch(TextNumbers::isWhole);
  }

  boolean rises() {
    return IntStream.range(1, rows.size())
        .allMatch(row -> TextNumbers.roughly(cell(row)) > TextNumbers.roughly(cell(row - 1)));
  }

  boolean looksLikeAnIndex() {
    return isText() || (rows.size() > 2 && (rises() || counts(cells().distinct().toList())));
  }

  /** Returns whether it counts up from 0 or from 1. */
  boolean counts() {
    return rows.size() > 1 ? counts(cells().toList()) : cell(0).equals("0");
  }

  static boolean counts(List<String> cells) {
    int start = !cells.isEmpty() && cells.get(0).equals("1") ? 1 : 0;
    return IntStream.range(0, cells.size())
        .allMatch(i -> cells.get(i).equals(Integer.toString(start + i)));
  }

  @Override
  public String toString() {
    return "column " + number() + (heading.text().isEmpty() ? "" : " (" + heading.quoted() + ")");
  }
}
