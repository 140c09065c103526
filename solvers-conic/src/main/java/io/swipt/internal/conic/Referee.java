package io.swipt.internal.conic;

import io.swipt.StopReason;
import io.swipt.internal.conic.linear.Vectors;
import io.swipt.internal.engine.cone.Tangent;
import io.swipt.internal.engine.search.DualBound;
import io.swipt.model.Constraint;
import io.swipt.model.Model;
import io.swipt.spi.BackendAnswer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Watches the iterates of one solve, keeps the best, and says what they prove. */
final class Referee {
  /**
   * A solve ends well within the gap that is asked, as the last digits cost an iteration or two.
   */
  private static final double GAP_SHARE = 0.04;

  private static final double FINEST_GAP = 1e-12;
  private static final double FAIR_GAP = 1e-7;

  private static final double FINE_RESIDUAL = 1e-9;

  /**
   * The share of its terms by which a row may miss, which is well within what the engine allows.
   */
  private static final double FINE_MISS = 2e-10;

  /** Rounding leaves the duals less accurate, and the gap accounts for their error. */
  private static final double FINE_DUAL_RESIDUAL = 3e-9;

  /** The residual that counts as solved when the arithmetic allows no less. */
  private static final double FAIR_RESIDUAL = 1e-7;

  /** The residual of a certificate, as a share of what it proves. */
  private static final double CERTAIN = 1e-8;

  /** This far along the central path, rounding is all that is left. */
  private static final double EXHAUSTED = 1e-24;

  /** Within this many times the errors that end a solve, the rows are looked at more closely. */
  private static final double NEARLY_DONE = 1e3;

  /** A τ this small shows that the sizes were far too small, so norms in them prove little. */
  private static final double FAR_OUT = 1e-2;

  /** The iterations that may pass without progress. */
  private static final int PATIENCE = 8;

  private static final int PATIENCE_ONCE_SOLVED = 2;

  private final Model model;
  private final StandardForm form;
  private final double gap;
  private final double[] bestPoint;
  private final double[] bestDuals;
  private double bestError = Double.POSITIVE_INFINITY;
  private double bestBound;
  private boolean isFeasible;
  private boolean isSolved;
  private boolean liesFarOut;
  private double leastComplementarity = Double.POSITIVE_INFINITY;
  private int idleIterations;
  private @Nullable BackendAnswer certificate;

  Referee(Model model, StandardForm form, double gap) {
    this.model = model;
    this.form = form;
    this.gap = gap;
    bestPoint = new double[form.matrix.columns];
    bestDuals = new double[form.matrix.rows];
  }

  boolean hasSeenEnough(Iterate point, Residuals residuals, Errors errors, Equilibration sizes) {
    if (!(residuals.complementarity > EXHAUSTED * sizes.costSize)) {
      return true;
    }

    double error = worst(errors, point);
    boolean gains =
        error < 0.9 * bestError
            || (!isSolved && residuals.complementarity < 0.9 * leastComplementarity);
    idleIterations = gains ? 0 : idleIterations + 1;
    leastComplementarity = Math.min(leastComplementarity, residuals.complementarity);
    keepIfBest(point, errors, error);
    if (!isSolved && point.kappa > point.tau * sizes.costSize) {
      seekCertificate(point, residuals, errors, point.tau * sizes.costSize);
    }
    return certificate != null
        || error <= 1
        || idleIterations > (isSolved ? PATIENCE_ONCE_SOLVED : PATIENCE);
  }

  /** Starts its patience anew, for a solve that has gone back to an earlier point. */
  void forgetProgress() {
    leastComplementarity = Double.POSITIVE_INFINITY;
    idleIterations = 0;
  }

  /** Returns the largest error, as a multiple of the one that ends a solve. */
  private double worst(Errors errors, Iterate point) {
    double error =
        Math.max(
            errors.gap() / Math.max(FINEST_GAP, GAP_SHARE * gap),
            Math.max(errors.primal() / FINE_RESIDUAL, errors.dual() / FINE_DUAL_RESIDUAL));
    return error > NEARLY_DONE ? error : Math.max(error, missByTerms(point) / FINE_MISS);
  }

  private void keepIfBest(Iterate point, Errors errors, double error) {
    boolean feasible = errors.primal() <= FAIR_RESIDUAL;
    boolean solves =
        feasible && errors.dual() <= FAIR_RESIDUAL && errors.gap() <= Math.max(gap, FAIR_GAP) / 2;
    if (solves == isSolved ? error < bestError : solves) {
      Vectors.scale(1 / point.tau, point.variables, bestPoint);
      Vectors.scale(1 / point.tau, point.sides.dual, bestDuals);
      bestError = error;
      bestBound = errors.bound();
      isFeasible = feasible;
      isSolved = solves;
      liesFarOut = point.tau < FAR_OUT;
    }
  }

  /** A certificate's residual is the point's without the terms in τ, which are about 1 in size. */
  private void seekCertificate(Iterate point, Residuals residuals, Errors errors, double unit) {
    if ((errors.dual() + 1) * unit <= CERTAIN * residuals.dualCost) {
      certifyInfeasible(point.sides.dual, residuals.dualCost);
    } else if ((errors.primal() + 1) * unit <= CERTAIN * -residuals.cost) {
      certificate =
          BackendAnswer.unbounded(form.direction(divided(point.variables, -residuals.cost)));
    }
  }

  /**
   * Returns the largest share of its terms by which a row misses at the point that would be
   * returned. A row's size is a guess, which may be far above its terms in the end, and moving
   * values within their bounds adds to its error.
   */
  private double missByTerms(Iterate point) {
    double[] values = form.values(divided(point.variables, point.tau));
    double miss = 0;
    for (Constraint constraint : model.constraints()) {
      if (constraint instanceof Constraint.Linear row) {
        double value = row.expression().valueAt(values);
        double nearest = Math.max(row.lower(), Math.min(row.upper(), value));
        // A row with no constant may have nothing but terms that vanish.
        if (nearest != value && nearest != row.expression().constant()) {
          miss =
              Math.max(
                  miss,
                  Math.abs(value - nearest)
                      / Math.max(Math.abs(nearest), Tangent.largestTerm(row.expression(), values)));
        }
      }
    }
    return miss;
  }

  /** A model whose points all lie far out, as those of exp(30) ≤ x do, looks infeasible too. */
  private void certifyInfeasible(double[] duals, double dualCost) {
    List<double[]> multipliers = form.multipliers(divided(duals, dualCost));

    if (DualBound.provesInfeasible(model, multipliers)) {
      certificate = BackendAnswer.infeasible().withDuals(multipliers);
    }
  }

  private static double[] divided(double[] vector, double divisor) {
    double[] result = new double[vector.length];
    Vectors.scale(1 / divisor, vector, result);
    return result;
  }

  /** Returns the best iterate's variables, however poor. */
  double[] bestPoint() {
    return bestPoint;
  }

  /** Returns the answer, given the reason to report if the problem is not solved. */
  BackendAnswer answer(StopReason unsolved) {
    if (certificate != null) {
      return certificate;
    } else if (!isSolved && !isFeasible) {
      return BackendAnswer.nothing(unsolved);
    }
    double[] values = form.values(bestPoint);
    List<double[]> multipliers = form.multipliers(bestDuals);
    boolean proved =
        isSolved
            && (!liesFarOut
                || Double.isFinite(DualBound.around(model, multipliers, values).value()));
    return new BackendAnswer(
            values,
            proved ? bestBound : Double.NEGATIVE_INFINITY,
            proved ? StopReason.COMPLETED : unsolved)
        .withDuals(multipliers);
  }
}
