package io.swipt.internal.cli.failure;

/** How the process ends. */
public final class ExitCode {
  /** An infeasible problem is an answer too. */
  public static final int RAN = 0;

  public static final int FAILED = 1;
  public static final int BAD_INPUT = 2;
  public static final int INTERRUPTED = 130;

  private ExitCode() {}
}
