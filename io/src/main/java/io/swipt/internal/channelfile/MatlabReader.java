package io.swipt.internal.channelfile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.swipt.Channel;
import io.swipt.InvalidInputException;
import io.swipt.spi.Option;
import io.swipt.spi.Options;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Reads MATLAB's .mat files, versions 5 to 7.3. */
public final class MatlabReader extends ArrayReader {
  static final int HEADER_BYTES = 128;
  private static final int HDF5_VERSION = 0x0200;

  @Override
  public String name() {
    return "matlab";
  }

  @Override
  public String description() {
    return "MATLAB files, v5 to v7.3";
  }

  @Override
  public List<String> extensions() {
    return List.of("mat");
  }

  @Override
  public List<Option<?>> options() {
    return List.of(VARIABLE, AXES);
  }

  @Override
  List<Channel> matrices(Path file, Options options) throws IOException {
    byte[] header;
    try (InputStream input = Files.newInputStream(file)) {
      header = input.readNBytes(HEADER_BYTES);
    }
    String text = new String(header, ISO_8859_1);
    if (header.length < HEADER_BYTES && text.startsWith("MATLAB")) {
      throw new InvalidInputException("the file is truncated: it ends inside the header");
    }
    if (header.length < HEADER_BYTES || !(text.endsWith("IM") || text.endsWith("MI"))) {
      throw new InvalidInputException(
          "it is not a MATLAB file of version 5 to 7.3",
          "in MATLAB or Octave, save it again with -v7; a text file should end in .txt");
    }
    ByteOrder order = text.endsWith("IM") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    try {
      return ByteBuffer.wrap(header).order(order).getShort(HEADER_BYTES - 4) == HDF5_VERSION
          ? Mat73.read(file, options)
          : select(Mat5.read(file, order, options.find(VARIABLE)), options);
    } catch (IOException | RuntimeException | StackOverflowError failure) {
      throw refusal(failure);
    }
  }

  /** The libraries wrap what is thrown inside them, and answer damage with any exception. */
  private static InvalidInputException refusal(Throwable failure) {
    Throwable cause = failure;
    while (!(cause instanceof InvalidInputException) && cause.getCause() != null) {
      cause = cause.getCause();
    }
    return cause instanceof InvalidInputException refusal
        ? refusal
        : new InvalidInputException(
            "the file is truncated or damaged"
                + (cause.getMessage() == null ? "" : " (" + cause.getMessage() + ")"));
  }
}
