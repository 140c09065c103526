package io.swipt.internal.engine.formula;

import java.util.ArrayList;
import java.util.List;

/** A formula to a constant exponent. */
public record Factor(Formula base, double exponent) {
  /** Returns the factors of a product, and any other formula as its own only factor. */
  public static List<Factor> of(Formula formula) {
    if (!formula.is(Formula.Kind.PRODUCT)) {
      return List.of(new Factor(formula, 1));
    }
    List<Factor> factors = new ArrayList<>(formula.size());
    for (int i = 0; i < formula.size(); i++) {
      factors.add(new Factor(formula.operand(i), formula.exponent(i)));
    }
    return factors;
  }

  /** Returns an exponent, made whole if only rounding keeps it from being so, as in 1/3 + 2/3. */
  public static double tidied(double exponent) {
    return Math.abs(exponent - Math.rint(exponent)) < 1e-14 ? Math.rint(exponent) : exponent;
  }

  public boolean isWhole() {
    return exponent % 1 == 0;
  }

  public boolean isEven() {
    return exponent % 2 == 0;
  }
}
