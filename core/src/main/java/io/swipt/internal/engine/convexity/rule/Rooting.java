package io.swipt.internal.engine.convexity.rule;

import io.swipt.internal.engine.formula.Algebra;
import io.swipt.internal.engine.formula.Curvature;
import io.swipt.internal.engine.formula.Factor;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.Scaled;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes the root of both sides that makes a product concave: x·y·z ≥ t³ is (x·y·z)^(1/3) ≥ t. */
final class Rooting implements Restatement {
  @Override
  public String finding() {
    return "compared in its roots, as a geometric mean";
  }

  @Override
  public List<List<Formula>> apply(Formula surplus, Analysis analysis) {
    Algebra algebra = analysis.algebra();
    for (Scaled term : Scaled.termsOf(surplus)) {
      if (!term.formula().is(Formula.Kind.PRODUCT)) {
        continue;
      }
      SignedFactors signed = new SignedFactors(term.formula(), analysis);
      double weight = term.weight() * signed.weight();
      List<Factor> factors = signed.factors();
      double degree =
          factors.stream()
              .filter(factor -> !factor.base().isGate())
              .mapToDouble(Factor::exponent)
              .sum();
      if (weight > 0 && degree > 1 && factors.stream().allMatch(factor -> factor.exponent() > 0)) {
        Formula rest =
            algebra.times(-1 / weight, algebra.plus(surplus, -term.weight(), term.formula()));
        double rootDegree = rootDegree(rest, degree, analysis);
        Formula smaller = root(rest, rootDegree, analysis);
        if (smaller == null) {
          return List.of();
        }
        if (!signed.unsigned().isEmpty()) {
          if (analysis.has(smaller, Curvature.CONVEX)) {
            throw Mismatch.ofSign(
                term.formula(), Curvature.CONCAVE, signed.unsigned().get(0).base());
          }
          return List.of();
        }
        Formula mean =
            algebra.product(
                factors.stream()
                    .map(factor -> new Factor(factor.base(), factor.exponent() / rootDegree))
                    .toList());
        return List.of(List.of(algebra.plus(mean, -1, smaller)));
      }
    }
    return List.of();
  }

  /**
   * Returns the degree of the root to take. An odd power of a base of either sign has only its own
   * root, so x·y ≥ t³ is (x·y)^(1/3) ≥ t.
   */
  private static double rootDegree(Formula smaller, double productDegree, Analysis analysis) {
    Factor power = onlyFactor(smaller, analysis.algebra());
    return power != null
            && power.exponent() > productDegree
            && power.exponent() % 2 == 1
            && !analysis.range(smaller).isNotNegative()
        ? power.exponent()
        : productDegree;
  }

  /** Returns a formula's root, or null if that would lose the points where it is negative. */
  private static @Nullable Formula root(Formula formula, double degree, Analysis analysis) {
    Algebra algebra = analysis.algebra();
    Factor power = onlyFactor(formula, algebra);
    if (power != null && power.exponent() == degree && degree % 2 == 1) {
      double weight = algebra.primitive(formula).weight();
      return algebra.times(
          Math.copySign(Math.pow(Math.abs(weight), 1 / degree), weight), power.base());
    }
    return isNeverNegative(formula, analysis) ? algebra.power(formula, 1 / degree) : null;
  }

  /** Returns the power of which a formula is a multiple, if there is one. */
  private static @Nullable Factor onlyFactor(Formula formula, Algebra algebra) {
    Formula product = algebra.primitive(formula).formula();
    return product.is(Formula.Kind.PRODUCT) && product.size() == 1
        ? Factor.of(product).get(0)
        : null;
  }

  /** Ranges do not show this of x² + x·y + y², but a sum whose root is convex is a squared norm. */
  private static boolean isNeverNegative(Formula formula, Analysis analysis) {
    if (analysis.range(formula).isNotNegative()) {
      return true;
    }
    Scaled part = analysis.algebra().primitive(formula);
    if (part.formula().is(Formula.Kind.PRODUCT)) {
      return part.weight() > 0
          && Factor.of(part.formula()).stream()
              .allMatch(
                  factor ->
                      factor.isEven()
                          || !factor.isWhole()
                          || isNeverNegative(factor.base(), analysis));
    }
    return part.formula().is(Formula.Kind.SUM)
        && analysis.has(analysis.algebra().power(formula, 0.5), Curvature.CONVEX);
  }
}
