package io.swipt.internal.channelfile;

import io.swipt.InvalidInputException;
import io.swipt.internal.channelfile.array.NumericArray;
import io.swipt.internal.channelfile.array.Value;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.IntToDoubleFunction;

/** Decodes one .npy array, from a file of its own or from an archive. */
final class NpyArray {
  /** Opens the array's bytes from their start. */
  interface Opener {
    InputStream open() throws IOException;
  }

  private NpyArray() {}

  /** Reads the header now and the numbers when they are asked for. */
  static Value describe(Opener opener, long fileBytes) throws IOException {
    NpyHeader header;
    try (InputStream input = opener.open()) {
      header = NpyHeader.read(input);
    }
    if (header.type().matches("[<>|=]?([iu][1248]|f[248]|c8|c16)")) {
      return new Value.Numeric(
          header.shape(), header.type().contains("c"), () -> load(header, opener, fileBytes));
    }
    String kind = header.type().replaceFirst("^[<>|=]", "");
    if (kind.startsWith("O")) {
      return new Value.Other("a pickled array of Python objects, which is never loaded");
    }
    if (kind.matches("f1[26]|c24|c32")) {
      return new Value.Other("of long double, whose layout differs between machines");
    }
    return new Value.Other(
        kind.isEmpty()
            ? "a record array"
            : "of NumPy type " + kind.substring(0, Math.min(12, kind.length())));
  }

  private static NumericArray load(NpyHeader header, Opener opener, long fileBytes)
      throws IOException {
    String type = header.type().replaceFirst("^[<>|=]", "");
    int width = Integer.parseInt(type.substring(1));
    long needed = header.shape().size() * width;
    long present = fileBytes - header.length();
    if (present > needed) {
      throw new InvalidInputException(
          (present - needed) + " bytes follow the array",
          "if several arrays were saved to one file, use numpy.stack or numpy.savez");
    }
    byte[] bytes = new byte[present == needed ? (int) needed : 0];
    try (InputStream input = opener.open()) {
      input.skipNBytes(header.length());
      if (input.readNBytes(bytes, 0, bytes.length) < needed) {
        throw new InvalidInputException(
            "the file is truncated: its header promises "
                + needed
                + " bytes of numbers, but "
                + present
                + " follow");
      }
    }
    ByteBuffer data =
        ByteBuffer.wrap(bytes)
            .order(header.type().startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    boolean complex = type.startsWith("c");
    IntToDoubleFunction number = decoder(complex ? "f" + width / 2 : type, data);
    return new NumericArray(
        header.shape(),
        header.fortranOrder(),
        complex ? index -> number.applyAsDouble(2 * index) : number,
        complex ? index -> number.applyAsDouble(2 * index + 1) : index -> 0);
  }

  private static IntToDoubleFunction decoder(String type, ByteBuffer data) {
    return switch (type) {
      case "f8" -> index -> data.getDouble(8 * index);
      case "f4" -> index -> data.getFloat(4 * index);
      case "f2" -> index -> halfPrecision(data.getShort(2 * index));
      case "i8" -> index -> (double) data.getLong(8 * index);
      case "i4" -> index -> data.getInt(4 * index);
      case "i2" -> index -> data.getShort(2 * index);
      case "i1" -> data::get;
      case "u8" -> index -> unsigned((double) data.getLong(8 * index));
      case "u4" -> index -> (double) Integer.toUnsignedLong(data.getInt(4 * index));
      case "u2" -> index -> Short.toUnsignedInt(data.getShort(2 * index));
      case "u1" -> index -> Byte.toUnsignedInt(data.get(index));
      default -> throw new IllegalArgumentException(type);
    };
  }

  /** Returns the unsigned 64-bit number that was read as this signed one. */
  static double unsigned(double signed) {
    return signed < 0 ? signed + 0x1p64 : signed;
  }

  private static double halfPrecision(short bits) {
    int exponent = (bits >> 10) & 0x1f;
    int fraction = bits & 0x3ff;
    if (exponent == 0x1f) {
      return fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
    }
    double size = exponent == 0 ? fraction * 0x1p-24 : Math.scalb(1024.0 + fraction, exponent - 25);
    return bits < 0 ? -size : size;
  }
}
