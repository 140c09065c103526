package io.swipt.internal.channelfile.table;

import io.swipt.InvalidInputException;
import io.swipt.internal.channelfile.array.NumericArray;
import io.swipt.internal.channelfile.array.Shape;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads cells such as {@code 1.5}, {@code 1,5}, {@code 1+2i} and {@code (1e-3-2j)}. */
public final class TextNumbers {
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
  private static final Pattern STARTS_MISSING = Pattern.compile("[(+-]*+" + MISSING.pattern());
  private static final Pattern UNIT_OR_ERROR = Pattern.compile("[+-]?[ij]|#\\S++");
  private static final Pattern LIKE_NUMBER =
      Pattern.compile("[(\\[]?+[+-]?+[.,]?+\\d[^ :/]*+(?: *+[+-] *+[^ ]++)?");
  private static final Pattern DATE = Pattern.compile("\\d{1,4}+[-.]\\d{1,2}+[-.]\\d{1,4}+");
  private static final Pattern ALL_NUMERIC = Pattern.compile("[\\s\\d.,;|\"()eEijIJ+-]*+");
  private static final Pattern THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

  /** With both marks in it, or spaces, a number shows which one groups its thousands. */
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([,. ])\\d{3}(?:\\1\\d{3})*+(?!\\1)[.,]\\d++");

  private static final Pattern TRAILING_MINUS = Pattern.compile("[\\d.,]++-");
  private static final Pattern BRACKETED = Pattern.compile("\\( *+[\\d.,]++ *+\\)");
  private static final Pattern WHOLE =
      Pattern.compile("[+-]?+\\d{1,18}+([.,]0*+)?+|\\d\\.\\d++[eE]\\+0\\d");
  private static final Pattern PLAIN = Pattern.compile("[+-]?+" + SIZE);

  private TextNumbers() {}

  /** Reads a real number that a program wrote, which may be infinite or NaN. */
  public static double plain(String word, int line) {
    if (PLAIN.matcher(word).matches()) {
      return value(word, 0);
    } else if (word.matches("(?i)[+-]?inf")) {
      return word.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    } else if (word.matches("(?i)-?nan?")) {
      return Double.NaN;
    }
    throw new InvalidInputException(
        "line " + line + " holds " + TextRow.quoted(word) + ", which is not a number");
  }

  /** Returns a real number's value with either decimal mark, and NaN for any other cell. */
  static double roughly(String cell) {
    String pointed = cell.replace(',', '.');
    return PLAIN.matcher(pointed).matches() ? value(pointed, 0) : Double.NaN;
  }

  static boolean isWhole(String cell) {
    return isDigits(cell) || (WHOLE.matcher(cell).matches() && roughly(cell) % 1 == 0);
  }

  static boolean isDigits(String cell) {
    return !cell.isEmpty() && cell.chars().allMatch(digit -> digit >= '0' && digit <= '9');
  }

  static boolean isComplex(String cell) {
    return cell.matches(".*[ijIJ]m?+ *+\\)?+");
  }

  /** Such a cell is a value, as in a line "Date,2024-03-01", and no heading. */
  static boolean isDateOrFraction(String cell) {
    return cell.matches("\\d{1,4}+([-./:]\\d{1,4}+){2}([ T].*)?+|[+-]?+\\d*+[.,]\\d++([eE].*)?+");
  }

  /** Returns whether a cell is a number, or was probably meant as one. */
  static boolean looksNumeric(String cell) {
    return (LIKE_NUMBER.matcher(cell).matches() && !DATE.matcher(cell).matches())
        || UNIT_OR_ERROR.matcher(cell).matches()
        || STARTS_MISSING.matcher(cell).lookingAt();
  }

  static boolean isAllNumeric(String line) {
    return ALL_NUMERIC.matcher(line).matches();
  }

  /** Returns the numbers of some columns, row by row. */
  static NumericArray parse(List<Column> columns, Optional<Boolean> decimalComma) {
    List<TextRow> rows = columns.get(0).rows();
    int width = columns.size();
    boolean comma = decimalComma.orElseGet(() -> usesDecimalComma(cells(columns)));
    boolean bracketsNegate = bracketsNegate(columns);
    double[] real = new double[rows.size() * width];
    double[] imaginary = new double[real.length];
    for (int index = 0; index < real.length; index++) {
      TextRow row = rows.get(index / width);
      int column = columns.get(index % width).index();
      if (!comma && PLAIN.matcher(row.cell(column)).matches()) {
        real[index] = value(row.cell(column), 0);
        continue;
      }
      Matcher number = match(row, column, comma, bracketsNegate);
      real[index] = value(number.group("real"), 0);
      if (number.group("unit") != null) {
        imaginary[index] =
            (number.group("sign").endsWith("-") ? -1 : 1) * value(number.group("size"), 1);
      }
    }
    return NumericArray.byRows(Shape.of(rows.size(), width), real, imaginary);
  }

  private static Stream<String> cells(List<Column> columns) {
    return columns.stream().flatMap(Column::cells);
  }

  /**
   * Accountants write −1.5 as (1.5). That is meant if no number has a sign of its own, some have no
   * brackets, and (1,2) cannot be a complex number.
   */
  private static boolean bracketsNegate(List<Column> columns) {
    Predicate<String> bracketed = cell -> cell.startsWith("(") && BRACKETED.matcher(cell).matches();
    return cells(columns).anyMatch(bracketed)
        && cells(columns)
            .noneMatch(cell -> cell.startsWith("-") || cell.endsWith("-") || isComplex(cell))
        && cells(columns).anyMatch(bracketed.negate())
        && (cells(columns)
                .filter(bracketed)
                .map(TextNumbers::unbracketed)
                .noneMatch(cell -> ungrouped(cell).contains(","))
            || cells(columns).filter(bracketed.negate()).anyMatch(cell -> cell.contains(",")));
  }

  private static String unbracketed(String cell) {
    return cell.startsWith("(") && cell.endsWith(")")
        ? cell.substring(1, cell.length() - 1).strip()
        : cell;
  }

  private static boolean usesDecimalComma(Stream<String> cells) {
    List<String> withComma =
        cells
            .filter(cell -> cell.contains(","))
            .map(cell -> ungrouped(unbracketed(cell)))
            .filter(cell -> cell.contains(","))
            .toList();
    if (!withComma.isEmpty() && withComma.stream().allMatch(THOUSANDS.asMatchPredicate())) {
      throw new InvalidInputException(
          "the comma in " + TextRow.quoted(withComma.get(0)) + " could mark decimals or thousands",
          "write decimal = comma, or save the file without thousands separators");
    }
    return !withComma.isEmpty();
  }

  private static Matcher match(TextRow row, int column, boolean comma, boolean bracketsNegate) {
    String written = row.cell(column);
    if (TRAILING_MINUS.matcher(written).matches()) {
      written = "-" + written.substring(0, written.length() - 1);
    } else if (bracketsNegate && BRACKETED.matcher(written).matches()) {
      written = "-" + unbracketed(written);
    }
    String cell = ungrouped(written);
    String bare = unbracketed(cell);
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
