package io.swipt.internal.channelfile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.swipt.InvalidInputException;
import io.swipt.internal.channelfile.array.Limits;
import io.swipt.internal.channelfile.array.Shape;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The header of a .npy file, versions 1 to 3.
 *
 * @param type NumPy's type string, such as {@code <c16}; empty for a record type
 * @param length the header's own bytes
 */
record NpyHeader(String type, boolean fortranOrder, Shape shape, int length) {
  private static final String MAGIC = "\u0093NUMPY";
  private static final int MOST_BYTES = 1 << 16;
  private static final int MOST_AXES = 64;
  private static final Pattern TYPE = entry("descr", "(?:['\"]([^'\"]*+)['\"]|\\[)");
  private static final Pattern ORDER = entry("fortran_order", "(True|False)");
  private static final Pattern SHAPE = entry("shape", "\\(([^()]*+)\\)");

  static NpyHeader read(InputStream input) throws IOException {
    String magic = new String(input.readNBytes(MAGIC.length()), ISO_8859_1);
    if (!MAGIC.startsWith(magic)) {
      throw new InvalidInputException(
          magic.charAt(0) == 0x80
              ? "it is a Python pickle, which is never loaded"
              : "it is not a NumPy array",
          "write it with numpy.save or numpy.savez");
    }
    int version = take(input, 2)[0];
    if (version < 1 || version > 3) {
      throw new InvalidInputException("it has the unknown .npy version " + version);
    }
    int sizeBytes = version == 1 ? 2 : 4;
    int size =
        ByteBuffer.allocate(4).order(ByteOrder.LITTLE_ENDIAN).put(take(input, sizeBytes)).getInt(0);
    Limits.check(size, MOST_BYTES, "the header", "bytes");
    String text = new String(take(input, size), ISO_8859_1);
    String type = find(TYPE, text).group(1);
    return new NpyHeader(
        type == null ? "" : type,
        find(ORDER, text).group(1).equals("True"),
        shape(find(SHAPE, text).group(1)),
        MAGIC.length() + 2 + sizeBytes + size);
  }

  private static Shape shape(String text) {
    List<Long> lengths = new ArrayList<>();
    for (String part : text.isBlank() ? new String[0] : text.strip().split(",", 0)) {
      // Python 2 wrote an L after long integers.
      if (!part.strip().matches("\\d{1,18}L?") || lengths.size() == MOST_AXES) {
        throw new InvalidInputException("the header's shape is damaged");
      }
      lengths.add(Long.parseLong(part.strip().replace("L", "")));
    }
    return new Shape(lengths);
  }

  private static byte[] take(InputStream input, int count) throws IOException {
    byte[] bytes = input.readNBytes(count);
    if (bytes.length < count) {
      throw new InvalidInputException("the file is truncated: it ends inside the header");
    }
    return bytes;
  }

  private static Matcher find(Pattern entry, String text) {
    Matcher matcher = entry.matcher(text);
    if (!matcher.find()) {
      throw new InvalidInputException(
          "the header is damaged: it lacks descr, fortran_order or shape");
    }
    return matcher;
  }

  private static Pattern entry(String key, String value) {
    return Pattern.compile("['\"]" + key + "['\"]\\s*+:\\s*+" + value);
  }
}
