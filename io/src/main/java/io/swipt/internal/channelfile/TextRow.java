package io.swipt.internal.channelfile;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.swipt.InvalidInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The trimmed cells of one line of text.
 *
 * @param line counted from 1
 * @param firstColumn the first cell's column, counted from 1
 */
record TextRow(int line, int firstColumn, List<String> cells) {
  private static final int MOST_QUOTED = 40;
  private static final Pattern ODD_SPACE =
      Pattern.compile("[\\u00a0\\u2000-\\u200a\\u202f\\u3000]");
  private static final Pattern INVISIBLE = Pattern.compile("[\\ufeff\\u200b-\\u200f\\u2060\\x1a]");

  /** A spreadsheet's error value, such as #N/A, is a cell and no comment. */
  private static final Pattern COMMENT =
      Pattern.compile(
          "[\\s\"]*+(?:%|//|sep=|#(?![A-Z/0]++[!?]|N/[AD]\\b|NV\\b|#{3,}+\\s*+[,;\\t]))");

  private static final Pattern EMPTY = Pattern.compile("[\\s,;|\"]*+");
  private static final Pattern SPACED_SIGN = Pattern.compile("(?<=[\\d.])\\s++([+-])\\s++");
  private static final Pattern ONE_DECIMAL_COMMA =
      Pattern.compile("\\s*+[+-]?\\d++(,\\d++([eE][+-]?\\d++)?)?\\s*+");
  private static final Pattern LIKE_FRACTION = Pattern.compile(",(0\\d|\\d{3})|-0,");

  /** Returns the lines that are neither empty nor comments, split at the separator in use. */
  static List<TextRow> split(String text, int skipped, Optional<Boolean> decimalComma)
      throws IOException {
    String plain = INVISIBLE.matcher(ODD_SPACE.matcher(text).replaceAll(" ")).replaceAll("");
    List<String> all = plain.replace('−', '-').lines().toList();
    List<Integer> numbers = new ArrayList<>();
    List<String> lines = new ArrayList<>();
    for (int index = skipped; index < all.size(); index++) {
      String line = all.get(index);
      if (!EMPTY.matcher(line).matches() && !COMMENT.matcher(line).lookingAt()) {
        numbers.add(index + 1);
        lines.add(line);
      }
    }
    char separator = separator(lines, decimalComma);
    List<TextRow> rows = new ArrayList<>();
    for (String line : lines) {
      int number = numbers.get(rows.size());
      rows.add(
          new TextRow(
              number, 1, cells(line, separator, number).stream().map(String::strip).toList()));
    }
    return rows;
  }

  /** Judges by the last line with numbers, since a title above may hold any punctuation. */
  private static char separator(List<String> lines, Optional<Boolean> decimalComma) {
    List<String> numeric = lines.stream().filter(TextNumbers::isAllNumeric).toList();
    List<String> judged = numeric.isEmpty() ? lines : numeric;
    String line = judged.isEmpty() ? "" : judged.get(judged.size() - 1).strip();
    String unquoted = line.replaceAll("\"[^\"]*+\"", "0");
    for (char separator : ";|\t".toCharArray()) {
      if (unquoted.indexOf(separator) >= 0 && !(separator == '\t' && unquoted.contains(",\t"))) {
        return separator;
      }
    }
    if (decimalComma.orElse(false)) {
      return line.contains("\",\"") ? ',' : ' ';
    }
    if (decimalComma.isEmpty()
        && judged.stream().allMatch(each -> ONE_DECIMAL_COMMA.matcher(each).matches())
        && judged.stream().anyMatch(each -> LIKE_FRACTION.matcher(each).find())) {
      throw new InvalidInputException(
          "a line such as " + quoted(line) + " could be one number or two",
          "write decimal = comma for one column, or decimal = point for two");
    }
    return unquoted.contains(",") || line.contains("\"") ? ',' : ' ';
  }

  private static List<String> cells(String line, char separator, int number) throws IOException {
    if (separator == ' ') {
      return List.of(
          SPACED_SIGN.matcher(line.strip()).replaceAll("$1").replace("\"", "").split("\\s++", -1));
    }
    if (line.indexOf('"') < 0) {
      return List.of(line.split(Pattern.quote(String.valueOf(separator)), -1));
    }
    try (CsvReader<CsvRecord> csv =
        CsvReader.builder()
            .fieldSeparator(separator)
            .trimWhitespacesAroundQuotes(separator != '\t')
            .ofCsvRecord(line)) {
      return csv.iterator().next().getFields();
    } catch (CsvParseException malformed) {
      throw new InvalidInputException("line " + number + " has a misplaced quotation mark");
    }
  }

  /** Returns the cell, which is empty past the end of the line. */
  String cell(int index) {
    return index < cells.size() ? cells.get(index) : "";
  }

  /** Returns the row without its first cells and without empty ones at its end. */
  TextRow trimmed(int dropped) {
    int end = cells.size();
    while (end > 0 && cells.get(end - 1).isEmpty()) {
      end--;
    }
    return new TextRow(line, firstColumn + dropped, cells.subList(Math.min(dropped, end), end));
  }

  TextRow first(int count) {
    return new TextRow(line, firstColumn, cells.subList(0, Math.min(count, cells.size())));
  }

  String place(int index) {
    return "line " + line + ", column " + (firstColumn + index);
  }

  static String quoted(String text) {
    return "'"
        + (text.length() > MOST_QUOTED ? text.substring(0, MOST_QUOTED) + "..." : text)
        + "'";
  }
}
