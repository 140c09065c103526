package io.swipt.internal.engine.smooth;

import io.swipt.internal.engine.formula.Algebra;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.Ranges;
import io.swipt.internal.engine.formula.Scaled;
import io.swipt.internal.engine.formula.Trace;
import io.swipt.internal.engine.function.Ln;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Writes signal ≥ noise + interference as the logarithm of a ratio. As a difference it fails least
 * where nothing is sent, and a search for a first solution would end there.
 */
final class SignalRatio {
  private SignalRatio() {}

  /**
   * Returns a surplus of the same sign everywhere, which is the given one unless it has that form.
   */
  static Formula restate(Formula surplus, Ranges ranges, Algebra algebra) {
    Map<Integer, List<Scaled>> sides =
        Scaled.termsOf(surplus).stream()
            .collect(
                Collectors.groupingBy(
                    term -> ranges.of(term.formula()).times(term.weight()).sign()));
    List<Scaled> signal = sides.getOrDefault(1, List.of());
    if (!(surplus.constant() < 0)
        || !sides.keySet().equals(Set.of(-1, 1))
        || !signal.stream().allMatch(SignalRatio::isPower)) {
      return surplus;
    }
    Formula top = algebra.sum(0, signal);
    Formula ratio = algebra.over(top, algebra.plus(top, -1, surplus));
    // As ln(e·ratio) − 1 the row keeps a term by which to measure its tolerance.
    return algebra.plus(algebra.call(Ln.ATOM, algebra.times(Math.E, ratio)), -1);
  }

  private static boolean isPower(Scaled term) {
    return term.formula().is(Formula.Kind.PRODUCT)
        || (term.formula().is(Formula.Kind.CALL) && term.formula().atom() instanceof Trace);
  }
}
