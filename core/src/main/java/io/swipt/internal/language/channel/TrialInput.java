package io.swipt.internal.language.channel;

/** What a trial can take numbers from. */
public interface TrialInput {
  /** Returns whether an experiment gives each trial other numbers. */
  boolean followsTrials();
}
