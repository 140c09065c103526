package io.swipt.internal.cli.output;

import java.io.IOException;
import java.io.PrintWriter;

/** The values of {@code --format}. */
public enum Format {
  TEXT,
  JSON,
  CSV;

  public Output open(PrintWriter out) throws IOException {
    return switch (this) {
      case TEXT -> new TextOutput(out);
      case JSON -> new JsonOutput(out);
      case CSV -> new CsvOutput(out);
    };
  }
}
