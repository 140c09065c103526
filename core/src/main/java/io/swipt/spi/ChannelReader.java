package io.swipt.spi;

import io.swipt.Channel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Reads the channel files of one format for {@code file(...)}. */
public interface ChannelReader extends Plugin {
  /** Returns the endings of the files that it reads, in lower case and without the dot. */
  List<String> extensions();

  /** Returns whether it reads a file of this name. Override it for endings that no list holds. */
  default boolean reads(String fileName) {
    String name = fileName.toLowerCase(Locale.ROOT);
    return extensions().stream().anyMatch(extension -> name.endsWith("." + extension));
  }

  /**
   * Returns the file's matrices in order, at least one. The list may compute eigenvalues only when
   * an element is asked for, from any thread.
   *
   * @throws io.swipt.InvalidInputException if the file is malformed or the options are ambiguous
   */
  List<Channel> read(Path file, Options options) throws IOException;
}
