package io.swipt.internal.syntax;

/** The sizes past which a file is refused. */
public final class Limits {
  /** The size of a file. */
  public static final int FILE_BYTES = 16 << 20;

  /** The words, numbers and signs of a file. */
  public static final int TOKENS = 4_000_000;

  /** The depth of an expression or a strategy, where each operator of a chain is a level. */
  public static final int NESTING = 400;

  /** The length of a name or a number. */
  public static final int WORD_LENGTH = 200;

  /** The errors that are reported for one run. */
  public static final int ERRORS = 100;

  private Limits() {}
}
