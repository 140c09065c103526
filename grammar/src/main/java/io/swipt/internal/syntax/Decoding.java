package io.swipt.internal.syntax;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** Reads text however an editor saved it. */
public final class Decoding {
  private static final int SAMPLE_BYTES = 4096;

  private static final Pattern NOT_TEXT =
      Pattern.compile("[\\x01-\\x08]|(?<![^\\r\\n])\\x00|\\x00{256}|\\x00(?![\\x00\\s,;|\"])");

  private Decoding() {}

  /** Returns the text of UTF-8, UTF-16, UTF-32 or Windows-1252 bytes, without a byte order mark. */
  public static String decode(byte[] bytes) {
    Charset charset = charsetOf(bytes);
    String text =
        charset.equals(StandardCharsets.UTF_8) ? utf8OrWindows(bytes) : new String(bytes, charset);
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /**
   * Returns where a zero byte shows that this is no text, or −1. Zeros that pad a word or a line,
   * as fixed-width exports leave them, do not; those that stand for lost data do.
   */
  public static int firstBinaryZero(String text) {
    int first = text.indexOf(0);
    return first < 0 || NOT_TEXT.matcher(text).find() ? first : -1;
  }

  private static Charset charsetOf(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    }
    if (startsWith(bytes, 0xFF, 0xFE)) {
      return StandardCharsets.UTF_16LE;
    }
    if (startsWith(bytes, 0xFE, 0xFF)) {
      return StandardCharsets.UTF_16BE;
    }
    // Without a mark, a wide encoding shows in where its ASCII letters have their zeros.
    int sample = Math.min(bytes.length, SAMPLE_BYTES);
    int[] zeros = new int[4];
    for (int i = 0; i < sample; i++) {
      zeros[i % 4] += bytes[i] == 0 ? 1 : 0;
    }
    int leading = zeros[0] + zeros[2] - zeros[1] - zeros[3];
    if (Math.abs(leading) * 8 <= sample) {
      return StandardCharsets.UTF_8;
    } else if (Math.min(zeros[1], zeros[2]) * 8 > sample) {
      return Charset.forName(leading > 0 ? "UTF-32BE" : "UTF-32LE");
    }
    return leading > 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }

  /** Decides byte by byte, so that a file which two editors have touched reads right too. */
  private static String utf8OrWindows(byte[] bytes) {
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer input = ByteBuffer.wrap(bytes);
    CharBuffer output = CharBuffer.allocate(bytes.length);
    while (decoder.decode(input, output, true).isError()) {
      output.put(new String(new byte[] {input.get()}, Charset.forName("windows-1252")));
    }
    return output.flip().toString();
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i == bytes.length || Byte.toUnsignedInt(bytes[i]) != prefix[i]) {
        return false;
      }
    }
    return true;
  }
}
