package io.swipt.internal.language.solve;

import io.swipt.internal.engine.method.ModelPlan;
import io.swipt.internal.language.binding.Report;
import io.swipt.internal.language.channel.Trial;
import io.swipt.internal.language.channel.TrialInput;
import io.swipt.internal.language.model.StatedModel;
import io.swipt.internal.syntax.Span;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A solve of a model.
 *
 * @param checked the first trial's model as it was checked, until it is asked for. Only a file's
 *     first solve keeps it, so that a file of many holds one at a time.
 * @param plans one for each strategy
 * @param scalarReports the names of the reports that are one real number
 * @param seed the seed of the experiment that it belongs to, if that has one
 */
public record ModelSolve(
    String name,
    String arguments,
    Function<Trial, StatedModel> compiler,
    AtomicReference<@Nullable StatedModel> checked,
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
    StatedModel kept = trial == 1 ? checked.getAndSet(null) : null;
    return kept != null
        ? kept
        : Report.orFirstError(span, report -> compiler.apply(new Trial(trial, seed, report)));
  }
}
