package io.swipt.internal.channelfile;

import io.swipt.Channel;
import io.swipt.InvalidInputException;
import io.swipt.internal.syntax.Decoding;
import io.swipt.spi.Option;
import io.swipt.spi.Options;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Reads one matrix from CSV or plain text. */
public final class TextReader extends ArrayReader {
  static final Option<String> DECIMAL =
      Option.choice("decimal", "the decimal mark, where the file leaves it open", "point", "comma");

  static final Option<Integer> SKIP_ROWS =
      Option.integer(
          "skip_rows", "lines above the matrix, where the file leaves it open", 0, 1_000_000);

  static final Option<Integer> SKIP_COLUMNS =
      Option.integer(
          "skip_columns", "columns before the matrix, where the file leaves it open", 0, 1_000_000);

  @Override
  public String name() {
    return "text";
  }

  @Override
  public String description() {
    return "CSV and plain text, real or complex";
  }

  @Override
  public List<String> extensions() {
    return List.of("csv", "tsv", "txt", "dat");
  }

  @Override
  public List<Option<?>> options() {
    return List.of(AXES, DECIMAL, SKIP_ROWS, SKIP_COLUMNS);
  }

  @Override
  List<Channel> matrices(Path file, Options options) throws IOException {
    Limits.check(Files.size(file), Limits.TEXT_BYTES, "the text", "bytes");
    String text = Decoding.decode(Files.readAllBytes(file));
    if (text.indexOf(0) >= 0) {
      throw new InvalidInputException(
          "it is not a text file", "from a spreadsheet, export it as CSV");
    }
    Optional<Boolean> decimalComma = options.find(DECIMAL).map("comma"::equals);
    List<TextRow> rows =
        TextTable.matrixRows(
            TextRow.split(text, options.find(SKIP_ROWS).orElse(0), decimalComma),
            options.find(SKIP_ROWS).isPresent(),
            options.find(SKIP_COLUMNS));
    NumericArray array = TextNumbers.parse(rows, decimalComma);
    Item matrix = new Item("the matrix", new Value.Numeric(array.shape(), () -> array));
    return MatrixStack.of(List.of(matrix), options.find(AXES));
  }
}
