package io.swipt.internal.cli.output;

import java.io.Closeable;
import java.io.IOException;

/** Prints results as they come. Closing it ends the document and leaves the stream open. */
public interface Output extends Closeable {
  void write(Answers answers) throws IOException;
}
