package io.swipt.internal.language.solve;

import io.swipt.internal.engine.method.ModelPlan;
import io.swipt.internal.language.binding.Report;
import io.swipt.internal.language.channel.Trial;
import io.swipt.internal.language.channel.TrialInput;
import io.swipt.internal.language.model.LoadedModel;
import io.swipt.internal.language.model.StatedModel;
import io.swipt.internal.syntax.Span;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;

/**
 * A solve of a model. The model is compiled again when it is needed, so that a file of many solves
 * holds only one at a time.
 *
 * @param plans one for each strategy
 * @param scalarReports the names of the reports that are one real number
 * @param seed the seed of the experiment that it belongs to, if that has one
 */
public record ModelSolve(
    String name,
    String arguments,
    Function<Trial, StatedModel> compiler,
    List<String> labels,
    List<ModelPlan> plans,
    boolean maximizes,
    List<String> scalarReports,
    List<TrialInput> inputs,
    OptionalLong seed,
    Span span)
    implements Solve {
  /**
   * Returns the model with the draws of a trial.
   *
   * @throws InvalidInputException if those make it wrong
   */
  public StatedModel model(long trial) {
    Report report = new Report(false);
    Optional<StatedModel> model =
        report.attempt(span, () -> compiler.apply(new Trial(trial, seed, report)));
    LoadedModel.throwFirstError(report);
    return model.orElseThrow();
  }
}
