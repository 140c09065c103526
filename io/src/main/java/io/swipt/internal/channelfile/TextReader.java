package io.swipt.internal.channelfile;

import io.swipt.Channel;
import io.swipt.InvalidInputException;
import io.swipt.internal.channelfile.array.Item;
import io.swipt.internal.channelfile.table.Table;
import io.swipt.internal.channelfile.table.TableOptions;
import io.swipt.spi.Option;
import io.swipt.spi.Options;
import java.io.IOException;
import java.util.List;

/** Reads a table from CSV or plain text, and Octave's and Touchstone's text under those endings. */
public final class TextReader extends ArrayReader {
  private static final Option<String> DECIMAL =
      Option.choice("decimal", "the decimal mark, where the file leaves it open", "point", "comma");
  private static final Option<Integer> SKIP_ROWS =
      Option.integer(
          "skip_rows", "lines above the matrix, where the file leaves it open", 0, 1_000_000);
  private static final Option<Integer> SKIP_COLUMNS =
      Option.integer(
          "skip_columns", "columns before the matrix, where the file leaves it open", 0, 1_000_000);
  private static final Option<String> PHASE =
      Option.choice(
          "phase", "the unit of phases, where the file leaves it open", "degrees", "radians");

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
    return List.of(
        Request.AXES,
        DECIMAL,
        SKIP_ROWS,
        SKIP_COLUMNS,
        PHASE,
        Request.VARIABLE,
        Request.IMAGINARY,
        Request.RX_PORTS,
        Request.TX_PORTS);
  }

  @Override
  List<Channel> channels(Request request) throws IOException {
    String text = request.text();
    Options options = request.options();
    // A user who skips rows or columns means a table, whatever the text looks like.
    if (options.find(SKIP_ROWS).isEmpty() && options.find(SKIP_COLUMNS).isEmpty()) {
      if (OctaveText.is(text)) {
        request.refuse("it holds no S-parameters", Request.RX_PORTS, Request.TX_PORTS);
        return request.select(OctaveText.variables(text));
      } else if (Touchstone.is(text)) {
        request.refuse("it is a Touchstone file", Request.VARIABLE, Request.IMAGINARY);
        return TouchstoneReader.channels(request, text);
      } else if (text.startsWith("%%MatrixMarket")) {
        throw new InvalidInputException(
            "it is a Matrix Market file", "save the full matrix as CSV");
      }
    }
    request.refuse(
        "a table pairs its columns by their headings, such as re1 and im1", Request.IMAGINARY);
    Table table =
        new Table(
            text,
            new TableOptions(
                options.find(DECIMAL).map("comma"::equals),
                options.find(SKIP_ROWS),
                options.find(SKIP_COLUMNS),
                options.find(Request.VARIABLE),
                options.find(PHASE).map("degrees"::equals),
                request.ports(),
                options.find(Request.AXES).isPresent(),
                request.eigenvalues()));
    return request.stack(List.of(Item.of("the table", table.array())), table.axes());
  }
}
