package io.swipt.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.swipt.StopReason;
import io.swipt.internal.linalg.HermitianEigen;
import io.swipt.internal.linalg.Triangle;
import io.swipt.model.Constraint;
import io.swipt.model.Model;
import io.swipt.model.Variable;
import io.swipt.spi.BackendAnswer;
import java.util.Arrays;

/** What must hold of a back end's answer. */
final class AnswerChecks {
  private static final double FEASIBILITY = 1e-5;
  private static final double ACCURACY = 1e-5;

  private AnswerChecks() {}

  /** Asserts that the answer settles the model to the gap. */
  static void assertSolved(KnownModel known, BackendAnswer answer, double gap) {
    String name = known.name();
    assertEquals(StopReason.COMPLETED, answer.stopReason(), name);
    assertSound(known, answer);
    if (known.optimum() == KnownModel.INFINITY) {
      assertEquals(KnownModel.INFINITY, answer.bound(), name + ": infeasibility is not proved");
      return;
    }
    assertTrue(answer.values().isPresent(), name + ": there is no point");
    double objective = known.model().objective().valueAt(answer.values().orElseThrow());
    double size = Math.max(Math.abs(objective), Math.abs(answer.bound()));
    assertTrue(
        Double.isFinite(size) && objective - answer.bound() <= gap * size + slack(known),
        name + ": the objective " + objective + " is too far from the bound " + answer.bound());
  }

  /** Asserts that whatever the answer claims is true: its point is feasible and its bound valid. */
  static void assertSound(KnownModel known, BackendAnswer answer) {
    assertTrue(
        !answer.isUnbounded() || known.optimum() == KnownModel.INFINITY,
        known.name() + ": it is not unbounded");
    assertTrue(
        answer.bound() <= known.optimum() + slack(known),
        known.name() + ": the bound " + answer.bound() + " exceeds the optimum " + known.optimum());
    answer.values().ifPresent(values -> assertFeasible(known.name(), known.model(), values));
  }

  static double slack(KnownModel known) {
    return ACCURACY * (known.optimum() == 0 ? 1 : Math.abs(known.optimum()));
  }

  private static void assertFeasible(String name, Model model, double[] values) {
    assertEquals(model.variables().size(), values.length, name + ": the number of values");
    for (Variable variable : model.variables()) {
      double value = values[variable.index()];
      String label = name + ": " + variable.name();
      assertWithin(label, value, variable.lower(), variable.upper());
      if (variable.integer()) {
        assertEquals(Math.rint(value), value, FEASIBILITY, label + " is not whole");
      }
    }
    for (Constraint constraint : model.constraints()) {
      String label = name + ": " + constraint.name();
      if (constraint instanceof Constraint.Linear row) {
        assertWithin(label, row.expression().valueAt(values), row.lower(), row.upper());
      } else if (constraint instanceof Constraint.RotatedCone cone) {
        double first = cone.first().valueAt(values);
        double second = cone.second().valueAt(values);
        assertWithin(label, Math.min(first, second), 0, KnownModel.INFINITY);
        assertWithin(label, Math.pow(cone.root().valueAt(values), 2), 0, first * second);
      } else if (constraint instanceof Constraint.Cone cone) {
        assertInCone(
            label, cone, cone.sides().stream().mapToDouble(side -> side.valueAt(values)).toArray());
      }
    }
  }

  /** Asserts that values, one for each of a cone's sides, lie in a cone of its kind. */
  static void assertInCone(String label, Constraint.Cone cone, double[] sides) {
    if (cone instanceof Constraint.SecondOrderCone) {
      assertWithin(label, Arrays.stream(sides).skip(1).reduce(0, Math::hypot), 0, sides[0]);
    } else if (cone instanceof Constraint.ExponentialCone) {
      assertWithin(label, Math.min(sides[1], sides[2]), 0, KnownModel.INFINITY);
      double scale = Math.max(0, sides[1]);
      assertWithin(
          label,
          sides[0],
          -KnownModel.INFINITY,
          scale == 0 ? 0 : scale * Math.log(Math.max(0, sides[2] + FEASIBILITY) / scale));
    } else if (cone instanceof Constraint.SemidefiniteCone matrix) {
      double least =
          HermitianEigen.of(new Triangle(matrix.order(), matrix.complex()).unpack(sides, 1))
              .least();
      assertWithin(label, least, 0, KnownModel.INFINITY);
    } else if (!(cone instanceof Constraint.GeometricMean)) {
      assertWithin(label, Math.min(sides[0], sides[1]), 0, KnownModel.INFINITY);
      double weight = firstWeight(cone);
      assertWithin(
          label,
          Math.abs(sides[2]),
          0,
          Math.pow(Math.max(0, sides[0]), weight) * Math.pow(Math.max(0, sides[1]), 1 - weight));
    }
  }

  /** Returns the exponent of the first factor of a power cone or a rotated one. */
  static double firstWeight(Constraint.Cone cone) {
    return cone instanceof Constraint.PowerCone power ? power.weight() : 0.5;
  }

  private static void assertWithin(String label, double value, double lower, double upper) {
    double tolerance = FEASIBILITY * Math.max(1, Math.abs(value));
    assertTrue(
        value >= lower - tolerance && value <= upper + tolerance,
        label + " is " + value + ", outside " + lower + " to " + upper);
  }
}
