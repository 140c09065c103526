package io.swipt.internal.channelfile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.swipt.Channel;
import io.swipt.InvalidInputException;
import io.swipt.internal.syntax.Decoding;
import io.swipt.spi.Option;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/** Reads MATLAB's .mat files, versions 5 to 7.3, and what Octave saves under that ending. */
public final class MatlabReader extends ArrayReader {
  static final int HEADER_BYTES = 128;
  private static final int HDF5_VERSION = 0x0200;

  @Override
  public String name() {
    return "matlab";
  }

  @Override
  public String description() {
    return "MATLAB files, v5 to v7.3, and Octave's text";
  }

  @Override
  public List<String> extensions() {
    return List.of("mat");
  }

  @Override
  public List<Option<?>> options() {
    return Request.FOR_VARIABLES;
  }

  @Override
  List<Channel> channels(Request request) throws IOException {
    byte[] header = request.firstBytes(HEADER_BYTES);
    String text = new String(header, ISO_8859_1);
    if (header.length == HEADER_BYTES && (text.endsWith("IM") || text.endsWith("MI"))) {
      ByteOrder order = text.endsWith("IM") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
      int version = ByteBuffer.wrap(header).order(order).getShort(HEADER_BYTES - 4);
      return blamingDamage(
          () -> version == HDF5_VERSION ? Mat73.read(request) : Mat5.read(request, order));
    }
    if (text.startsWith("MATLAB")) {
      throw new InvalidInputException("the file is truncated or damaged inside its header");
    }
    if (text.startsWith(Hdf5Reader.SIGNATURE)) {
      return new Hdf5Reader().channels(request);
    }
    String start = Decoding.decode(header);
    if (Decoding.firstBinaryZero(start) >= 0 || start.matches("(?s).*[\\x01-\\x08].*")) {
      throw new InvalidInputException(
          "it is not a MATLAB file of version 5 to 7.3",
          "in MATLAB or Octave, save it again with -v7");
    }
    return new TextReader().channels(request);
  }
}
