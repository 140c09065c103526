package io.swipt.internal.engine.method;

import io.swipt.internal.engine.convexity.NormalModel;
import io.swipt.internal.engine.convexity.rule.Signs;
import io.swipt.internal.engine.formula.Algebra;
import io.swipt.internal.engine.formula.Denominators;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.function.Min;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Logarithms cannot reach 0. This finds whether a model loses anything by that. */
final class Zeros {
  private final NormalModel normal;
  private final Predicate<Formula> isReplaced;
  private final Set<Formula> positive = new HashSet<>();

  /** Takes a model, and the test for the variables that give way to their logarithms. */
  Zeros(NormalModel normal, Predicate<Formula> isReplaced) {
    this.normal = normal;
    this.isReplaced = isReplaced;
    Stream.concat(normal.surpluses().stream(), Stream.of(normal.objective()))
        .flatMap(each -> Denominators.within(each).stream())
        .forEach(this::requirePositive);
  }

  /**
   * Returns whether every point with a 0 is a limit of others. It is, as long as no requirement can
   * hold with both its sides at 0, as x·y ≥ x does for any y.
   */
  boolean areLimits() {
    Algebra algebra = normal.analysis().algebra();
    List<Formula> open = new ArrayList<>(normal.surpluses());
    open.removeIf(surplus -> surplus.parts().stream().noneMatch(isReplaced));
    int before = open.size() + 1;
    while (open.size() < before) {
      before = open.size();
      open.removeIf(
          surplus -> {
            Formula larger = Signs.side(surplus, 1, algebra);
            Formula smaller = Signs.side(surplus, -1, algebra);
            if (isPositive(smaller)) {
              requirePositive(larger);
            }
            return isPositive(smaller) || isPositive(larger) || smaller.is(Formula.Kind.CONSTANT);
          });
    }
    return open.isEmpty();
  }

  /** Leaves out the points at which a formula is 0. */
  void requirePositive(Formula formula) {
    Formula part =
        formula.is(Formula.Kind.SUM) && formula.size() == 1 && formula.constant() == 0
            ? formula.operand(0)
            : formula;
    if (normal.analysis().range(part).isNotNegative()
        && positive.add(part)
        && (part.is(Formula.Kind.PRODUCT) || part.calls(Min.ATOM))) {
      part.operands().forEach(this::requirePositive);
    }
  }

  private boolean isPositive(Formula formula) {
    return Signs.isPositive(formula, normal.analysis().ranges(), positive::contains);
  }
}
