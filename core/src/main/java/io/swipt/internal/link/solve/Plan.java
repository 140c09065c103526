package io.swipt.internal.link.solve;

import io.swipt.Problem;
import io.swipt.Status;
import io.swipt.StopReason;
import org.jspecify.annotations.Nullable;

/** A strategy whose steps are resolved. */
sealed interface Plan {
  Knowledge run(Problem problem, @Nullable VerifiedSolution warmStart);

  /** One method. */
  record Single(PlannedStep step) implements Plan {
    @Override
    public Knowledge run(Problem problem, @Nullable VerifiedSolution warmStart) {
      return StepRun.run(step, problem, warmStart);
    }
  }

  /** Both plans, the second warm-started. */
  record Then(Plan first, Plan second) implements Plan {
    @Override
    public Knowledge run(Problem problem, @Nullable VerifiedSolution warmStart) {
      Knowledge earlier = first.run(problem, warmStart);
      if (earlier.stopReason == StopReason.INTERRUPTED) {
        return earlier;
      }
      VerifiedSolution found = earlier.solution;
      return second.run(problem, found != null ? found : warmStart).after(earlier);
    }
  }

  /** The second plan only if the first ends with nothing. */
  record Else(Plan first, Plan second) implements Plan {
    @Override
    public Knowledge run(Problem problem, @Nullable VerifiedSolution warmStart) {
      Knowledge earlier = first.run(problem, warmStart);
      return earlier.status() != Status.UNKNOWN || earlier.stopReason == StopReason.INTERRUPTED
          ? earlier
          : second.run(problem, warmStart).after(earlier);
    }
  }
}
