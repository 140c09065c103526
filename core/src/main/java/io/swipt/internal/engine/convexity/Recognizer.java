package io.swipt.internal.engine.convexity;

import io.swipt.internal.engine.convexity.rule.Analysis;
import io.swipt.internal.engine.convexity.rule.Mismatch;
import io.swipt.internal.engine.convexity.rule.Rule;
import io.swipt.internal.engine.convexity.rule.Switching;
import io.swipt.internal.engine.formula.Algebra;
import io.swipt.internal.engine.formula.Atom;
import io.swipt.internal.engine.formula.Curvature;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.Ranges;
import io.swipt.internal.engine.formula.Scaled;
import io.swipt.internal.engine.function.Abs;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the curvature of normal forms. The composition rule is written here, once: a convex
 * function takes a convex argument where it rises and a concave one where it falls, and a concave
 * function the reverse. Where that fails, each {@link Rule} is tried.
 */
final class Recognizer implements Analysis {
  /** That a rule has served for a formula, or a restatement for a whole requirement's surplus. */
  record Step(Formula formula, String finding, boolean isRestatement) {}

  /** How a formula fared: in shape after some steps, or not. */
  private record Attempt(@Nullable Formula shaped, List<Step> steps, @Nullable Mismatch mismatch) {}

  private static final List<Rule> RULES = Rule.all();

  /** Rules can lead from each formula to a new one for ever. */
  private static final int MOST_NESTED_RULES = 200;

  private final Algebra algebra;
  private final Ranges ranges;
  private final Predicate<Formula> inParameters;
  private final Map<Mismatch.Need, Attempt> attempts = new HashMap<>();
  private final Set<Formula> takenAsAffine = new HashSet<>();
  private final List<Step> steps = new ArrayList<>();
  private int nestedRules;
  private boolean isLost;

  Recognizer(Algebra algebra, Ranges ranges, Predicate<Formula> inParameters) {
    this.inParameters = inParameters;
    this.algebra = algebra;
    this.ranges = ranges;
  }

  @Override
  public Algebra algebra() {
    return algebra;
  }

  @Override
  public Ranges ranges() {
    return ranges;
  }

  @Override
  public boolean isInParameters(Formula formula) {
    return inParameters.test(formula);
  }

  /** Returns the steps so far. Whoever gives up an attempt removes its steps. */
  List<Step> steps() {
    return steps;
  }

  @Override
  public Formula takeAsAffine(Formula call) {
    takenAsAffine.add(call);
    return call;
  }

  @Override
  public boolean has(Formula formula, Curvature curvature) {
    int before = steps.size();
    boolean found = Analysis.super.has(formula, curvature);
    steps.subList(before, steps.size()).clear();
    return found;
  }

  @Override
  public Formula shape(Formula formula, Curvature wanted) {
    if (formula.size() == 0 || takenAsAffine.contains(formula)) {
      return formula;
    }
    Mismatch.Need need = new Mismatch.Need(formula, wanted);
    Attempt attempt = attempts.get(need);
    if (attempt == null) {
      // A rule that leads back here finds a failure, and not a loop.
      attempts.put(need, new Attempt(null, List.of(), new Mismatch(formula, wanted)));
      attempt = attempt(formula, wanted);
      attempts.put(need, attempt);
    }
    if (attempt.shaped == null) {
      throw Objects.requireNonNull(attempt.mismatch);
    }
    steps.addAll(attempt.steps);
    return attempt.shaped;
  }

  private Attempt attempt(Formula formula, Curvature wanted) {
    algebra.spend(formula.size());
    Mismatch first = null;
    // Way −1 is the composition rule, which takes no products.
    for (int way = formula.is(Formula.Kind.PRODUCT) ? 0 : -1; way < RULES.size(); way++) {
      int before = steps.size();
      try {
        Formula shaped =
            way < 0 ? compose(formula, wanted) : apply(RULES.get(way), formula, wanted);
        if (shaped != null) {
          if (way >= 0) {
            steps.add(new Step(formula, RULES.get(way).finding(), false));
          }
          List<Step> own = steps.subList(before, steps.size());
          return new Attempt(
              shaped, own.isEmpty() ? List.of() : List.copyOf(new LinkedHashSet<>(own)), null);
        }
      } catch (Mismatch mismatch) {
        first =
            first == null
                    || (first.unsigned() == null
                        && mismatch.unsigned() != null
                        && isAt(mismatch, formula))
                ? mismatch
                : first;
      } finally {
        steps.subList(before, steps.size()).clear();
      }
    }
    return new Attempt(
        null,
        List.of(),
        first == null ? new Mismatch(formula, wanted) : first.within(formula, wanted));
  }

  private @Nullable Formula apply(Rule rule, Formula formula, Curvature wanted) {
    try {
      // Each rule on the way back out would otherwise start the descent anew.
      isLost |= ++nestedRules > MOST_NESTED_RULES;
      return isLost ? null : rule.apply(formula, wanted, this);
    } finally {
      isLost &= --nestedRules > 0;
    }
  }

  private static boolean isAt(Mismatch mismatch, Formula formula) {
    return mismatch.path().get(0).formula().isSame(formula);
  }

  private Formula compose(Formula formula, Curvature wanted) {
    if (formula.is(Formula.Kind.SUM)) {
      List<Scaled> terms = Scaled.termsOf(formula);
      boolean changed = false;
      for (int i = 0; i < terms.size(); i++) {
        Formula shaped = shape(formula.operand(i), wanted.times(formula.weight(i)));
        changed |= !shaped.isSame(formula.operand(i));
        terms.set(i, new Scaled(formula.weight(i), shaped));
      }
      return changed ? algebra.sum(formula.constant(), terms) : formula;
    }
    Atom atom = formula.atom();
    boolean affine = atom.curvature() == Curvature.AFFINE;
    if (!affine && atom.curvature() != wanted) {
      return linearPart(formula, wanted);
    }
    List<Formula> arguments = new ArrayList<>(formula.size());
    for (int i = 0; i < formula.size(); i++) {
      Formula argument = formula.operand(i);
      arguments.add(
          shape(
              argument,
              affine ? Curvature.AFFINE : atom.trend(i, ranges.of(argument)).needs(wanted)));
    }
    return Switching.tightened(
        ranges.narrow(algebra.plainCall(atom, arguments), ranges.of(formula)), this);
  }

  /** The magnitude of what has a known sign does not bend. */
  private Formula linearPart(Formula call, Curvature wanted) {
    int sign = call.calls(Abs.ATOM) ? ranges.of(call.operand(0)).sign() : 0;
    if (sign == 0) {
      throw new Mismatch(call, wanted);
    }
    return shape(algebra.times(sign, call.operand(0)), wanted);
  }
}
