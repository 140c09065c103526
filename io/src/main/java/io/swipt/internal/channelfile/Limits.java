package io.swipt.internal.channelfile;

import io.swipt.InvalidInputException;

/** How much of a file is read, so that a wrong header is refused before memory is spent on it. */
final class Limits {
  static final long ENTRIES = 1 << 26;
  static final long BYTES = 1 << 30;
  static final long TEXT_BYTES = 1 << 27;
  static final long CELLS = 1 << 22;
  static final int NESTING = 16;

  private Limits() {}

  static void check(long count, long limit, String subject, String unit) {
    if (count < 0 || count > limit) {
      throw new InvalidInputException(
          subject + " claims more than the limit of " + limit + " " + unit,
          "if the file is sound, save the part that you need to a file of its own");
    }
  }
}
