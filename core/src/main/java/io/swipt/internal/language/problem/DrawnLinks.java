package io.swipt.internal.language.problem;

import io.swipt.internal.language.binding.Report;
import io.swipt.internal.language.channel.Trial;
import io.swipt.internal.language.channel.TrialInput;
import io.swipt.internal.language.evaluation.Scope;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/**
 * A problem whose values, and not only its channel, follow the trials. Any thread may ask.
 *
 * @param parameters the scope of its parameters
 * @param inputs what its first trial has used
 * @param seed the seed of its experiment, if that has one
 */
public record DrawnLinks(
    ProblemTemplate template, Scope parameters, List<TrialInput> inputs, OptionalLong seed) {
  /**
   * Returns the link of a trial.
   *
   * @throws InvalidInputException if its draws make it wrong
   */
  public Link link(long trial) {
    return Report.orFirstError(
        template.block().name().span(),
        report -> template.instantiate(parameters, Map.of(), "", new Trial(trial, seed, report)));
  }
}
