package io.swipt.internal.engine.convexity;

import io.swipt.internal.engine.convexity.rule.Mismatch;
import io.swipt.internal.engine.convexity.rule.Restatement;
import io.swipt.internal.engine.convexity.rule.TakingLogarithms;
import io.swipt.internal.engine.formula.Curvature;
import io.swipt.internal.engine.formula.Denominators;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.Range;
import io.swipt.internal.engine.formula.Scaled;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Brings requirements into shape, by restating those that are not convex as they stand. */
final class Conditions {
  private static final List<Restatement> RESTATEMENTS = Restatement.all();
  private static final List<Restatement> TO_RATES = List.of(new TakingLogarithms());
  private static final int MOST_RESTATEMENTS = 4;

  private final Recognizer recognizer;
  private final boolean findsRates;

  Conditions(Recognizer recognizer, boolean findsRates) {
    this.recognizer = recognizer;
    this.findsRates = findsRates;
  }

  /**
   * Returns what says that a surplus is not negative, or is 0. Throws {@link Mismatch} if nothing
   * does.
   */
  List<Condition> of(Formula surplus, boolean isZero) {
    if (!Double.isFinite(surplus.constant())) {
      return decided(surplus.constant() > 0 && !isZero);
    }
    try {
      return search(surplus, isZero, new HashSet<>(), 0);
    } catch (Mismatch mismatch) {
      Range range = recognizer.range(surplus);
      if (range.upper() < 0 || (range.isNotNegative() && !isZero)) {
        return decided(range.isNotNegative());
      }
      throw mismatch;
    }
  }

  private List<Condition> decided(boolean holds) {
    return holds
        ? List.of()
        : List.of(new Condition.Surplus(recognizer.algebra().constant(-1), false));
  }

  private List<Condition> search(Formula surplus, boolean isZero, Set<Formula> tried, int depth) {
    Condition rate = findsRates && !isZero ? Rates.match(surplus, recognizer) : null;
    if (rate != null) {
      return List.of(rate);
    }
    List<Recognizer.Step> steps = recognizer.steps();
    int before = steps.size();
    Mismatch first;
    try {
      return List.of(
          new Condition.Surplus(
              recognizer.shape(surplus, isZero ? Curvature.AFFINE : Curvature.CONCAVE), isZero));
    } catch (Mismatch mismatch) {
      first = mismatch;
    }
    if (depth == MOST_RESTATEMENTS || !tried.add(surplus)) {
      throw first;
    }
    for (Restatement restatement : order(surplus, isZero)) {
      try {
        for (List<Formula> way : restatement.apply(surplus, recognizer)) {
          try {
            steps.add(new Recognizer.Step(surplus, restatement.finding(), true));
            List<Condition> conditions = new ArrayList<>();
            for (Formula part : way) {
              // Each of several parts is the surplus itself, wherever that part is the least.
              for (Condition found :
                  search(part, isZero, way.size() == 1 ? tried : new HashSet<>(tried), depth + 1)) {
                conditions.add(
                    way.size() == 1
                        ? found.after(new RequiredRow.Rewriting(surplus, part))
                        : found);
              }
            }
            return conditions;
          } catch (Mismatch deeper) {
            steps.subList(before, steps.size()).clear();
          }
        }
      } catch (Mismatch ofSign) {
        first = first.orForSign(ofSign);
      }
    }
    throw first;
  }

  /** A product of quotients is a rate in disguise, and any other road would lose that. */
  private List<Restatement> order(Formula surplus, boolean isZero) {
    boolean mayBeRate =
        findsRates
            && !isZero
            && !Denominators.within(surplus).isEmpty()
            && Scaled.termsOf(surplus).size() == 1
            && Scaled.termsOf(surplus).get(0).formula().operands().stream()
                .allMatch(factor -> !Denominators.within(factor).isEmpty());
    return Stream.concat(
            (mayBeRate ? TO_RATES : List.<Restatement>of()).stream(), RESTATEMENTS.stream())
        .filter(each -> !isZero || each.keepsZeros())
        .toList();
  }
}
