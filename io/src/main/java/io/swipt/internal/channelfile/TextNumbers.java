package io.swipt.internal.channelfile;

import io.swipt.InvalidInputException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads cells such as {@code 1.5}, {@code 1,5}, {@code 1+2i} and {@code (1e-3-2j)}. */
final class TextNumbers {
  private static final String SIZE = "(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eEdD][+-]?+\\d++)?+";
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?:(?<real>[+-]?+"
              + SIZE
              + ")(?= *+[+-]|$))? *+"
              + "(?:(?<sign>\\+?+-|\\+|) *+(?<size>"
              + SIZE
              + ")?\\*?(?<unit>[ijIJ]|im))?");

  private static final Pattern MISSING =
      Pattern.compile("(?i)(?<![a-z])(nan|inf|infinity|n/a|na|null)[ij]?(?![a-z])");
  private static final Pattern LIKE_NUMBER =
      Pattern.compile("[(\\[]?+[+-]?+[.,]?+\\d[^ :/]*+(?: *+[+-] *+[^ ]++)?");
  private static final Pattern DATE = Pattern.compile("\\d{1,4}+[-.]\\d{1,2}+[-.]\\d{1,4}+");
  private static final Pattern ALL_NUMERIC = Pattern.compile("[\\s\\d.,;|\"()eEijIJ+-]*+");
  private static final Pattern THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

  /** With both marks in it, or spaces, a number shows which one groups its thousands. */
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([,. ])\\d{3}(?:\\1\\d{3})*+(?!\\1)[.,]\\d++");

  private TextNumbers() {}

  /** Returns whether a cell is a number, or was probably meant as one. */
  static boolean looksNumeric(String cell) {
    return (LIKE_NUMBER.matcher(cell).matches() && !DATE.matcher(cell).matches())
        || cell.matches("[+-]?[ij]|#\\S++")
        || MISSING.matcher(cell.replaceFirst("^[(+-]++", "")).lookingAt();
  }

  static boolean isAllNumeric(String line) {
    return ALL_NUMERIC.matcher(line).matches();
  }

  static NumericArray parse(List<TextRow> rows, Optional<Boolean> decimalComma) {
    TextRow top = rows.get(0);
    int width = top.cells().size();
    for (TextRow row : rows) {
      if (row.cells().size() != width) {
        throw new InvalidInputException(
            "line "
                + row.line()
                + " has "
                + row.cells().size()
                + " entries, but line "
                + top.line()
                + " has "
                + width,
            "give every row the same length, and start any other line with #");
      }
    }
    boolean comma = decimalComma.orElseGet(() -> usesDecimalComma(rows));
    double[] real = new double[rows.size() * width];
    double[] imaginary = new double[real.length];
    for (int index = 0; index < real.length; index++) {
      Matcher number = match(rows.get(index / width), index % width, comma);
      real[index] = value(number.group("real"), 0);
      if (number.group("unit") != null) {
        imaginary[index] =
            (number.group("sign").endsWith("-") ? -1 : 1) * value(number.group("size"), 1);
      }
    }
    return new NumericArray(Shape.of(rows.size(), width), false, i -> real[i], i -> imaginary[i]);
  }

  private static boolean usesDecimalComma(List<TextRow> rows) {
    List<String> withComma =
        rows.stream()
            .flatMap(row -> row.cells().stream())
            .map(TextNumbers::ungrouped)
            .filter(cell -> cell.contains(","))
            .toList();
    if (!withComma.isEmpty() && withComma.stream().allMatch(THOUSANDS.asMatchPredicate())) {
      throw new InvalidInputException(
          "the comma in " + TextRow.quoted(withComma.get(0)) + " could mark decimals or thousands",
          "write decimal = comma, or save the file without thousands separators");
    }
    return !withComma.isEmpty();
  }

  private static Matcher match(TextRow row, int column, boolean comma) {
    String cell = ungrouped(row.cell(column));
    String bare =
        cell.startsWith("(") && cell.endsWith(")")
            ? cell.substring(1, cell.length() - 1).strip()
            : cell;
    Matcher number = NUMBER.matcher(comma ? bare.replace(',', '.') : bare);
    boolean mixed = comma && cell.contains(".");
    if (!bare.isEmpty() && !mixed && number.matches()) {
      if (!bare.equals(cell) && number.group("unit") == null) {
        throw new InvalidInputException(
            row.place(column)
                + " holds "
                + TextRow.quoted(cell)
                + ", whose brackets could mean several things",
            "write a negative number as -1.5 and a complex one as 1+2i");
      }
      return number;
    }
    if (cell.isEmpty()) {
      throw new InvalidInputException(row.place(column) + " is empty", "write 0 if that is meant");
    }
    String found = row.place(column) + " holds " + TextRow.quoted(cell);
    if (MISSING.matcher(cell).find()) {
      throw new InvalidInputException(found + ", and a channel cannot hold NaN or infinity");
    }
    throw mixed
        ? new InvalidInputException(
            found + ", but the file uses decimal commas",
            "use one decimal mark throughout, and no thousands separators")
        : new InvalidInputException(
            found + ", which is not a number", "write numbers as 1.5, -2e-3 or 1+2i");
  }

  private static String ungrouped(String cell) {
    Matcher grouped = GROUPED.matcher(cell);
    return grouped.matches() ? cell.replace(grouped.group(1), "") : cell;
  }

  private static double value(@Nullable String digits, double absent) {
    return digits == null ? absent : Double.parseDouble(digits.replace('d', 'e').replace('D', 'e'));
  }
}
