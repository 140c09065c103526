package io.swipt.internal.engine.convexity.rule;

import io.swipt.internal.engine.formula.Algebra;
import io.swipt.internal.engine.formula.Curvature;
import io.swipt.internal.engine.formula.Factor;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.Scaled;
import io.swipt.internal.engine.function.Norm;
import io.swipt.internal.engine.function.PowerNorm;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A factor that is a sum of like powers, or a quadratic that is never negative. It is a power of a
 * norm, so that sqrt(x² + y²) is one, and (x² + y²) / z a square over z.
 */
final class Norms implements Rule {
  @Override
  public String finding() {
    return "a power of a norm";
  }

  @Override
  public @Nullable Formula apply(Formula formula, Curvature wanted, Analysis analysis) {
    if (!formula.is(Formula.Kind.PRODUCT)) {
      return null;
    }
    List<Factor> factors = new ArrayList<>(Factor.of(formula));
    boolean changed = false;
    for (int i = 0; i < factors.size(); i++) {
      Formula base = factors.get(i).base();
      Factor norm = ofLikePowers(base, analysis);
      norm = norm == null && factors.get(i).exponent() > 0 ? ofQuadratic(base, analysis) : norm;
      if (norm != null) {
        factors.set(i, new Factor(norm.base(), norm.exponent() * factors.get(i).exponent()));
        changed = true;
      }
    }
    return changed ? analysis.shape(analysis.algebra().product(factors), wanted) : null;
  }

  private static @Nullable Factor ofLikePowers(Formula sum, Analysis analysis) {
    if (!sum.is(Formula.Kind.SUM)
        || sum.constant() < 0
        || !sum.operand(0).is(Formula.Kind.PRODUCT)) {
      return null;
    }
    Algebra algebra = analysis.algebra();
    double exponent = sum.operand(0).exponent(sum.operand(0).size() - 1);
    exponent =
        Factor.of(sum.operand(0)).stream().allMatch(Factor::isEven) && sum.operand(0).size() > 1
            ? 2
            : exponent;
    List<Formula> entries = new ArrayList<>();
    for (Scaled term : Scaled.termsOf(sum)) {
      Formula entry = root(term.formula(), exponent, analysis);
      if (term.weight() < 0 || entry == null) {
        return null;
      }
      entries.add(algebra.times(Math.pow(term.weight(), 1 / exponent), entry));
    }
    if (sum.constant() > 0) {
      entries.add(algebra.constant(Math.pow(sum.constant(), 1 / exponent)));
    }
    return exponent == 1
        ? null
        : new Factor(
            algebra.call(exponent == 2 ? Norm.ATOM : new PowerNorm(exponent), entries), exponent);
  }

  /** Returns what gives a term when it is raised to an exponent, if that is plain to see. */
  private static @Nullable Formula root(Formula term, double exponent, Analysis analysis) {
    List<Factor> factors = Factor.of(term);
    if (!term.is(Formula.Kind.PRODUCT)
        || factors.stream().anyMatch(factor -> factor.exponent() % exponent != 0)) {
      return null;
    }
    Formula root =
        analysis
            .algebra()
            .product(
                factors.stream()
                    .map(factor -> new Factor(factor.base(), factor.exponent() / exponent))
                    .toList());
    if (exponent > 0 && exponent % 2 == 0) {
      return root;
    }
    // A norm takes magnitudes, and (y²)^1.5 is y³ only where that is not negative.
    boolean domainGivesSign = exponent % 1 != 0 && exponent < 1;
    return analysis.range(term).isNotNegative()
            && (domainGivesSign || analysis.range(root).isNotNegative())
        ? root
        : null;
  }

  private static @Nullable Factor ofQuadratic(Formula sum, Analysis analysis) {
    if (!sum.is(Formula.Kind.SUM)
        || Scaled.termsOf(sum).stream()
            .noneMatch(term -> QuadraticForm.isQuadratic(term.formula(), analysis))) {
      return null;
    }
    Algebra algebra = analysis.algebra();
    QuadraticForm form = new QuadraticForm(algebra, true);
    form.add(sum.constant(), algebra.constant(1), algebra.constant(1));
    for (Scaled term : Scaled.termsOf(sum)) {
      if (QuadraticForm.isQuadratic(term.formula(), analysis)) {
        form.add(term.weight(), term.formula());
      } else if (analysis.has(term.formula(), Curvature.AFFINE)) {
        form.add(term.weight(), term.formula(), algebra.constant(1));
      } else {
        return null;
      }
    }
    List<Formula> roots = form.roots();
    return roots == null || roots.isEmpty() ? null : new Factor(algebra.call(Norm.ATOM, roots), 2);
  }
}
