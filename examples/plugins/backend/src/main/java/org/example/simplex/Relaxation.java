package org.example.simplex;

import io.swipt.model.Affine;
import io.swipt.model.Constraint;
import io.swipt.model.Model;
import io.swipt.model.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NoFeasibleSolutionException;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;

/** A linear model without its integrality, in the terms of Commons Math. */
final class Relaxation {
  private final Model model;
  private final List<LinearConstraint> rows = new ArrayList<>();

  Relaxation(Model model) {
    this.model = model;
    for (Constraint constraint : model.constraints()) {
      if (!(constraint instanceof Constraint.Linear row)) {
        throw new IllegalArgumentException(constraint.name() + " is not linear");
      }
      add(row.expression(), row.lower(), row.upper(), rows);
    }
  }

  /** Returns the best point within these bounds on the variables, if there is any. */
  Optional<double[]> solve(double[] lower, double[] upper) {
    List<LinearConstraint> all = new ArrayList<>(rows);
    for (Variable variable : model.variables()) {
      add(Affine.of(variable), lower[variable.index()], upper[variable.index()], all);
    }
    Affine objective = model.objective().times(scale(model.objective()));
    try {
      double[] point =
          new SimplexSolver(1e-8)
              .optimize(
                  new MaxIter(10_000),
                  new LinearObjectiveFunction(dense(objective), 0),
                  new LinearConstraintSet(all))
              .getPoint();
      return Optional.of(Arrays.copyOf(point, model.variables().size()));
    } catch (NoFeasibleSolutionException e) {
      return Optional.empty();
    }
  }

  private void add(Affine expression, double lower, double upper, List<LinearConstraint> target) {
    double scale = scale(expression);
    double[] coefficients = dense(expression.times(scale));
    if (Double.isFinite(lower)) {
      double side = (lower - expression.constant()) * scale;
      target.add(new LinearConstraint(coefficients, Relationship.GEQ, side));
    }
    if (Double.isFinite(upper)) {
      double side = (upper - expression.constant()) * scale;
      target.add(new LinearConstraint(coefficients, Relationship.LEQ, side));
    }
  }

  /** The simplex's tolerances are absolute, so each expression is brought to a size of 1. */
  private static double scale(Affine expression) {
    return 1
        / expression.terms().stream()
            .mapToDouble(term -> Math.abs(term.coefficient()))
            .max()
            .orElse(1);
  }

  private double[] dense(Affine expression) {
    double[] coefficients = new double[Math.max(1, model.variables().size())];
    expression.terms().forEach(term -> coefficients[term.variable().index()] = term.coefficient());
    return coefficients;
  }
}
