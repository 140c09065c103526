package io.swipt.internal.ojalgo;

import io.swipt.internal.backend.FlatModel;
import io.swipt.internal.ojalgo.Simplex.Goal;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Optimisation;

/**
 * Solves the model without its integrality, and believes no status. On badly scaled rows ojAlgo
 * calls feasible programs infeasible and infeasible points optimal, so a point is checked against
 * the rows, and a bound comes from {@link Duality} alone.
 */
final class Relaxation {
  private static final double FEASIBILITY = 1e-7;
  private static final double OPTIMALITY = 1e-7;

  enum Ending {
    /** The bound meets the point's objective, or reaches the cutoff. */
    SOLVED,
    /** ojAlgo says so, which nothing checks. */
    UNBOUNDED,
    FAILED
  }

  /** A proved bound, which is infinity for an empty box, and a feasible point if one was found. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Answer(Ending ending, double bound, double @Nullable [] point) {}

  private final FlatModel model;
  private final Optimisation.Options options;
  private final Duality duality;
  private @Nullable Attempt last;

  Relaxation(FlatModel model, Optimisation.Options options) {
    this.model = model;
    this.options = options;
    duality = new Duality(model);
  }

  /** Goes on from the last basis, and starts afresh if the rounding that it has gathered shows. */
  Answer solve(Box box, double cutoff) {
    Answer answer = new Answer(Ending.FAILED, Double.NEGATIVE_INFINITY, null);
    if (last != null) {
      answer = last.improve(answer, box, cutoff);
    }
    for (boolean rescaled : new boolean[] {false, true}) {
      if (answer.ending() != Ending.SOLVED && options.iterations_abort > 0) {
        last = new Attempt(rescaled);
        answer = last.improve(answer, box, cutoff);
      }
    }
    return answer;
  }

  private boolean isFeasible(double[] values) {
    for (FlatModel.Row row : model.rows()) {
      double activity = 0;
      for (FlatModel.Entry entry : row.entries()) {
        activity += entry.coefficient() * values[entry.column()];
      }
      double tolerance = FEASIBILITY * Math.max(1, Math.abs(activity));
      if (!(activity >= row.lower() - tolerance && activity <= row.upper() + tolerance)) {
        return false;
      }
    }
    return Double.isFinite(model.objectiveAt(values));
  }

  private boolean meets(double bound, double[] point) {
    double objective = model.objectiveAt(point);
    return objective - bound <= OPTIMALITY * Math.max(1e-3, Math.abs(objective));
  }

  /** The two programs, in one scaling. */
  private final class Attempt {
    private final boolean rescaled;
    private final Simplex leastObjective;
    private @Nullable Simplex leastViolation;

    Attempt(boolean rescaled) {
      this.rescaled = rescaled;
      leastObjective = new Simplex(model, Goal.OBJECTIVE, rescaled, options);
    }

    Answer improve(Answer known, Box box, double cutoff) {
      Simplex.Claim claim = leastObjective.solve(box);
      double bound = Math.max(known.bound(), duality.bound(claim.multipliers(), box));
      double[] point = isFeasible(claim.values()) ? claim.values() : known.point();
      if (bound >= cutoff || (point != null && meets(bound, point))) {
        return new Answer(Ending.SOLVED, bound, point);
      }
      if (point == null && provesEmpty(box)) {
        return new Answer(Ending.SOLVED, Double.POSITIVE_INFINITY, null);
      }
      return new Answer(claim.unbounded() ? Ending.UNBOUNDED : Ending.FAILED, bound, point);
    }

    private boolean provesEmpty(Box box) {
      if (leastViolation == null) {
        // The objective can hide a small violation, so the last attempt goes without it.
        Goal goal = rescaled ? Goal.VIOLATION : Goal.GUIDED_VIOLATION;
        leastViolation = new Simplex(model, goal, rescaled, options);
      }
      return duality.provesEmpty(leastViolation.solve(box).multipliers(), box);
    }
  }
}
