package io.swipt.spi;

import io.swipt.Channel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Reads the channel files of one format for {@code file(...)}. */
public interface ChannelReader extends Plugin {
  /** Returns the endings of the files that it reads, in lower case and without the dot. */
  List<String> extensions();

  /**
   * Returns the file's matrices in order, at least one. The list may compute eigenvalues only when
   * an element is asked for, from any thread.
   *
   * @throws io.swipt.InvalidInputException if the file is malformed or the options are ambiguous
   */
  List<Channel> read(Path file, Options options) throws IOException;
}
