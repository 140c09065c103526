package io.swipt.internal.engine.cone;

import io.swipt.internal.linalg.Triangle;
import io.swipt.model.Affine;
import io.swipt.model.Constraint;
import io.swipt.model.Model;
import io.swipt.model.Variable;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.Set;

/** Finds the semidefinite cones of a model that have a variable of their own in each side. */
public final class MatrixVariables {
  /** Their indices among the constraints, in order. */
  public final Set<Integer> constraints = new LinkedHashSet<>();

  private final BitSet owned = new BitSet();

  /** The variables that are not negative since they are on such a cone's diagonal. */
  private final BitSet onDiagonal = new BitSet();

  public MatrixVariables(Model model) {

    for (int i = 0; i < model.constraints().size(); i++) {
      if (model.constraints().get(i) instanceof Constraint.SemidefiniteCone cone) {
        BitSet own = variablesOf(cone);
        if (own.cardinality() == cone.sides().size() && !own.intersects(owned)) {
          owned.or(own);
          constraints.add(i);
          noteDiagonal(cone);
        }
      }
    }
  }

  private static BitSet variablesOf(Constraint.Cone cone) {
    BitSet variables = new BitSet();
    int fixed = 0;
    for (Affine side : cone.sides()) {
      if (side.terms().size() == 1) {
        Variable only = side.terms().get(0).variable();
        variables.set(only.index());
        fixed += only.lower() == only.upper() ? 1 : 0;
      }
    }
    // Each fixed entry takes an equation, so a matrix of mostly those is better off without them.
    return 2 * fixed > cone.sides().size() ? new BitSet() : variables;
  }

  private void noteDiagonal(Constraint.SemidefiniteCone cone) {
    Triangle shape = new Triangle(cone.order(), cone.complex());
    for (int i = 0; i < cone.order(); i++) {
      Affine side = cone.sides().get(shape.diagonal(i));
      Affine.Term term = side.terms().get(0);
      onDiagonal.set(term.variable().index(), term.coefficient() > 0 && side.lower() <= 0);
    }
  }

  public boolean owns(Variable variable) {
    return owned.get(variable.index());
  }

  /** Returns a variable's lower bound, or −infinity if its cone keeps that anyway. */
  public double neededLower(Variable variable) {
    return onDiagonal.get(variable.index()) ? Double.NEGATIVE_INFINITY : variable.lower();
  }
}
