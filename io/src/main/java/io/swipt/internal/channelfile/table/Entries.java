package io.swipt.internal.channelfile.table;

import io.swipt.InvalidInputException;
import io.swipt.internal.channelfile.array.NumericArray;
import io.swipt.internal.channelfile.array.PairFormat;
import io.swipt.internal.channelfile.array.Shape;
import io.swipt.internal.channelfile.table.Heading.Kind;
import io.swipt.internal.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The complex numbers in each row of a table, which take one column each or two. */
final class Entries {
  static final String EIGENVALUES_HINT = "write eigenvalues(file(...))";

  /** Unwrapped radians and small angles in degrees both reach up to about here. */
  private static final double SURELY_DEGREES = 20;

  /**
   * One number of each row.
   *
   * @param second its imaginary part or its phase, if it has a column for that
   */
  record Entry(Column first, @Nullable Column second) {
    Heading heading() {
      return first.heading();
    }
  }

  private final List<Entry> all = new ArrayList<>();
  private final Headings headings;
  private final TableOptions options;

  Entries(List<Column> values, Headings headings, TableOptions options) {
    this.headings = headings;
    this.options = options;
    List<Column> chosen = chosen(values);
    if (chosen.stream().allMatch(column -> column.kind() == Kind.ENTRY)) {
      chosen.forEach(column -> all.add(new Entry(column, null)));
      return;
    }
    // Of columns with one name, the k-th real part goes with the k-th imaginary part.
    Map<String, Integer> seen = new HashMap<>();
    Map<String, Map<Kind, Column>> groups = new LinkedHashMap<>();
    for (Column column : chosen) {
      String entry = column.heading().entry();
      int repeat = seen.merge(entry + "\n" + column.kind(), 1, Integer::sum);
      groups
          .computeIfAbsent(entry + "\n" + repeat, key -> new HashMap<>())
          .put(column.kind(), column);
    }
    groups.values().forEach(group -> all.add(entry(group)));
    refuseMixture();
  }

  List<Entry> all() {
    return all;
  }

  /**
   * Returns the numbers of some entries, with a row for each of the table's.
   *
   * @param phasesMatter false for links with one antenna on a side, whose gain no phase changes
   */
  NumericArray read(List<Entry> entries, boolean phasesMatter) {
    List<Column> columns =
        entries.stream()
            .flatMap(entry -> Stream.of(entry.first, entry.second))
            .filter(Objects::nonNull)
            .toList();
    NumericArray cells = TextNumbers.parse(columns, options.decimalComma());
    int rows = cells.shape().length(0);
    double[] real = new double[rows * entries.size()];
    double[] imaginary = new double[real.length];
    boolean degrees = looksLikeDegrees(columns, cells, phasesMatter);
    for (int k = 0, column = 0;
        k < entries.size();
        column += entries.get(k++).second == null ? 1 : 2) {
      Entry entry = entries.get(k);
      boolean decibels = entry.first.kind() == Kind.DECIBELS;
      if (decibels && entry.second == null && phasesMatter) {
        throw refusal(
            entry.first + " is in dB, and a matrix needs the phases too", "add columns with them");
      }
      PairFormat format =
          entry.first.kind() == Kind.REAL
                  || (entry.second != null && entry.second.kind() == Kind.IMAGINARY)
              ? PairFormat.REAL_IMAGINARY
              : PairFormat.polar(
                  decibels, entry.second == null || isInDegrees(entry.second, degrees));
      for (int row = 0; row < rows; row++) {
        int cell = row * columns.size() + column;
        int at = row * entries.size() + k;
        if (entry.second == null && !decibels) {
          real[at] = cells.real().applyAsDouble(cell);
          imaginary[at] = cells.imaginary().applyAsDouble(cell);
        } else {
          double first = part(cells, cell, entry.first, row);
          double second = entry.second == null ? 0 : part(cells, cell + 1, entry.second, row);
          real[at] = format.real(first, second);
          imaginary[at] = format.imaginary(first, second);
        }
      }
    }
    return NumericArray.byRows(Shape.of(rows, entries.size()), real, imaginary);
  }

