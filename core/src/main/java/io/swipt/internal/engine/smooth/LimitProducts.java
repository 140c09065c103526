package io.swipt.internal.engine.smooth;

import io.swipt.internal.engine.formula.Factor;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.Ranges;
import io.swipt.internal.engine.function.Ln;
import java.util.List;

/**
 * Finds the products that have a value only as a limit, which a solver of expressions would leave
 * out.
 */
final class LimitProducts {
  private LimitProducts() {}

  /** Returns whether a factor of a product can be 0 while a function in another has no value. */
  static boolean isTakenIn(Formula product, Ranges ranges) {
    List<Factor> factors = Factor.of(product);
    for (Factor factor : factors) {
      if (factors.size() > 1
          && mayLackValue(factor, ranges)
          && factors.stream()
              .anyMatch(
                  other ->
                      !other.equals(factor)
                          && other.exponent() > 0
                          && ranges.of(other.base()).nearest(0) == 0
                          && (other.base().isDiscrete() || factor.isWhole()))) {
        return true;
      }
    }
    return false;
  }

  private static boolean mayLackValue(Factor factor, Ranges ranges) {
    return leavesDomain(factor, ranges)
        || factor.base().parts().stream().anyMatch(part -> mayLackValue(part, ranges));
  }

  private static boolean mayLackValue(Formula part, Ranges ranges) {
    if (part.is(Formula.Kind.PRODUCT)) {
      return Factor.of(part).stream()
          .anyMatch(
              factor ->
                  leavesDomain(factor, ranges)
                      || (factor.exponent() < 0 && ranges.of(factor.base()).nearest(0) == 0));
    }
    return part.is(Formula.Kind.CALL)
        && part.operands().stream()
            .map(ranges::of)
            .anyMatch(
                range ->
                    !range.within(part.atom().domain()).equals(range)
                        || (part.calls(Ln.ATOM) && range.lower() <= 0));
  }

  private static boolean leavesDomain(Factor factor, Ranges ranges) {
    return !factor.isWhole() && !ranges.of(factor.base()).isNotNegative();
  }
}
