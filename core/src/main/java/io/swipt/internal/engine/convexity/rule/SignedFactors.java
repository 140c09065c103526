package io.swipt.internal.engine.convexity.rule;

import io.swipt.internal.engine.formula.Factor;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.Scaled;
import io.swipt.internal.engine.function.Abs;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A product, as a weight times powers of bases that are turned to be not negative where their sign
 * is known. Roots of products are opened where signs allow it.
 */
final class SignedFactors {
  private final Map<Formula, Double> exponents = new LinkedHashMap<>();
  private final Set<Formula> inDomain = new HashSet<>();
  private final Analysis analysis;
  private double weight = 1;

  SignedFactors(Formula product, Analysis analysis) {
    this.analysis = analysis;
    Factor.of(product).forEach(this::add);
    exponents.replaceAll((base, exponent) -> Factor.tidied(exponent));
    exponents.values().removeIf(exponent -> exponent == 0);
  }

  double weight() {
    return weight;
  }

  List<Factor> factors() {
    return exponents.entrySet().stream()
        .map(entry -> new Factor(entry.getKey(), entry.getValue()))
        .toList();
  }

  /** Returns the factors whose bases can be of either sign. */
  List<Factor> unsigned() {
    return factors().stream()
        .filter(
            factor ->
                !inDomain.contains(factor.base()) && !analysis.range(factor.base()).isNotNegative())
        .toList();
  }

  private void add(Factor factor) {
    Formula base = factor.base();
    if (!factor.isWhole()) {
      if (!openRoot(base, factor.exponent())) {
        inDomain.add(base);
        exponents.merge(base, factor.exponent(), Double::sum);
      }
    } else if (analysis.range(base).sign() < 0) {
      weight *= factor.isEven() ? 1 : -1;
      exponents.merge(analysis.algebra().times(-1, base), factor.exponent(), Double::sum);
    } else {
      exponents.merge(base, factor.exponent(), Double::sum);
    }
  }

  private boolean openRoot(Formula base, double exponent) {
    Scaled radicand = analysis.algebra().primitive(base);
    if (!radicand.formula().is(Formula.Kind.PRODUCT)) {
      return false;
    }
    SignedFactors inner = new SignedFactors(radicand.formula(), analysis);
    List<Factor> unsigned = inner.unsigned();
    boolean alone = inner.exponents.size() == 1;
    if (radicand.weight() * inner.weight <= 0
        || !(alone || unsigned.stream().allMatch(Factor::isEven))) {
      return false;
    }
    weight *= Math.pow(radicand.weight() * inner.weight, exponent);
    for (Factor factor : inner.factors()) {
      Formula own =
          factor.isEven() && unsigned.contains(factor)
              ? analysis.algebra().call(Abs.ATOM, factor.base())
              : factor.base();
      inDomain.add(own);
      exponents.merge(own, factor.exponent() * exponent, Double::sum);
    }
    return true;
  }
}