  private List<Column> chosen(List<Column> values) {
    List<Column> chosen = values;
    if (options.variable().isPresent()) {
      String name = options.variable().get();
      Heading wanted = Heading.of(name);
      chosen = values.stream().filter(column -> isNamed(column.heading(), wanted)).toList();
      if (chosen.isEmpty()) {
        throw new InvalidInputException(
            "no column of values is headed " + TextRow.quoted(name),
            headings.line() == 0
                ? "leave variable out"
                : Spelling.hint(
                    name, values.stream().map(column -> column.heading().text()).toList()));
      }
    }
    List<Column> eigenvalues =
        chosen.stream().filter(column -> column.kind() == Kind.EIGENVALUE).toList();
    if (!eigenvalues.isEmpty() && !options.eigenvalues()) {
      throw new InvalidInputException(
          eigenvalues.get(0) + " holds eigenvalues, not entries of a matrix", EIGENVALUES_HINT);
    }
    for (Column column : chosen) {
      if (column.heading().has("singular")
          || (options.eigenvalues() && column.heading().has("db"))) {
        throw refusal(
            column + " holds neither entries nor eigenvalues",
            "save the eigenvalues as plain ratios, which are the squared singular values, and "
                + EIGENVALUES_HINT);
      }
    }
    return eigenvalues.isEmpty() ? chosen : eigenvalues;
  }

  private static boolean isNamed(Heading heading, Heading wanted) {
    return heading.text().equals(wanted.text())
        || (wanted.kind() == Kind.ENTRY
            && (wanted.numbers().isEmpty()
                ? heading.stem().equals(wanted.stem())
                : heading.entry().equals(wanted.entry())));
  }

  /** A number that is spelt in several ways is taken in the most exact one. */
  private Entry entry(Map<Kind, Column> group) {
    Column imaginary = group.get(Kind.IMAGINARY);
    Column phase = group.get(Kind.PHASE);
    Column first =
        Stream.of(Kind.REAL, Kind.MAGNITUDE, Kind.DECIBELS, Kind.ENTRY, Kind.EIGENVALUE)
            .map(group::get)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    Column whole = group.get(Kind.ENTRY);
    if (whole != null && (group.size() > 1 && whole.cells().anyMatch(TextNumbers::isComplex))) {
      return new Entry(whole, null);
    }
    if (imaginary != null
        && first != null
        && (first.kind() == Kind.REAL || first.kind() == Kind.ENTRY)) {
      return new Entry(first, imaginary);
    }
    if (first == null || imaginary != null || (phase != null && first.kind() == Kind.REAL)) {
      Column alone = Objects.requireNonNull(imaginary == null ? phase : imaginary);
      throw refusal(
          alone + " holds half of each number, but no column is headed as the other half",
          "head the two alike, as re1 and im1 or mag1 and phase1");
    }
    return new Entry(first, phase);
  }

  /** A column on its own among pairs could be a real entry, or something else. */
  private void refuseMixture() {
    Entry paired = all.stream().filter(entry -> entry.second != null).findFirst().orElse(null);
    for (Entry entry : all) {
      if (paired != null && entry.second == null) {
        throw refusal(
            entry.first + " stands alone, but " + paired.first + " is half of a pair",
            "add its other half, or remove it");
      }
    }
  }

  private static double part(NumericArray cells, int cell, Column column, int row) {
    if (cells.imaginary().applyAsDouble(cell) != 0) {
      throw new InvalidInputException(
          column.rows().get(row).place(column.index())
              + " is complex, under the heading "
              + column.heading().quoted());
    }
    return cells.real().applyAsDouble(cell);
  }

  /** The user's word goes before the heading's, and that before the guess for the whole table. */
  private boolean isInDegrees(Column phase, boolean guess) {
    return options
        .degrees()
        .orElse(
            phase.heading().has("deg|degrees?") || (guess && !phase.heading().has("rad|radians?")));
  }

  /** Judges the phases whose headings give no unit by how far they reach. */
  private boolean looksLikeDegrees(List<Column> columns, NumericArray cells, boolean phasesMatter) {
    double reach = 0;
    boolean whole = true;
    for (int k = 0; k < columns.size(); k++) {
      Column column = columns.get(k);
      if (column.kind() == Kind.PHASE && !column.heading().has("deg|degrees?|rad|radians?")) {
        whole &= column.isWhole();
        for (int row = 0; row < column.rows().size(); row++) {
          reach = Math.max(reach, Math.abs(cells.real().applyAsDouble(row * columns.size() + k)));
        }
      }
    }
    boolean radians = reach < 6.3 && (reach == 0 || !whole);
    if (phasesMatter
        && options.degrees().isEmpty()
        && !radians
        && (reach < SURELY_DEGREES || reach > 360)) {
      throw new InvalidInputException(
          "the phases could be in degrees or in radians",
          "write phase = degrees or phase = radians");
    }
    return !radians;
  }

  private InvalidInputException refusal(String cause, String hint) {
    return new InvalidInputException(cause, hint + "; or " + headings.howToIgnore());
  }
}
