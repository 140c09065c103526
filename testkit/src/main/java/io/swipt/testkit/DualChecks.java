package io.swipt.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.swipt.internal.linalg.Triangle;
import io.swipt.model.Affine;
import io.swipt.model.Constraint;
import io.swipt.spi.BackendAnswer;
import java.util.List;

/** What must hold of the duals in a back end's answer. */
final class DualChecks {
  /** A multiplier or a reduced cost this small counts as 0. */
  private static final double ZERO = 1e-6;

  private DualChecks() {}

  /**
   * Asserts that the duals lie in their cones, and that the bound that they prove is the optimum.
   * An infeasible model need have none, but any that it has must prove that.
   */
  static void assertProve(KnownModel known, BackendAnswer answer) {
    boolean infeasible = known.optimum() == KnownModel.INFINITY;
    if (infeasible && answer.duals().isEmpty()) {
      return;
    }
    assertTrue(answer.duals().isPresent(), known.name() + ": there are no duals");
    List<double[]> duals = answer.duals().orElseThrow();
    List<Constraint> constraints = known.model().constraints();
    assertEquals(constraints.size(), duals.size(), known.name() + ": the number of duals");
    Affine lagrangian = infeasible ? Affine.of(0) : known.model().objective();
    for (int i = 0; i < duals.size(); i++) {
      double[] dual = duals.get(i);
      if (constraints.get(i) instanceof Constraint.Linear row && Math.abs(dual[0]) > ZERO) {
        double limit = dual[0] > 0 ? row.lower() : row.upper();
        assertTrue(
            Double.isFinite(limit), known.name() + ": the sign of the dual of " + row.name());
        lagrangian = lagrangian.minus(row.expression().plus(-limit).times(dual[0]));
      } else if (constraints.get(i) instanceof Constraint.Cone cone) {
        AnswerChecks.assertInCone(
            known.name() + ": the dual of " + cone.name(), cone, asPrimal(cone, dual));
        for (int side = 0; side < dual.length; side++) {
          lagrangian = lagrangian.minus(cone.sides().get(side).times(dual[side]));
        }
      }
    }
    double bound = lagrangian.constant();
    for (Affine.Term term : lagrangian.terms()) {
      double cost = term.coefficient();
      bound +=
          Math.abs(cost) <= ZERO
              ? 0
              : cost * (cost > 0 ? term.variable().lower() : term.variable().upper());
    }
    if (infeasible) {
      assertTrue(bound > 0, known.name() + ": the certificate adds up to " + bound);
    } else {
      assertEquals(
          known.optimum(),
          bound,
          AnswerChecks.slack(known),
          known.name() + ": the bound from the duals");
    }
  }

  /** Each of these dual cones is a linear image of the cone itself. */
  private static double[] asPrimal(Constraint.Cone cone, double[] dual) {
    if (cone instanceof Constraint.SecondOrderCone) {
      return dual;
    }
    if (cone instanceof Constraint.ExponentialCone) {
      return new double[] {dual[0] - dual[1], -dual[0], dual[2]};
    }
    if (cone instanceof Constraint.SemidefiniteCone matrix) {
      Triangle shape = new Triangle(matrix.order(), matrix.complex());
      return shape.pack(shape.unpack(dual, 2), 1);
    }
    double weight = AnswerChecks.firstWeight(cone);
    return new double[] {dual[0] / weight, dual[1] / (1 - weight), dual[2]};
  }
}
