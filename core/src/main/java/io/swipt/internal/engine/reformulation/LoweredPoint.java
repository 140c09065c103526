package io.swipt.internal.engine.reformulation;

import io.swipt.model.Affine;
import io.swipt.model.Constraint;
import io.swipt.model.Model;
import io.swipt.model.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Carries a point forward to the variables that geometric means and their cones have added. */
public final class LoweredPoint {
  private LoweredPoint() {}

  /**
   * Gives each added variable, in order, the greatest value that those before it allow.
   *
   * @param stated the values of the model's first variables
   */
  public static double[] of(double[] stated, Model model) {
    List<List<Constraint>> byLastVariable = new ArrayList<>();
    model.variables().forEach(variable -> byLastVariable.add(new ArrayList<>()));
    for (Constraint constraint : model.constraints()) {
      List<Affine.Term> terms = limited(constraint).terms();
      if (!terms.isEmpty()) {
        byLastVariable.get(terms.get(terms.size() - 1).variable().index()).add(constraint);
      }
    }
    double[] point = Arrays.copyOf(stated, model.variables().size());
    for (Variable variable : model.variables().subList(stated.length, point.length)) {
      double greatest = variable.upper();
      for (Constraint constraint : byLastVariable.get(variable.index())) {
        // The variable is still 0 in the point, so the expression's value is that of the rest.
        Affine expression = limited(constraint);
        double coefficient = expression.terms().get(expression.terms().size() - 1).coefficient();
        if (coefficient > 0) {
          double room = limit(constraint, point) - expression.valueAt(point);
          greatest = Math.min(greatest, room / coefficient);
        }
      }
      point[variable.index()] = greatest;
    }
    return point;
  }

  private static Affine limited(Constraint constraint) {
    if (constraint instanceof Constraint.RotatedCone cone) {
      return cone.root();
    }
    return constraint instanceof Constraint.Linear row ? row.expression() : Affine.of(0);
  }

  private static double limit(Constraint constraint, double[] point) {
    return constraint instanceof Constraint.RotatedCone cone
        ? Math.sqrt(cone.first().valueAt(point) * cone.second().valueAt(point))
        : ((Constraint.Linear) constraint).upper();
  }
}
