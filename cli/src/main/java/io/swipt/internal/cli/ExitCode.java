package io.swipt.internal.cli;

/** How the process ends. */
final class ExitCode {
  /** An infeasible problem is an answer too. */
  static final int RAN = 0;

  static final int FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int INTERRUPTED = 130;

  private ExitCode() {}
}
