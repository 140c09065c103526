package io.swipt.internal.engine.global;

import io.swipt.internal.engine.formula.Algebra;
import io.swipt.internal.engine.formula.Atom;
import io.swipt.internal.engine.formula.Denominators;
import io.swipt.internal.engine.formula.Factor;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.Range;
import io.swipt.internal.engine.formula.Ranges;
import io.swipt.internal.engine.formula.Scaled;
import io.swipt.internal.engine.function.Exp;
import io.swipt.internal.engine.function.Ln;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Equal spellings of rates and harvesters, which a solver bounds well where the signal is very
 * strong or very faint.
 */
record TighterForms(Algebra algebra, Ranges ranges) {
  /**
   * Where an argument varies by less than this share, two terms of a series give more digits than a
   * solver would.
   */
  private static final double FAINT = 1e-4;

  /**
   * Interference that can exceed its noise this many times makes both logarithms of a difference
   * hard to bound.
   */
  private static final double STRONG = 100;

  private static final int MOST_PAIRED = 400;

  /**
   * Returns the terms of a sum, with each difference of logarithms that saturates as one logarithm.
   */
  List<Scaled> paired(Formula sum) {
    List<Scaled> terms = new ArrayList<>(Scaled.termsOf(sum));
    for (int i = 0; i < terms.size() && terms.size() <= MOST_PAIRED; i++) {
      for (int k = 0; k < terms.size() && terms.get(i).weight() > 0; k++) {
        Scaled added = terms.get(i);
        Scaled taken = terms.get(k);
        Formula quotient =
            added.weight() == -taken.weight()
                    && added.formula().calls(Ln.ATOM)
                    && taken.formula().calls(Ln.ATOM)
                ? saturating(added.formula().operand(0), taken.formula().operand(0))
                : null;
        if (quotient != null) {
          terms.set(i, new Scaled(added.weight(), algebra.call(Ln.ATOM, quotient)));
          terms.set(k, new Scaled(0, algebra.constant(0)));
        }
      }
    }
    return terms;
  }

  /**
   * Returns the arguments of the logarithms whose difference is that of one, of which the second
   * may be 1.
   */
  List<Formula> logarithms(Formula argument) {
    Formula bottom = Denominators.common(argument, algebra);
    Range range = ranges.of(bottom);
    if (!bottom.is(Formula.Kind.SUM)
        || !(range.lower() > 0)
        || isFaint(argument, argument.constant())) {
      return List.of(argument, algebra.constant(1));
    }
    Formula top = algebra.timesEachTerm(argument, bottom);
    Formula quotient = saturating(top, bottom);
    return quotient == null && range.upper() <= STRONG * range.lower()
        ? List.of(top, bottom)
        : List.of(quotient == null ? argument : quotient, algebra.constant(1));
  }

  /**
   * Returns (α + γ·v) / (β + δ·v) with v in one place, where its limit shows, or null if the two
   * are not so.
   */
  private @Nullable Formula saturating(Formula top, Formula bottom) {
    Scaled above = algebra.primitive(algebra.variablePart(top));
    Scaled below = algebra.primitive(algebra.variablePart(bottom));
    Range range = ranges.of(bottom);
    if (!above.formula().isSame(below.formula())
        || !(range.lower() > 0)
        || range.upper() < 2 * range.lower()) {
      return null;
    }
    double limit = above.weight() / below.weight();
    return algebra.plus(
        algebra.constant(limit),
        top.constant() - limit * bottom.constant(),
        algebra.power(bottom, -1));
  }

  /** Returns a call of ln or exp, or its series if its argument barely varies. */
  Formula call(Atom atom, Formula argument) {
    double centre = argument.constant();
    boolean isFaint =
        atom.equals(Ln.ATOM)
            ? isFaint(argument, centre)
            : atom.equals(Exp.ATOM) && isFaint(argument, 1);
    return isFaint
        ? series(
            atom.value(new double[] {centre}),
            atom.slopes(new double[] {centre})[0],
            atom.bend(centre),
            algebra.variablePart(argument))
        : algebra.call(atom, argument);
  }

  /** Returns a power, or likewise its series. */
  Factor power(Formula base, double exponent) {
    if (exponent == 1 || !isFaint(base, base.constant() / Math.max(1, Math.abs(exponent)))) {
      return new Factor(base, exponent);
    }
    double value = Math.pow(base.constant(), exponent);
    return new Factor(
        series(
            value,
            exponent * value,
            exponent * (exponent - 1) * value,
            algebra.times(1 / base.constant(), algebra.variablePart(base))),
        1);
  }

  private boolean isFaint(Formula sum, double size) {
    return sum.size() > 0 && ranges.of(algebra.variablePart(sum)).abs().upper() < FAINT * size;
  }

  private Formula series(double value, double slope, double bend, Formula distance) {
    return algebra.sum(
        value,
        List.of(new Scaled(slope, distance), new Scaled(bend / 2, algebra.power(distance, 2))));
  }
}
