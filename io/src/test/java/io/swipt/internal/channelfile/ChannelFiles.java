package io.swipt.internal.channelfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import io.swipt.Channel;
import io.swipt.InvalidInputException;
import io.swipt.internal.channel.EigenvalueReader;
import io.swipt.internal.plugins.Registry;
import io.swipt.spi.ChannelReader;
import io.swipt.spi.Options;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Reads a file with the registered reader of its extension. */
final class ChannelFiles {
  static final Path FIXTURES = Path.of("src/test/resources/channels");
  private static final List<ChannelReader> READERS = Registry.standard().channelReaders();

  private ChannelFiles() {}

  static List<Channel> read(Path file, Map<String, ?> options) throws IOException {
    ChannelReader reader = readerOf(file);
    return reader.read(file, Options.of(reader, options));
  }

  static List<Channel> readEigenvalues(Path file, Map<String, ?> options) throws IOException {
    ChannelReader reader = readerOf(file);
    return ((EigenvalueReader) reader).readEigenvalues(file, Options.of(reader, options));
  }

  /** Reads options such as {@code variable=H axes=rx,tx rx_ports=3,4}, or none from null. */
  static Map<String, Object> options(String text) {
    Map<String, Object> options = new HashMap<>();
    for (String option : text == null ? new String[0] : text.split(" ", -1)) {
      String name = option.substring(0, option.indexOf('='));
      String value = option.substring(name.length() + 1);
      List<String> words = List.of(value.split(",", -1));
      if (name.endsWith("_ports")) {
        options.put(name, words.stream().map(Integer::valueOf).toList());
      } else if (name.startsWith("skip_")) {
        options.put(name, Integer.valueOf(value));
      } else {
        options.put(name, name.equals("axes") ? words : value);
      }
    }
    return options;
  }

  /** Checks eigenvalues given as {@code 9 4; 1 0.5}, with a semicolon between channels. */
  static void assertEigenvalues(List<Channel> channels, String expected) {
    String[] lists = expected.split("; ", -1);
    assertThat(channels).hasSameSizeAs(lists);
    for (int index = 0; index < lists.length; index++) {
      double[] values =
          Arrays.stream(lists[index].split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
      assertThat(channels.get(index).eigenvalues())
          .containsExactly(values, within(1e-7 * values[0]));
    }
  }

  /** Returns the message and the hint with which some reading is refused. */
  static String refusal(ThrowingCallable reading) {
    InvalidInputException refusal = catchThrowableOfType(InvalidInputException.class, reading);
    assertThat(refusal).as("a refusal").isNotNull();
    return refusal.getMessage() + "\n" + refusal.hint().orElse("");
  }

  private static ChannelReader readerOf(Path file) {
    return READERS.stream().filter(each -> each.reads(file.toString())).findFirst().orElseThrow();
  }
}
