package io.swipt.internal.channelfile.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.swipt.InvalidInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The lines of a text that are not empty, split at the separator in use. */
record TextLines(List<TextRow> rows, char separator) {
  /** A spreadsheet's error value, such as #N/A, is a cell and no comment. */
  private static final Pattern COMMENT =
      Pattern.compile(
          "[\\s\"]*+(?:%|//|sep=|#(?![A-Z/0]++[!?]|N/[AD]\\b|NV\\b|#{3,}+\\s*+[,;\\t]))");

  private static final int MOST_LINES_IN_A_CELL = 20;
  private static final Pattern OPENS_CELL = Pattern.compile("(^|[,;\\t])\"[^\"]*+$");
  private static final Pattern CLOSES_CELL = Pattern.compile("[^\"]*+\"([,;\\t]|$)");
  private static final Pattern EMPTY = Pattern.compile("[\\s,;|\"]*+");
  private static final Pattern SPACED_SIGN = Pattern.compile("(?<=[\\d.])\\s++([+-])\\s++");
  private static final Pattern ONE_DECIMAL_COMMA =
      Pattern.compile("\\s*+[+-]?\\d++(,\\d++([eE][+-]?\\d++)?)?\\s*+");
  private static final Pattern LIKE_FRACTION = Pattern.compile(",(0\\d|\\d{3})|-0,");

  /** A unit in brackets belongs to the heading before it. */
  private static final Pattern SPACES = Pattern.compile("\\s++(?![(\\[][\\p{L}°]{1,7}+[)\\]])");

  static TextLines of(String text, TableOptions options) throws IOException {
    List<String> all = joiningQuotedBreaks(plain(text).lines().toList());
    List<Integer> kept = new ArrayList<>();
    List<String> uncommented = new ArrayList<>();
    for (int index = options.skipRows().orElse(0); index < all.size(); index++) {
      String line = all.get(index);
      if (!EMPTY.matcher(line).matches()) {
        kept.add(index);
        if (!COMMENT.matcher(line).lookingAt()) {
          uncommented.add(line);
        }
      } else if (line.equals("\"\"")) {
        kept.add(index); // This is how a table of one column spells an empty value.
      }
    }
    char separator = separator(uncommented, options.decimalComma());
    List<TextRow> rows = new ArrayList<>();
    for (int index : kept) {
      Matcher mark = COMMENT.matcher(all.get(index));
      boolean comment = mark.lookingAt();
      String line =
          comment ? all.get(index).substring(mark.end()).replace("\"", "") : all.get(index);
      // NumPy takes a header as it is given, so its separator may not be that of the numbers.
      char own = comment && separator == ' ' && line.contains(",") ? ',' : separator;
      List<String> cells = cells(line, own, index + 1).stream().map(String::strip).toList();
      rows.add(new TextRow(index + 1, 1, cells, comment));
    }
    return new TextLines(rows, separator);
  }

  /**
   * Moves the rest of a quoted cell up into its first line, so that the others keep their numbers.
   */
  private static List<String> joiningQuotedBreaks(List<String> lines) {
    List<String> joined = new ArrayList<>(lines);
    for (int first = 0; first < joined.size(); first++) {
      String line = joined.get(first);
      if (!hasOpenQuote(line)
          || !OPENS_CELL.matcher(line).find()
          || COMMENT.matcher(line.replace('"', 'x')).lookingAt()) {
        continue;
      }
      int end = Math.min(joined.size(), first + MOST_LINES_IN_A_CELL);
      int last = first + 1;
      while (last < end && joined.get(last).indexOf('"') < 0) {
        last++;
      }
      if (last < end && CLOSES_CELL.matcher(joined.get(last)).lookingAt()) {
        List<String> parts = joined.subList(first, last + 1);
        String whole = String.join(" ", parts);
        Collections.fill(parts, "");
        joined.set(first--, whole);
      }
    }
    return joined;
  }

  private static boolean hasOpenQuote(String line) {
    return line.indexOf('"') >= 0 && line.chars().filter(each -> each == '"').count() % 2 == 1;
  }

  /** Replaces what word processors and East Asian keyboards put for plain signs and digits. */
  private static String plain(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      if (character < 0x80 && character != 0x1a) {
        plain.append(character);
      } else if (character >= '！' && character <= '～') {
        plain.append((char) (character - '！' + '!'));
      } else if (character == '−' || character == '–') {
        plain.append('-');
      } else if (character != 0x1a && Character.getType(character) != Character.FORMAT) {
        plain.append(Character.isSpaceChar(character) ? ' ' : character);
      }
    }
    return plain.toString();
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
          "a line such as " + TextRow.quoted(line) + " could be one number or two",
          "write decimal = comma for one column, or decimal = point for two");
    }
    return unquoted.contains(",") || (line.contains("\"") && !unquoted.contains(" ")) ? ',' : ' ';
  }

  private static List<String> cells(String line, char separator, int number) throws IOException {
    if (separator == ' ') {
      return List.of(
          SPACES.split(SPACED_SIGN.matcher(line.strip()).replaceAll("$1").replace("\"", ""), -1));
    }
    if (line.indexOf('"') < 0) {
      return List.of(line.split("\\" + separator, -1));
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
}
