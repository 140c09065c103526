package io.swipt.internal.engine.formula;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds what a normal form divides by. */
public final class Denominators {
  private Denominators() {}

  /** Returns the factors with a negative exponent, at any depth, outermost first. */
  public static Set<Formula> within(Formula formula) {
    Set<Formula> found = new LinkedHashSet<>();
    for (Formula part : formula.parts(atom -> atom instanceof Shared || atom instanceof Trace)) {
      if (part.is(Formula.Kind.PRODUCT)) {
        Factor.of(part).stream()
            .filter(factor -> factor.exponent() < 0)
            .forEach(factor -> found.add(factor.base()));
      }
    }
    return found;
  }

  /** Returns the factors with a negative exponent in the terms of a formula, as their product. */
  public static Formula common(Formula formula, Algebra algebra) {
    Map<Formula, Double> exponents = new LinkedHashMap<>();
    for (Scaled term : Scaled.termsOf(formula)) {
      for (Factor factor : Factor.of(term.formula())) {
        if (factor.exponent() < 0) {
          exponents.merge(factor.base(), -factor.exponent(), Math::max);
        }
      }
    }
    List<Factor> factors = new ArrayList<>();
    exponents.forEach((base, exponent) -> factors.add(new Factor(base, exponent)));
    return algebra.product(factors);
  }
}
