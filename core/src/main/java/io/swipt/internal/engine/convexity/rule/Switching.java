package io.swipt.internal.engine.convexity.rule;

import io.swipt.internal.engine.formula.Algebra;
import io.swipt.internal.engine.formula.Curvature;
import io.swipt.internal.engine.formula.Factor;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.Range;
import io.swipt.internal.engine.formula.Scaled;
import io.swipt.internal.engine.function.Perspective;
import io.swipt.internal.engine.function.StandIn;
import io.swipt.internal.engine.function.Switched;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A product with a binary variable. The gate b moves inside: b·x gets a variable of its own, and
 * b·f(x) is the perspective b·f(b·x / b), which is the tightest form that there is.
 */
public final class Switching implements Rule {
  @Override
  public String finding() {
    return "switched by a binary variable";
  }

  @Override
  public @Nullable Formula apply(Formula formula, Curvature wanted, Analysis analysis) {
    if (!formula.is(Formula.Kind.PRODUCT)) {
      return null;
    }
    Algebra algebra = analysis.algebra();
    for (int i = formula.size() - 1; i >= 0; i--) {
      if (formula.operand(i).isGate() && formula.exponent(i) > 0) {
        Formula rest = analysis.shape(Products.without(formula, i, algebra), wanted);
        return switched(formula.operand(i), rest, analysis, new IdentityHashMap<>());
      }
    }
    for (Factor factor : Factor.of(formula)) {
      Formula base = factor.base();
      boolean convexAsItIs = formula.size() == 1 && wanted == Curvature.CONVEX && factor.isEven();
      if (base.is(Formula.Kind.SUM)
          && base.operands().stream().allMatch(Formula::isGate)
          && factor.isWhole()
          && factor.exponent() > 0
          && !convexAsItIs) {
        return analysis.shape(
            algebra.timesEachTerm(asGates(base, algebra), algebra.over(formula, base)), wanted);
      }
    }
    return null;
  }

  /**
   * Returns f(c + b·x) as b·f(c + x) + (1 − b)·f(c), for a call in shape. A binary that is nearly 0
   * then gives nearly nothing. Any other call comes back as it is.
   */
  public static Formula tightened(Formula call, Analysis analysis) {
    Formula gate = sharedGate(call);
    double off =
        gate == null
            ? Double.NaN
            : call.atom().value(call.operands().stream().mapToDouble(Formula::constant).toArray());
    if (gate == null || !Double.isFinite(off)) {
      return call;
    }
    Algebra algebra = analysis.algebra();
    List<Formula> arguments = new ArrayList<>(List.of(gate));
    call.operands()
        .forEach(
            argument ->
                arguments.add(
                    algebra.plus(algebra.variablePart(argument), argument.constant(), gate)));
    Formula on = perspective(call, arguments, analysis);
    return algebra.plus(on, off, algebra.complement(gate));
  }

  private static @Nullable Formula sharedGate(Formula call) {
    if (call.atom().curvature() == Curvature.AFFINE || call.atom() instanceof Perspective) {
      return null;
    }
    Formula gate = null;
    for (Formula argument : call.operands()) {
      for (Scaled term : Scaled.termsOf(argument)) {
        if (!term.formula().calls(Switched.ATOM)
            || (gate != null && !gate.isSame(term.formula().operand(0)))) {
          return null;
        }
        gate = term.formula().operand(0);
      }
    }
    return gate;
  }

  /** Returns c + w·b as c·(1 − b) + (c + w)·b, whose weights have the signs of its two values. */
  private static Formula asGates(Formula sum, Algebra algebra) {
    if (sum.size() > 1) {
      return sum;
    }
    Formula gate = sum.operand(0);
    return algebra.sum(
        0,
        List.of(
            new Scaled(sum.constant(), algebra.complement(gate)),
            new Scaled(sum.constant() + sum.weight(0), gate)));
  }

  private static Formula switched(
      Formula gate, Formula shaped, Analysis analysis, Map<Formula, Formula> done) {
    Formula known = done.get(shaped);
    if (known != null) {
      return known;
    }
    Algebra algebra = analysis.algebra();
    if (shaped.is(Formula.Kind.SUM) || shaped.is(Formula.Kind.CONSTANT)) {
      List<Scaled> terms = new ArrayList<>(List.of(new Scaled(shaped.constant(), gate)));
      for (Scaled term : Scaled.termsOf(shaped)) {
        terms.add(new Scaled(term.weight(), switched(gate, term.formula(), analysis, done)));
      }
      known = algebra.sum(0, terms);
    } else if (shaped.calls(StandIn.ATOM)) {
      // The gate goes on inward, so that the formula stood in for need not be defined when off.
      Formula limit = switched(gate, shaped.operand(0), analysis, done);
      known = analysis.takeAsAffine(algebra.plainCall(StandIn.ATOM, List.of(limit)));
    } else if (shaped.is(Formula.Kind.VARIABLE) || shaped.atom().curvature() == Curvature.AFFINE) {
      known = analysis.takeAsAffine(algebra.plainCall(Switched.ATOM, List.of(gate, shaped)));
    } else {
      List<Formula> arguments = new ArrayList<>(List.of(gate));
      shaped
          .operands()
          .forEach(argument -> arguments.add(switched(gate, argument, analysis, done)));
      known = perspective(shaped, arguments, analysis);
    }
    done.put(shaped, known);
    return known;
  }

  private static Formula perspective(Formula call, List<Formula> arguments, Analysis analysis) {
    Formula perspective = analysis.algebra().plainCall(new Perspective(call.atom()), arguments);
    return analysis.ranges().narrow(perspective, analysis.range(call).times(new Range(0, 1)));
  }
}
