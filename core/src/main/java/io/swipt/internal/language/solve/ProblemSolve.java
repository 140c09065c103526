package io.swipt.internal.language.solve;

import io.swipt.Solver;
import io.swipt.internal.language.channel.TrialInput;
import io.swipt.internal.language.problem.DrawnLinks;
import io.swipt.internal.language.problem.Link;
import io.swipt.internal.language.strategy.BoundStrategy;
import io.swipt.internal.syntax.Span;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A solve of a problem.
 *
 * @param drawn the link of each trial, if more than its channel follows the trials
 * @param solvers one for each strategy
 */
public record ProblemSolve(
    String name,
    String arguments,
    Link link,
    @Nullable DrawnLinks drawn,
    List<BoundStrategy> strategies,
    List<Solver> solvers,
    Span span)
    implements Solve {
  @Override
  public List<String> labels() {
    return strategies.stream().map(BoundStrategy::label).toList();
  }

  @Override
  public List<TrialInput> inputs() {
    return Stream.concat(
            Stream.of(link.channel().input()),
            drawn == null ? Stream.of() : drawn.inputs().stream())
        .toList();
  }
}
