package io.swipt.internal.channelfile;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swipt.internal.channelfile.array.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;

/**
 * The start of an array in a MAT-file of version 5 to 7: its tag, its flags, its size and its name.
 *
 * @param start those bytes, and perhaps more
 */
record Mat5Header(ByteBuffer start) {
  /** Room for 32 axes and the longest name that MATLAB allows. */
  private static final int UP_TO_NAME = 2304;

  /** Room for the names of 65,536 fields. */
  private static final int LONGEST_PART = 1 << 22;

  private static final int TAG_BYTES = 8;
  private static final int FLAGS_AT = 16;
  private static final int AFTER_FLAGS = 24;
  private static final int LOGICAL = 0x200;
  private static final int STRUCT = 2;
  private static final int OBJECT = 3;
  private static final int TEXT = 4;
  private static final int FUNCTION = 16;
  private static final int OPAQUE = 17;

  /** Reads up to the flags from a stream that supports marks, and leaves it where it was. */
  static Mat5Header peek(InputStream stream, ByteOrder order) throws IOException {
    stream.mark(AFTER_FLAGS);
    byte[] bytes = stream.readNBytes(AFTER_FLAGS);
    stream.reset();
    return new Mat5Header(ByteBuffer.wrap(bytes).order(order));
  }

  /** Reads the name of the array with which a stream starts. */
  static String name(InputStream stream, ByteOrder order) throws IOException {
    return new Mat5Header(ByteBuffer.wrap(stream.readNBytes(UP_TO_NAME)).order(order)).name();
  }

  /** Returns the length of the whole array, with its tag. */
  long bytes() {
    return TAG_BYTES + Integer.toUnsignedLong(start.getInt(4));
  }

  /** Says what the array is, unless it is numbers, a cell array or a struct. */
  Optional<String> otherThanNumbers() {
    if (bytes() == TAG_BYTES) {
      return Optional.empty();
    }
    return switch (arrayClass()) {
      case TEXT -> Optional.of("text");
      case OBJECT, FUNCTION, OPAQUE -> Optional.of("an object");
      default ->
          (start.getInt(FLAGS_AT) & LOGICAL) == 0 ? Optional.empty() : Optional.of("logical");
    };
  }

  /**
   * Refuses a header with a part too long to be sound, since MFL allocates whatever a tag claims.
   * The parts are the flags, the size and the name, and in a struct the length and the text of the
   * fields' names. Leaves the stream at the start of this array.
   */
  void checkSizes(InputStream stream) throws IOException {
    if (bytes() == TAG_BYTES) {
      return;
    }
    Limits.check(bytes(), Integer.MAX_VALUE, "an array", "bytes");
    stream.mark(Integer.MAX_VALUE);
    long toNextTag = TAG_BYTES;
    for (int parts = arrayClass() == STRUCT ? 5 : 3; parts > 0; parts--) {
      stream.skipNBytes(toNextTag);
      ByteBuffer tag = ByteBuffer.wrap(stream.readNBytes(TAG_BYTES)).order(start.order());
      long length = packedLength(tag.getInt(0)) > 0 ? 0 : Integer.toUnsignedLong(tag.getInt(4));
      Limits.check(length, LONGEST_PART, "the header of an array", "bytes");
      toNextTag = (length + 7) / 8 * 8;
    }
    stream.reset();
    // A mark that stayed would keep all the numbers that follow in the stream's buffer.
    stream.mark(0);
  }

  /** Up to four bytes share a word with their tag, whose upper half then holds their number. */
  private static int packedLength(int tag) {
    return tag >>> 16;
  }

  private String name() {
    int at = AFTER_FLAGS;
    if (arrayClass() != OPAQUE) {
      at += TAG_BYTES + (start.getInt(at + 4) + 7) / 8 * 8;
    }
    int packed = packedLength(start.getInt(at));
    ByteBuffer name =
        packed > 0
            ? start.slice(at + 4, packed)
            : start.slice(at + TAG_BYTES, start.getInt(at + 4));
    return UTF_8.decode(name).toString();
  }

  private int arrayClass() {
    return start.getInt(FLAGS_AT) & 0xff;
  }
}
