package io.swipt.internal.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberInput;
import io.swipt.Status;
import io.swipt.StopReason;
import io.swipt.internal.study.Measured;
import io.swipt.internal.study.Outline;
import io.swipt.internal.study.Row;
import io.swipt.internal.study.Sweep;
import io.swipt.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Writes and reads the lines of trials.csv. Cells that repeat are quoted once, beforehand. */
@SuppressWarnings("EnumOrdinal") // The ordinals index lists made from the same enums.
final class RowFormat {
  private static final List<String> STATUSES = words(Status.values());
  private static final List<String> STOP_REASONS = words(StopReason.values());
  private static final int TYPICAL_LINE_LENGTH = 160;

  /** Starts the note of a row whose proof or solution clashes with another. */
  private static final String CONTRADICTION = "contradiction: ";

  private final List<String> columns = new ArrayList<>();

  private final List<String> quotedPoints;
  private final List<String> quotedStrategies;

  /** How many figures stand before the stop reason and the note. */
  private final int leading;

  private final int figureCount;

  RowFormat(Outline outline) {
    outline.sweeps().stream().map(Sweep::name).map(Cells::text).forEach(columns::add);
    columns.addAll(outline.columns().trials(outline.sweeps()));
    leading = outline.layout().leading().size();
    figureCount = outline.layout().metrics().size();
    quotedPoints =
        IntStream.range(0, outline.pointCount())
            .mapToObj(point -> Cells.swept(outline.values(point)))
            .map(cells -> cells.isEmpty() ? "" : quoted(cells) + ",")
            .toList();
    quotedStrategies =
        outline.strategies().stream().map(label -> quoted(List.of(Cells.text(label)))).toList();
  }

  boolean writesAs(RowFormat other) {
    return columns.equals(other.columns)
        && quotedPoints.equals(other.quotedPoints)
        && quotedStrategies.equals(other.quotedStrategies);
  }

  byte[] header() {
    return Cells.lines(List.of(columns)).getBytes(UTF_8);
  }

  byte[] encode(List<Row> rows) {
    StringBuilder text = new StringBuilder(rows.size() * TYPICAL_LINE_LENGTH);
    for (Row row : rows) {
      text.append(quotedPoints.get(row.point())).append(row.trial()).append(',');
      text.append(quotedStrategies.get(row.strategy())).append(',');
      Measured measured = row.measured();
      text.append(STATUSES.get(measured.status().ordinal())).append(',');
      double[] figures = measured.figures();
      for (int figure = 0; figure < leading; figure++) {
        text.append(Cells.number(figures[figure])).append(',');
      }
      text.append(STOP_REASONS.get(measured.stopReason().ordinal())).append(',');
      if (!measured.note().isEmpty()) {
        text.append(
            quoted(
                List.of(
                    Cells.text((measured.contradicted() ? CONTRADICTION : "") + measured.note()))));
      }
      for (int figure = leading; figure < figures.length; figure++) {
        text.append(',').append(Cells.number(figures[figure]));
      }
      text.append('\n');
    }
    return text.toString().getBytes(UTF_8);
  }

  /**
   * Reads the row that must stand at this index among all the experiment's rows. Only its note can
   * be quoted in a way that is not known beforehand, so it is read without a CSV parser, which is
   * slower.
   *
   * @throws IllegalArgumentException if the line is another row, or none
   */
  Row decode(String line, long index) {
    int strategy = (int) (index % quotedStrategies.size());
    long job = index / quotedStrategies.size();
    int point = (int) (job % quotedPoints.size());
    long trial = job / quotedPoints.size() + 1;
    Cursor cells = new Cursor(line);
    if (!(cells.skip(quotedPoints.get(point))
        && cells.skip(Long.toString(trial))
        && cells.skip(",")
        && cells.skip(quotedStrategies.get(strategy))
        && cells.skip(","))) {
      throw new IllegalArgumentException("another row belongs there");
    }
    Status status = Status.values()[position(cells.next(), STATUSES)];
    double[] figures = new double[figureCount];
    for (int figure = 0; figure < leading; figure++) {
      figures[figure] = number(cells.next());
    }
    StopReason stopReason = StopReason.values()[position(cells.next(), STOP_REASONS)];
    for (int figure = figureCount - 1; figure >= leading; figure--) {
      figures[figure] = number(cells.last());
    }
    String note = cells.rest();
    boolean contradicted = note.startsWith(CONTRADICTION);
    return new Row(
        trial,
        point,
        strategy,
        new Measured(
            status,
            figures,
            stopReason,
            note.substring(contradicted ? CONTRADICTION.length() : 0),
            contradicted));
  }

  /** The cells of a line that are not yet read. */
  private static final class Cursor {
    private final String line;
    private int start;
    private int end;

    Cursor(String line) {
      this.line = line;
      end = line.length();
    }

    boolean skip(String expected) {
      boolean found = line.startsWith(expected, start);
      start += expected.length();
      return found;
    }

    String next() {
      int comma = checked(line.indexOf(',', start));
      String cell = line.substring(start, comma);
      start = comma + 1;
      return cell;
    }

    String last() {
      int comma = checked(line.lastIndexOf(',', end - 1));
      String cell = line.substring(comma + 1, end);
      end = comma;
      return cell;
    }

    private int checked(int comma) {
      if (comma < start) {
        throw new IllegalArgumentException("it has too few cells");
      }
      return comma;
    }

    /** Returns the one cell that is left. */
    String rest() {
      String cell = line.substring(start, end);
      if (cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"")) {
        return cell.substring(1, cell.length() - 1).replace("\"\"", "\"");
      } else if (cell.indexOf(',') >= 0) {
        throw new IllegalArgumentException("it has too many cells");
      }
      return cell;
    }
  }

  private static double number(String cell) {
    try {
      return switch (cell) {
        case "" -> Double.NaN;
        case "inf" -> Double.POSITIVE_INFINITY;
        case "-inf" -> Double.NEGATIVE_INFINITY;
        default -> NumberInput.parseDouble(cell, true);
      };
    } catch (NumberFormatException notNumber) {
      throw new IllegalArgumentException("'" + cell + "' is not a number", notNumber);
    }
  }

  private static int position(String cell, List<String> words) {
    int position = words.indexOf(cell);
    if (position < 0) {
      throw new IllegalArgumentException("'" + cell + "' is none of " + String.join(", ", words));
    }
    return position;
  }

  private static String quoted(List<String> cells) {
    String line = Cells.lines(List.of(cells));
    return line.substring(0, line.length() - 1);
  }

  private static List<String> words(Enum<?>[] constants) {
    return Arrays.stream(constants).map(Spelling::word).toList();
  }
}
