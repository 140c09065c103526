package io.swipt.internal.study;

import java.util.List;

/**
 * Digests of all that the rows at one point depend on, besides their trial. Stored rows with the
 * same two keys are the same rows.
 *
 * @param subject stands for the problem or the model, with its data and its draws
 * @param strategies each stands for a strategy, with its options and its plugins
 */
public record PointKeys(String subject, List<String> strategies) {
  /** Returns the key of one strategy's rows. */
  public String line(int strategy) {
    return subject + strategies.get(strategy);
  }
}
