package io.swipt.internal.engine.convexity.rule;

import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.Scaled;
import java.util.List;

/** Two like roots compare as their arguments do: √x ≥ 2·√y is x ≥ 4·y. */
final class Powering implements Restatement {
  @Override
  public String finding() {
    return "raised to a power on both sides";
  }

  @Override
  public List<List<Formula>> apply(Formula surplus, Analysis analysis) {
    List<Scaled> terms = Scaled.termsOf(surplus);
    if (surplus.constant() != 0
        || terms.size() != 2
        || terms.get(0).weight() * terms.get(1).weight() > 0
        || !terms.stream()
            .allMatch(term -> isRoot(term.formula(), terms.get(0).formula(), analysis))) {
      return List.of();
    }
    double degree = 1 / terms.get(0).formula().exponent(0);
    List<Scaled> raised =
        terms.stream()
            .map(
                term ->
                    new Scaled(
                        Math.copySign(Math.pow(Math.abs(term.weight()), degree), term.weight()),
                        term.formula().operand(0)))
            .toList();
    return List.of(List.of(analysis.algebra().sum(0, raised)));
  }

  private static boolean isRoot(Formula term, Formula first, Analysis analysis) {
    return term.is(Formula.Kind.PRODUCT)
        && term.size() == 1
        && term.exponent(0) == first.exponent(0)
        && term.exponent(0) > 0
        && term.exponent(0) < 1
        && analysis.range(term.operand(0)).isNotNegative();
  }
}
