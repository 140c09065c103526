package io.swipt.internal.backend;

import io.swipt.StopReason;
import io.swipt.internal.progress.Gauges;
import io.swipt.model.Constraint;
import io.swipt.model.Model;
import io.swipt.spi.Backend;
import io.swipt.spi.BackendAnswer;
import io.swipt.spi.BackendRequest;
import io.swipt.spi.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Runs an engine on another thread, so that the deadline holds whatever the solver does: it is
 * asked to stop, and one that does not is left behind while the caller gets its progress so far.
 */
public final class Supervisor {
  private static final long POLL_MILLIS = 10;
  // A solver that stops at its own time limit keeps a better bound than one that is broken off.
  private static final long OVERRUN_NANOS = TimeUnit.MILLISECONDS.toNanos(100);
  private static final long PATIENCE_NANOS = TimeUnit.MILLISECONDS.toNanos(1000);

  private Supervisor() {}

  /** Does all that {@link Backend#solve} promises, with an engine for the search itself. */
  public static BackendAnswer solve(
      Backend backend, Model model, BackendRequest request, Engine engine) {
    Acceptance.check(backend, model);
    FlatModel flat = FlatModel.of(model);
    Deadline deadline = request.deadline();
    if (Conditioning.isPlainlyInfeasible(flat)) {
      return BackendAnswer.infeasible();
    }
    if (flat.columns().isEmpty()) {
      return new BackendAnswer(new double[0], 0, StopReason.COMPLETED);
    }
    Optional<StopReason> early = deadline.reached();
    if (early.isPresent()) {
      return BackendAnswer.nothing(early.get());
    }
    if (backend.whyUnavailable(request.options()).isPresent()) {
      return BackendAnswer.nothing(StopReason.UNAVAILABLE);
    }
    double scale = Conditioning.objectiveScale(flat);
    Job job =
        new Job(
            Conditioning.apply(flat, scale),
            request,
            Gauges.current().through(cost -> cost / scale, bound -> bound / scale));
    BackendAnswer found = inTime(() -> engine.solve(job), job, deadline);
    StopReason reason = found.stopReason();
    double bound = Double.isNaN(found.bound()) ? Double.NEGATIVE_INFINITY : found.bound() / scale;
    double[] values = found.values().orElse(null);
    if (values == null) {
      return found.isUnbounded() ? found : new BackendAnswer(null, bound, reason);
    }
    BackendAnswer answer =
        new BackendAnswer(
            Arrays.copyOf(values, model.variables().size()),
            Math.min(bound, flat.objectiveAt(values)),
            reason);
    return found
        .duals()
        .map(duals -> answer.withDuals(ofConstraints(duals.get(0), model, flat, scale)))
        .orElse(answer);
  }

  /** Runs any other search by a deadline. */
  public static BackendAnswer watch(Function<Watch, BackendAnswer> search, Deadline deadline) {
    Watch watch = new Watch(Gauges.current());
    return inTime(() -> search.apply(watch), watch, deadline);
  }

  private static BackendAnswer inTime(
      Supplier<BackendAnswer> search, Watch watch, Deadline deadline) {
    BackendAnswer found = await(search, watch, deadline);
    StopReason late = deadline.reached().orElse(null);
    if (late != null && found.bound() == Double.POSITIVE_INFINITY) {
      // Solvers mistake a presolve or an LP that ran out of time for an infeasible one.
      return BackendAnswer.nothing(late);
    }
    if (late == null || found.stopReason() == StopReason.COMPLETED) {
      return found;
    }
    BackendAnswer stopped = new BackendAnswer(found.values().orElse(null), found.bound(), late);
    return found.duals().map(stopped::withDuals).orElse(stopped);
  }

  /** Turns the multipliers of the rows that an engine was given into those of a linear model's. */
  private static List<double[]> ofConstraints(
      double[] multipliers, Model model, FlatModel flat, double objectiveScale) {
    List<double[]> duals = new ArrayList<>();
    Iterator<FlatModel.Row> rows = flat.rows().iterator();
    int next = 0;
    for (Constraint constraint : model.constraints()) {
      Constraint.Linear linear = (Constraint.Linear) constraint;
      FlatModel.Row row =
          Double.isFinite(linear.lower()) || Double.isFinite(linear.upper()) ? rows.next() : null;
      duals.add(
          new double[] {
            row == null || row.entries().isEmpty()
                ? 0
                : multipliers[next++] * Conditioning.rowScale(row) / objectiveScale
          });
    }
    return duals;
  }

  private static BackendAnswer await(
      Supplier<BackendAnswer> engine, Watch watch, Deadline deadline) {
    Semaphore finished = new Semaphore(0);
    CompletableFuture<BackendAnswer> search =
        Workers.start(engine).whenComplete((answer, error) -> finished.release());
    boolean interrupted = false;
    try {
      long lastInTime = System.nanoTime();
      boolean urgent = false;
      while (true) {
        try {
          if (finished.tryAcquire(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
            return Workers.join(search);
          }
        } catch (InterruptedException e) {
          interrupted = true;
        }
        Optional<StopReason> reached = deadline.reached();
        urgent |= interrupted || reached.equals(Optional.of(StopReason.INTERRUPTED));
        if (!urgent && reached.isEmpty()) {
          lastInTime = System.nanoTime();
        }
        long overdue = System.nanoTime() - lastInTime;
        if (urgent || overdue > OVERRUN_NANOS) {
          watch.requestStop();
        }
        if (overdue > PATIENCE_NANOS) {
          keepBraking(watch, search);
          return watch.progress();
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Solvers forget a stop that comes before their search begins. */
  private static void keepBraking(Watch watch, CompletableFuture<?> search) {
    if (!search.isDone()) {
      watch.requestStop();
      CompletableFuture.delayedExecutor(POLL_MILLIS, TimeUnit.MILLISECONDS, Runnable::run)
          .execute(() -> keepBraking(watch, search));
    }
  }
}
