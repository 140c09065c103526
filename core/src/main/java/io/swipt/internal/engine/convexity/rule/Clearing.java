package io.swipt.internal.engine.convexity.rule;

import io.swipt.internal.engine.formula.Algebra;
import io.swipt.internal.engine.formula.Curvature;
import io.swipt.internal.engine.formula.Denominators;
import io.swipt.internal.engine.formula.Factor;
import io.swipt.internal.engine.formula.Formula;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Multiplies through by a denominator of known sign. So x / y ≥ γ is x ≥ γ·y, and Σ ln(1 + aᵢ / d)
 * ≥ c is a sum of perspectives against c·d.
 */
final class Clearing implements Restatement {
  private static final int MOST_DENOMINATORS = 3;

  @Override
  public String finding() {
    return "multiplied through by its denominator";
  }

  @Override
  public List<List<Formula>> apply(Formula surplus, Analysis analysis) {
    Algebra algebra = analysis.algebra();
    Set<Formula> denominators = Denominators.within(surplus);
    List<List<Formula>> ways = new ArrayList<>();
    if (denominators.size() > MOST_DENOMINATORS) {
      return ways;
    }
    List<Factor> outer =
        Factor.of(algebra.primitive(Denominators.common(surplus, algebra)).formula());
    boolean hasGate = surplus.parts().stream().anyMatch(Formula::isGate);
    for (Formula denominator : denominators) {
      double exponent =
          outer.stream()
              .filter(factor -> factor.base().isSame(denominator))
              .mapToDouble(Factor::exponent)
              .findAny()
              .orElse(1);
      Formula factor = algebra.power(denominator, exponent);
      // What a binary variable switches off need not be defined, until it multiplies the rest too.
      if (hasGate && analysis.ranges().mayLeaveDomain(factor)) {
        continue;
      }
      int sign = analysis.range(factor).sign();
      if (sign == 0) {
        throw Mismatch.ofSign(surplus, Curvature.CONCAVE, denominator);
      }
      ways.add(List.of(algebra.times(sign, algebra.timesEachTerm(surplus, factor))));
    }
    return ways;
  }
}
