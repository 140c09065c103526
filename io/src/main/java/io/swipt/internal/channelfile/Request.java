package io.swipt.internal.channelfile;

import io.swipt.Channel;
import io.swipt.InvalidInputException;
import io.swipt.internal.channelfile.array.Axes;
import io.swipt.internal.channelfile.array.Item;
import io.swipt.internal.channelfile.array.Limits;
import io.swipt.internal.channelfile.array.MatrixStack;
import io.swipt.internal.channelfile.array.Parts;
import io.swipt.internal.channelfile.array.Ports;
import io.swipt.internal.channelfile.array.Value;
import io.swipt.internal.channelfile.array.Variables;
import io.swipt.internal.syntax.Decoding;
import io.swipt.spi.Option;
import io.swipt.spi.Options;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What is asked of a file, and the steps that all formats take to answer it.
 *
 * @param eigenvalues whether its numbers are eigenvalues, rather than the entries of matrices
 */
record Request(Path file, Options options, boolean eigenvalues) {
  static final Option<String> VARIABLE =
      Option.text("variable", "the array to read, such as \"H\" or \"runs{2}.gain\"");
  static final Option<String> IMAGINARY =
      Option.text("imaginary", "the array with the imaginary part, if variable is the real part");
  static final Option<List<String>> AXES =
      Option.choiceList(
          "axes",
          "what each axis of the array counts",
          Stream.concat(
                  Stream.of(Axes.RX, Axes.TX, Axes.TRIAL, Axes.PART), Axes.LIKE_TRIAL.stream())
              .toArray(String[]::new));
  static final Option<List<Integer>> RX_PORTS =
      Option.integerList("rx_ports", "the ports of S-parameters that receive", 1, Ports.MOST);
  static final Option<List<Integer>> TX_PORTS =
      Option.integerList("tx_ports", "the ports of S-parameters that transmit", 1, Ports.MOST);

  /** The options of a format that holds named arrays. */
  static final List<Option<?>> FOR_VARIABLES = List.of(VARIABLE, IMAGINARY, AXES);

  /** Returns the channels of the arrays that the options name, or of the only candidate. */
  List<Channel> select(Map<String, Value> variables) throws IOException {
    Optional<String> imaginary = options.find(IMAGINARY);
    if (imaginary.isPresent() && options.find(VARIABLE).isEmpty()) {
      throw new InvalidInputException(
          "imaginary needs the real part beside it", "name that, as in variable = \"H_real\"");
    }
    List<Item> items = Variables.select(variables, options.find(VARIABLE));
    return stack(
        imaginary.isEmpty() ? items : Parts.join(items, Variables.select(variables, imaginary)),
        Optional.empty());
  }

  /** Returns the channels of some arrays, by the user's axes or else by the file's own. */
  List<Channel> stack(List<Item> items, Optional<List<String>> ownAxes) throws IOException {
    return MatrixStack.of(items, options.find(AXES).or(() -> ownAxes), eigenvalues);
  }

  Ports ports() {
    return new Ports(options.find(RX_PORTS), options.find(TX_PORTS));
  }

  /** Refuses options that this kind of file has no use for. */
  void refuse(String reason, Option<?>... unusable) {
    for (Option<?> option : unusable) {
      if (options.find(option).isPresent()) {
        throw new InvalidInputException(reason, "leave " + option.name() + " out");
      }
    }
  }

  byte[] firstBytes(int count) throws IOException {
    try (InputStream input = Files.newInputStream(file)) {
      return input.readNBytes(count);
    }
  }

  /** Returns the file's text, without what a terminal or a fixed-width export adds to it. */
  String text() throws IOException {
    Limits.check(Files.size(file), Limits.TEXT_BYTES, "the text", "bytes");
    String text = Decoding.decode(Files.readAllBytes(file));
    if (Decoding.firstBinaryZero(text) >= 0) {
      throw new InvalidInputException(
          "it is not a text file, or a part of it is lost", "from a spreadsheet, export it as CSV");
    }
    boolean clean = text.indexOf(0) < 0 && text.indexOf(0x1b) < 0 && !text.contains("```");
    String bare = clean ? text : text.replaceAll("\\x00|\\e\\[[\\d;]*+m|(?m:^ *+```.*+)", "");
    return bare.replace('\u00a0', ' ');
  }
}
