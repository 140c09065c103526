package io.swipt.internal.engine.convexity.rule;

import io.swipt.internal.engine.formula.Algebra;
import io.swipt.internal.engine.formula.Curvature;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.Scaled;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Products of affine formulas whose matrix, taken together, is semidefinite: a sum of squares. */
public final class Quadratics implements Rule {
  @Override
  public String finding() {
    return "a quadratic with a semidefinite matrix";
  }

  @Override
  public @Nullable Formula apply(Formula formula, Curvature wanted, Analysis analysis) {
    Formula squares = asSquares(formula, wanted, analysis);
    return squares == null ? null : analysis.shape(squares, wanted);
  }

  /**
   * Returns a formula with its products as squares of the wanted sign, or null if they are already
   * or cannot be.
   */
  public static @Nullable Formula asSquares(Formula formula, Curvature wanted, Analysis analysis) {
    if (formula.is(Formula.Kind.CALL)) {
      return null;
    }
    Algebra algebra = analysis.algebra();
    int sign = wanted == Curvature.CONCAVE ? -1 : 1;
    List<Scaled> quadratic = new ArrayList<>();
    List<Scaled> rest = new ArrayList<>();
    for (Scaled term : Scaled.termsOf(formula)) {
      (QuadraticForm.isQuadratic(term.formula(), analysis) ? quadratic : rest).add(term);
    }
    boolean squaresAlready =
        quadratic.stream().allMatch(term -> term.formula().size() == 1 && sign * term.weight() > 0);
    if (squaresAlready) {
      return null;
    }
    QuadraticForm form = new QuadraticForm(algebra, false);
    quadratic.forEach(term -> form.add(sign * term.weight(), term.formula()));
    List<Formula> roots = form.roots();
    if (roots == null) {
      return null;
    }
    roots.forEach(root -> rest.add(new Scaled(sign, algebra.power(root, 2))));
    rest.add(new Scaled(sign, form.affinePart()));
    return algebra.sum(formula.constant(), rest);
  }
}
