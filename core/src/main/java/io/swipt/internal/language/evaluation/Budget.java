package io.swipt.internal.language.evaluation;

import io.swipt.internal.syntax.DiagnosticException;
import io.swipt.internal.syntax.Span;

/** The size that one model or formulation may have. Not thread-safe. */
public final class Budget {
  /** Each entry of a variable or a list, each term of a sum and each requirement counts as one. */
  static final int MOST_TERMS = 5_000_000;

  private static final long STEPS_PER_TERM = 20;

  private final String what;
  private long terms;
  private long steps;

  /** Starts the budget of "the model" or "the formulation". */
  public Budget(String what) {
    this.what = what;
  }

  public boolean isSpent() {
    return terms > MOST_TERMS || steps > STEPS_PER_TERM * MOST_TERMS;
  }

  long terms() {
    return terms;
  }

  public void spend(long moreTerms, long moreSteps, Span span) {
    terms += moreTerms;
    steps += moreSteps;
    if (isSpent()) {
      throw new DiagnosticException(
          span,
          what + " grows too large here: it can have " + MOST_TERMS + " scalar terms",
          "use smaller index ranges");
    }
  }
}
