package io.swipt.internal.channelfile;

import io.swipt.Channel;
import io.swipt.internal.plugins.Registry;
import io.swipt.spi.ChannelReader;
import io.swipt.spi.Options;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Reads a file with the registered reader of its extension. */
final class ChannelFiles {
  static final Path FIXTURES = Path.of("src/test/resources/channels");
  private static final List<ChannelReader> READERS = Registry.standard().channelReaders();

  private ChannelFiles() {}

  static List<Channel> read(Path file, Map<String, ?> options) throws IOException {
    String extension = file.toString().replaceFirst(".*\\.", "");
    ChannelReader reader =
        READERS.stream()
            .filter(each -> each.extensions().contains(extension))
            .findFirst()
            .orElseThrow();
    return reader.read(file, Options.of(reader, options));
  }
}
