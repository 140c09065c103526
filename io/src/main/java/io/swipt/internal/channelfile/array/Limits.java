package io.swipt.internal.channelfile.array;

import io.swipt.InvalidInputException;

/** How much of a file is read, so that a wrong header is refused before memory is spent on it. */
public final class Limits {
  public static final long ENTRIES = 1 << 26;
  public static final long BYTES = 1 << 30;
  public static final long TEXT_BYTES = 1 << 27;
  public static final long CELLS = 1 << 22;
  public static final int NESTING = 16;

  /** Deflate, which MATLAB and NumPy compress with, shrinks nothing by more than this. */
  private static final int MOST_COMPRESSION = 1032;

  private Limits() {}

  /** Refuses a size that no file of this length could hold, even compressed. */
  public static void checkFits(long claimedBytes, long fileBytes) {
    if (claimedBytes > MOST_COMPRESSION * fileBytes) {
      throw new InvalidInputException(
          "the file is truncated or damaged: it claims "
              + claimedBytes
              + " bytes, but has "
              + fileBytes);
    }
  }

  public static void check(long count, long limit, String subject, String unit) {
    if (count < 0 || count > limit) {
      throw new InvalidInputException(
          subject + " claims more than the limit of " + limit + " " + unit,
          "if the file is sound, save the part that you need to a file of its own");
    }
  }
}
