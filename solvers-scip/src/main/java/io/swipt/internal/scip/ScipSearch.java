package io.swipt.internal.scip;

import io.swipt.StopReason;
import io.swipt.internal.backend.FlatModel;
import io.swipt.internal.backend.Job;
import io.swipt.internal.backend.Watch;
import io.swipt.internal.scip.ScipSession.VariableType;
import io.swipt.spi.BackendAnswer;
import java.util.List;
import java.util.function.Supplier;

/** One solve by SCIP, the same through either binding. */
final class ScipSearch {
  // Models of links have small trees, so most of the default run went into these.
  private static final List<String> NOT_WORTH_THEIR_TIME =
      List.of(
          "propagating/obbt",
          "separating/aggregation",
          "separating/gomory",
          "separating/zerohalf",
          "heuristics/alns",
          "heuristics/crossover",
          "heuristics/mpec",
          "heuristics/rens",
          "heuristics/rins",
          "heuristics/undercover");

  private ScipSearch() {}

  static BackendAnswer run(Supplier<? extends ScipSession> binding, Job job) {
    try (ScipSession scip = binding.get()) {
      configure(scip, !job.model().cones().isEmpty());
      translate(job.model(), scip);
      job.start().ifPresent(scip::addStart);
      return solve(scip, job.gap(), job.secondsLeft(), job, job::infeasibleOrUnbounded);
    }
  }

  /**
   * Solves the model that a session holds.
   *
   * @param undecided gives the answer if SCIP cannot tell an infeasible model from an unbounded one
   */
  static BackendAnswer solve(
      ScipSession scip,
      double gap,
      double seconds,
      Watch watch,
      Supplier<BackendAnswer> undecided) {
    scip.set("limits/gap", gap);
    scip.set("limits/time", clamped(seconds));
    if (watch.gauge().isWatched()) {
      scip.showProgress(watch.gauge());
    }
    return switch (watch.withBrake(scip::interrupt, scip::solve)) {
      case GAP_REACHED, NODES_SPENT -> answer(scip, StopReason.COMPLETED);
      case STOPPED -> answer(scip, StopReason.TIME_LIMIT);
      case INFEASIBLE -> BackendAnswer.infeasible();
      case INFEASIBLE_OR_UNBOUNDED -> undecided.get();
      case UNBOUNDED -> BackendAnswer.unbounded();
      case FAILED ->
          new BackendAnswer(
              scip.bestPoint().orElse(null), Double.NEGATIVE_INFINITY, StopReason.FAILED);
    };
  }

  private static void configure(ScipSession scip, boolean hasCones) {
    // Otherwise SCIP swallows Ctrl-C.
    scip.set("misc/catchctrlc", false);
    // Aggregation turns cones into quadratics that SCIP no longer recognises as convex.
    scip.set("presolving/donotmultaggr", true);
    scip.set("presolving/donotaggr", hasCones);
    scip.set("presolving/maxrestarts", 0);
    NOT_WORTH_THEIR_TIME.forEach(part -> scip.set(part + "/freq", -1));
    // A start gives only the binaries, and SCIP drops one that is mostly open.
    scip.set("heuristics/completesol/maxunknownrate", 1.0);
  }

  private static void translate(FlatModel model, ScipSession scip) {
    model.columns().forEach(column -> add(column, scip));
    for (FlatModel.Row row : model.rows()) {
      scip.addLinear(row.columns(), row.coefficients(), clamped(row.lower()), clamped(row.upper()));
    }
    // SCIP's own constructor for cones is less accurate than the plain quadratic.
    for (FlatModel.Cone cone : model.cones()) {
      scip.addQuadratic(
          new int[] {cone.root(), cone.first()},
          new int[] {cone.root(), cone.second()},
          new double[] {1, -1});
    }
  }

  static void add(FlatModel.Column column, ScipSession scip) {
    scip.addVariable(
        clamped(column.lower()), clamped(column.upper()), column.cost(), typeOf(column));
  }

  private static VariableType typeOf(FlatModel.Column column) {
    if (column.isBinary()) {
      return VariableType.BINARY;
    }
    return column.integer() ? VariableType.INTEGER : VariableType.CONTINUOUS;
  }

  private static BackendAnswer answer(ScipSession scip, StopReason reason) {
    double bound = scip.dualBound();
    return new BackendAnswer(
        scip.bestPoint().orElse(null),
        Math.abs(bound) >= ScipSession.INFINITY ? Double.NEGATIVE_INFINITY : bound,
        reason);
  }

  private static double clamped(double value) {
    return Math.max(-ScipSession.INFINITY, Math.min(ScipSession.INFINITY, value));
  }
}
