package io.swipt.internal.channelfile;

import io.swipt.Channel;
import io.swipt.InvalidInputException;
import io.swipt.spi.ChannelReader;
import io.swipt.spi.Option;
import io.swipt.spi.Options;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** What the built-in readers share: their options, and refusals that name the file. */
abstract class ArrayReader implements ChannelReader {
  static final Option<String> VARIABLE =
      Option.text("variable", "the array to read, such as \"H\" or \"runs{2}.gain\"");

  static final Option<List<String>> AXES =
      Option.choiceList(
          "axes", "what each axis of the array counts", Slices.RX, Slices.TX, Slices.TRIAL);

  @Override
  public final List<Channel> read(Path file, Options options) throws IOException {
    try {
      if (Files.size(file) == 0) {
        throw new InvalidInputException("the file is empty");
      }
      return matrices(file, options);
    } catch (InvalidInputException refusal) {
      throw new InvalidInputException(
          file.getFileName() + ": " + printable(refusal.getMessage()),
          refusal.hint().map(ArrayReader::printable).orElse(null));
    } catch (OutOfMemoryError tooLarge) {
      throw new InvalidInputException(
          file.getFileName() + ": the file is damaged, or too large for this Java's memory",
          "save the part that you need to a file of its own");
    }
  }

  abstract List<Channel> matrices(Path file, Options options) throws IOException;

  static List<Channel> select(Map<String, Value> variables, Options options) throws IOException {
    return MatrixStack.of(Variables.select(variables, options.find(VARIABLE)), options.find(AXES));
  }

  /** Messages quote the file, whose control characters must not reach a terminal. */
  private static String printable(String message) {
    return message.replaceAll("\\p{Cc}", "?");
  }
}
