package io.swipt.internal.engine.formula;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the factors in whole variables alone, such as b or 1 − b. Where one is 0 its product is 0,
 * even if another factor has no value.
 */
final class Switches {
  private Switches() {}

  static boolean isSwitch(Formula factor) {
    return factor.isDiscrete() && !factor.is(Formula.Kind.CONSTANT);
  }

  /** Returns those of a product, however its factors are bracketed, as in ((2·b)·y)·f(x). */
  static List<Formula> of(Formula product) {
    if (!isProductOrMultiple(product)) {
      return List.of();
    }
    List<Formula> factors = new ArrayList<>(List.of(product));
    Set<Formula> seen = new HashSet<>();
    for (int next = 0; next < factors.size(); next++) {
      Formula factor = factors.get(next);
      for (int i = 0; isProductOrMultiple(factor) && i < factor.size(); i++) {
        if ((factor.is(Formula.Kind.SUM) || factor.exponent(i) > 0)
            && seen.add(factor.operand(i))) {
          factors.add(factor.operand(i));
        }
      }
    }
    factors.removeIf(factor -> !isSwitch(factor));
    return factors;
  }

  private static boolean isProductOrMultiple(Formula formula) {
    return formula.is(Formula.Kind.PRODUCT)
        || (formula.is(Formula.Kind.SUM) && formula.size() == 1 && formula.constant() == 0);
  }
}
