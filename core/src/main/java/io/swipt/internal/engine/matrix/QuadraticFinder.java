package io.swipt.internal.engine.matrix;

import io.swipt.internal.engine.formula.Algebra;
import io.swipt.internal.engine.formula.Factor;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.Scaled;
import io.swipt.internal.engine.function.Abs;
import io.swipt.internal.engine.function.Norm;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Rebuilds normal forms, with what is quadratic or affine in complex variables replaced. */
final class QuadraticFinder {
  /** Gives what takes their place. */
  interface Replacement {
    Formula quadratic(List<Quadratic.Term> terms);

    /** Takes one part of a complex variable. */
    Formula part(Formula variable);
  }

  private final Couplings couplings;
  private final Algebra algebra;
  private final Replacement replacement;
  private final boolean keepsNorms;
  private final IdentityHashMap<Formula, Formula> rebuilt = new IdentityHashMap<>();
  private final IdentityHashMap<Formula, Formula> squares = new IdentityHashMap<>();

  /**
   * Prepares the walk.
   *
   * @param keepsNorms whether a norm that is not raised to a power stays the convex function that
   *     it is, rather than becoming the root of a quadratic
   */
  QuadraticFinder(
      Couplings couplings, Algebra algebra, Replacement replacement, boolean keepsNorms) {
    this.couplings = couplings;
    this.algebra = algebra;
    this.replacement = replacement;
    this.keepsNorms = keepsNorms;
  }

  /** Returns whether a formula is affine in the parts of complex variables, and in nothing else. */
  boolean isAffine(Formula formula) {
    return !formula.is(Formula.Kind.CONSTANT)
        && Scaled.termsOf(formula).stream().map(Scaled::formula).allMatch(couplings::isPart);
  }

  Formula rebuild(Formula formula) {
    if (formula.size() == 0) {
      return couplings.isPart(formula) ? replacement.part(formula) : formula;
    }
    Formula known = rebuilt.get(formula);
    if (known == null) {
      if (!formula.is(Formula.Kind.CALL)) {
        known = sum(formula);
      } else if (isLifted(formula) && !keepsNorms) {
        known = product(List.of(new Factor(formula, 1)));
      } else {
        known = formula.over(formula.operands().stream().map(this::rebuild).toList());
      }
      rebuilt.put(formula, known);
    }
    return known;
  }

  /**
   * Products of parts go together, since only their sum may be Hermitian, as that of x² and y² is.
   */
  private Formula sum(Formula sum) {
    Map<Formula, List<Quadratic.Term>> byCofactor = new LinkedHashMap<>();
    List<Scaled> terms = new ArrayList<>();
    for (Scaled term : Scaled.termsOf(sum)) {
      if (!term.formula().is(Formula.Kind.PRODUCT)) {
        terms.add(new Scaled(term.weight(), rebuild(term.formula())));
        continue;
      }
      List<Formula> pair = new ArrayList<>();
      List<Factor> others = new ArrayList<>();
      for (Factor factor : Factor.of(term.formula())) {
        Formula base =
            factor.base().calls(Abs.ATOM) && factor.isEven()
                ? factor.base().operand(0)
                : factor.base();
        if (isAffine(base) && (factor.exponent() == 1 || factor.exponent() == 2)) {
          pair.addAll(Collections.nCopies((int) factor.exponent(), base));
        } else {
          others.add(factor);
        }
      }
      if (pair.size() == 2) {
        byCofactor
            .computeIfAbsent(algebra.product(others), cofactor -> new ArrayList<>())
            .add(new Quadratic.Term(term.weight(), pair.get(0), pair.get(1)));
      } else {
        terms.add(new Scaled(term.weight(), product(Factor.of(term.formula()))));
      }
    }
    byCofactor.forEach(
        (cofactor, products) ->
            terms.add(
                new Scaled(
                    1,
                    cofactor.is(Formula.Kind.CONSTANT)
                        ? replacement.quadratic(products)
                        : Formula.product(
                            new Formula[] {rebuild(cofactor), replacement.quadratic(products)},
                            new double[] {1, 1},
                            null))));
    return Scaled.sum(sum.constant(), terms, null);
  }

  private Formula product(List<Factor> factors) {
    Formula[] bases = new Formula[factors.size()];
    double[] exponents = new double[bases.length];
    for (int i = 0; i < bases.length; i++) {
      Factor factor = factors.get(i);
      boolean squared = isLifted(factor.base()) && !(keepsNorms && factor.exponent() == 1);
      bases[i] = squared ? square(factor.base()) : rebuild(factor.base());
      exponents[i] = squared ? factor.exponent() / 2 : factor.exponent();
    }
    return bases.length == 1 && exponents[0] == 1
        ? bases[0]
        : Formula.product(bases, exponents, null);
  }

  private boolean isLifted(Formula call) {
    return (call.calls(Norm.ATOM) || call.calls(Abs.ATOM))
        && call.operands().stream().anyMatch(this::isAffine);
  }

  private Formula square(Formula norm) {
    Formula known = squares.get(norm);
    if (known == null) {
      List<Quadratic.Term> products = new ArrayList<>();
      List<Scaled> terms = new ArrayList<>();
      for (Formula entry : norm.operands()) {
        if (isAffine(entry)) {
          products.add(new Quadratic.Term(1, entry, entry));
        } else {
          terms.add(new Scaled(1, rebuild(algebra.power(entry, 2))));
        }
      }
      terms.add(new Scaled(1, replacement.quadratic(products)));
      known = Scaled.sum(0, terms, null);
      squares.put(norm, known);
    }
    return known;
  }
}
