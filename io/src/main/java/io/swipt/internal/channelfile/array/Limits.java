package io.swipt.internal.channelfile.array;

import io.swipt.InvalidInputException;

/** How much of a file is read, so that a wrong header is refused before memory is spent on it. */
public final class Limits {
  public static final long ENTRIES = 1 << 26;
  public static final long BYTES = 1 << 30;
  public static final long TEXT_BYTES = 1 << 27;
  public static final long CELLS = 1 << 22;
  public static final int NESTING = 16;

  private Limits() {}

  public static void check(long count, long limit, String subject, String unit) {
    if (count < 0 || count > limit) {
      throw new InvalidInputException(
          subject + " claims more than the limit of " + limit + " " + unit,
          "if the file is sound, save the part that you need to a file of its own");
    }
  }
}
