package io.swipt.internal.ojalgo;

import io.swipt.StopReason;
import io.swipt.internal.backend.FlatModel;
import io.swipt.internal.backend.Job;
import io.swipt.spi.BackendAnswer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ojalgo.function.multiary.MultiaryFunction;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.optimisation.integer.ModelStrategy;
import org.ojalgo.optimisation.integer.NodeKey;
import org.ojalgo.structure.Access1D;

/**
 * One solve by ojAlgo. It reports no bound and checks its time limit only between dives, so its
 * search is followed, and ended, through the strategy that it consults at every node.
 */
final class OjAlgoSearch {
  private final Job job;
  private double rootBound = Double.NEGATIVE_INFINITY;
  private double lowestPruned = Double.POSITIVE_INFINITY;
  private double bestObjective = Double.POSITIVE_INFINITY;
  private double @Nullable [] best;

  OjAlgoSearch(Job job) {
    this.job = job;
  }

  BackendAnswer run() {
    ExpressionsBasedModel model = translate(job.model());
    Optimisation.Options options = model.options;
    // ojAlgo takes an LP that hits a limit for an infeasible one, so only the brake sets any.
    options.time_abort = Long.MAX_VALUE;
    options.time_suffice = Long.MAX_VALUE;
    options.integer(oneWorker().withModelStrategyFactory(Guide::new));
    Optimisation.Result result = job.withBrake(() -> options.iterations_abort = 0, model::minimise);
    if (mustStop()) {
      return soFar(StopReason.TIME_LIMIT);
    }
    return switch (result.getState()) {
      case OPTIMAL, DISTINCT -> proved(result.toRawCopy1D());
      case INFEASIBLE -> job.infeasibleOrUnbounded();
      case UNBOUNDED -> BackendAnswer.nothing(StopReason.COMPLETED);
      default -> soFar(StopReason.FAILED);
    };
  }

  /** One worker gives the same answer on every run, and leaves the other cores to other solves. */
  @SuppressWarnings("unchecked") // A generic array for varargs.
  private static IntegerStrategy.ConfigurableStrategy oneWorker() {
    return IntegerStrategy.newConfigurable()
        .withParallelism(() -> 1)
        .withPriorityDefinitions(NodeKey.MIN_OBJECTIVE.thenComparing(NodeKey.LIFO_SEQUENCE));
  }

  private static ExpressionsBasedModel translate(FlatModel flat) {
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    List<Variable> variables = new ArrayList<>();
    for (FlatModel.Column column : flat.columns()) {
      Variable variable = model.addVariable("x" + variables.size()).integer(column.integer());
      variable.lower(finite(column.lower())).upper(finite(column.upper()));
      variables.add(variable.weight(column.cost()));
    }
    int count = 0;
    for (FlatModel.Row row : flat.rows()) {
      Expression expression = model.addExpression("r" + count++);
      expression.lower(finite(row.lower())).upper(finite(row.upper()));
      for (FlatModel.Entry entry : row.entries()) {
        expression.set(variables.get(entry.column()), entry.coefficient());
      }
    }
    return model;
  }

  private static @Nullable Double finite(double side) {
    return Double.isFinite(side) ? side : null;
  }

  private boolean mustStop() {
    return job.stopRequested() || job.secondsLeft() == 0;
  }

  private synchronized BackendAnswer proved(double[] values) {
    double bound = Math.min(lowestPruned, job.model().objectiveAt(values));
    return new BackendAnswer(values, bound, StopReason.COMPLETED);
  }

  private synchronized BackendAnswer soFar(StopReason reason) {
    return new BackendAnswer(best, rootBound, reason);
  }

  private synchronized void found(double[] values) {
    double objective = job.model().objectiveAt(values);
    if (objective < bestObjective) {
      bestObjective = objective;
      best = values;
      job.report(soFar(StopReason.TIME_LIMIT));
    }
  }

  private synchronized boolean isWorthExploring(double nodeBound) {
    if (mustStop()) {
      return false;
    }
    if (rootBound == Double.NEGATIVE_INFINITY) {
      rootBound = Math.min(nodeBound, bestObjective);
      job.report(soFar(StopReason.TIME_LIMIT));
    }
    double size = Math.min(Math.abs(nodeBound), Math.abs(bestObjective));
    if (bestObjective - nodeBound > job.gap() * size) {
      return true;
    }
    lowestPruned = Math.min(lowestPruned, nodeBound);
    return false;
  }

  /** Branches on the most fractional variable and dives toward its nearer whole value. */
  private final class Guide extends ModelStrategy {
    Guide(ExpressionsBasedModel model, IntegerStrategy strategy) {
      super(model, strategy);
      cutting = false;
    }

    @Override
    protected ModelStrategy initialise(
        MultiaryFunction.TwiceDifferentiable<Double> objective, Access1D<?> point) {
      return this;
    }

    @Override
    protected boolean isCutRatherThanBranch(double displacement, boolean found) {
      return false;
    }

    @Override
    protected boolean isDirect(NodeKey node, boolean found) {
      return node.displacement < 0.5;
    }

    @Override
    protected boolean isGoodEnough(Optimisation.@Nullable Result incumbent, double nodeBound) {
      return isWorthExploring(nodeBound);
    }

    @Override
    protected void markInfeasible(NodeKey node, boolean found) {}

    @Override
    protected void markInteger(@Nullable NodeKey node, Optimisation.Result result) {
      // Once the brake is on, an LP may have been cut short.
      if (!job.stopRequested()) {
        found(result.toRawCopy1D());
      }
    }

    @Override
    protected double toComparable(int variable, double displacement, boolean found) {
      return displacement;
    }
  }
}
