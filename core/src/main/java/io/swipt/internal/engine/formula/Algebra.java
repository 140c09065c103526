package io.swipt.internal.engine.formula;

import io.swipt.model.Variable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Computes with normal forms, in which the order of terms and factors, and the place of a constant
 * factor, no longer matter. Its operands must be its own results.
 *
 * <p>A sum holds no sum, and each term once. A product holds no constant, each factor once, and
 * sums only in {@linkplain #primitive primitive} form. Nothing is multiplied out.
 */
public final class Algebra {
  /** The terms that all sums and products together may have, which bounds time and memory. */
  private static final long MOST_TERMS = 60_000_000;

  private final NormalForms forms = new NormalForms();
  private final boolean sharesSums;
  private long termsLeft = MOST_TERMS;

  /** Starts an algebra that keeps {@link Shared} sums, or else opens them. */
  public Algebra(boolean sharesSums) {
    this.sharesSums = sharesSums;
  }

  boolean sharesSums() {
    return sharesSums;
  }

  /** Counts work on some terms, and refuses the model once there has been too much. */
  public void spend(long terms) {
    termsLeft -= terms;
    if (termsLeft < 0) {
      throw new Refusal(
          null,
          "the model grows too large when its sums and products are multiplied out",
          "use smaller index ranges");
    }
  }

  public Formula constant(double value) {
    return forms.intern(Formula.of(value));
  }

  public Formula variable(Variable variable) {
    return forms.intern(Formula.of(variable));
  }

  public Formula plus(Formula formula, double constant) {
    return sum(constant, List.of(new Scaled(1, formula)));
  }

  public Formula plus(Formula formula, double weight, Formula other) {
    return sum(0, List.of(new Scaled(1, formula), new Scaled(weight, other)));
  }

  public Formula times(double weight, Formula formula) {
    return sum(0, List.of(new Scaled(weight, formula)));
  }

  public Formula times(Formula first, Formula second) {
    return product(List.of(new Factor(first, 1), new Factor(second, 1)));
  }

  public Formula over(Formula top, Formula bottom) {
    return product(List.of(new Factor(top, 1), new Factor(bottom, -1)));
  }

  public Formula power(Formula base, double exponent) {
    return product(List.of(new Factor(base, exponent)));
  }

  /** Returns each term of a sum times a factor, added up. */
  public Formula timesEachTerm(Formula sum, Formula factor) {
    List<Scaled> terms = new ArrayList<>(List.of(new Scaled(sum.constant(), factor)));
    for (Scaled term : Scaled.termsOf(sum)) {
      terms.add(new Scaled(term.weight(), times(term.formula(), factor)));
    }
    return sum(0, terms);
  }

  public Formula variablePart(Formula formula) {
    return formula.constant() == 0 ? formula : sum(0, Scaled.termsOf(formula));
  }

  public Formula call(Atom atom, Formula argument) {
    return call(atom, List.of(argument));
  }

  public Formula call(Atom atom, List<Formula> arguments) {
    for (Formula argument : arguments) {
      if (!argument.is(Formula.Kind.CONSTANT)) {
        return atom.normal(arguments, this);
      }
    }
    return constant(atom.value(arguments.stream().mapToDouble(Formula::constant).toArray()));
  }

  /** Returns a call that is not simplified further. */
  public Formula plainCall(Atom atom, List<Formula> arguments) {
    spend(arguments.size());
    return forms.intern(Formula.call(atom, arguments, null));
  }

  public Formula sum(double constant, List<Scaled> parts) {
    List<Scaled> terms = new ArrayList<>(parts.size());
    double total = constant;
    double largest = Math.abs(constant);
    for (Scaled part : parts) {
      Formula formula = part.formula();
      if (part.weight() != 0) {
        double own = formula.constant() == 0 ? 0 : part.weight() * formula.constant();
        total += own;
        largest = Math.max(largest, Math.abs(own));
        for (Scaled term : Scaled.termsOf(formula)) {
          terms.add(new Scaled(part.weight() * term.weight(), term.formula()));
        }
      }
    }
    spend(terms.size());
    return build(isCancelled(total, largest) ? 0 : total, merged(terms));
  }

  /** Returns a formula as a multiple of one whose constant, or else first weight, is 1. */
  public Scaled primitive(Formula formula) {
    if (!formula.is(Formula.Kind.SUM)) {
      return new Scaled(1, formula);
    }
    double weight = formula.constant() != 0 ? formula.constant() : formula.weight(0);
    return new Scaled(weight, divided(formula, weight));
  }

  public Formula product(List<Factor> parts) {
    List<Scaled> powers = new ArrayList<>(parts.size());
    double weight = 1;
    for (Factor part : parts) {
      if (part.base().is(Formula.Kind.CONSTANT)
          && part.base().constant() == 0
          && part.exponent() > 0) {
        return constant(0);
      }
    }
    for (Factor part : parts) {
      double own = collect(part, powers);
      if (own != 0 && Double.isFinite(own) && !isOrdinary(weight * own) && isOrdinary(weight)) {
        throw new Refusal(
            null,
            "a product's constant factors multiply to more or less than a number can hold",
            "take its logarithm, or its geometric mean");
      }
      weight *= own;
    }
    spend(powers.size());
    powers = merged(powers);
    Formula[] bases = new Formula[powers.size()];
    double[] exponents = new double[bases.length];
    for (int i = 0; i < bases.length; i++) {
      double exponent = powers.get(i).weight();
      bases[i] = powers.get(i).formula();
      exponents[i] = bases[i].isGate() && exponent > 0 ? 1 : Factor.tidied(exponent);
    }
    if (bases.length == 0) {
      return constant(weight);
    }
    boolean plain = bases.length == 1 && exponents[0] == 1;
    return times(weight, plain ? bases[0] : forms.intern(Formula.product(bases, exponents, null)));
  }

  /** Adds a factor's own factors, with their exponents as weights, and returns the number left. */
  private double collect(Factor factor, List<Scaled> powers) {
    Formula base = factor.base();
    double exponent = factor.exponent();
    if (base.is(Formula.Kind.CONSTANT)) {
      return Math.pow(base.constant(), exponent);
    }
    double weight = 1;
    if (base.is(Formula.Kind.SUM)) {
      Scaled primitive = primitive(base);
      boolean keepsSign = primitive.weight() < 0 && !factor.isWhole();
      base = keepsSign ? divided(base, -primitive.weight()) : primitive.formula();
      weight = Math.pow(keepsSign ? -primitive.weight() : primitive.weight(), exponent);
    }
    // The root of a product is not the product of the roots, unless signs are known.
    if (base.is(Formula.Kind.PRODUCT)
        && (factor.isWhole() || (base.size() == 1 && base.exponent(0) % 1 != 0))) {
      for (int i = 0; i < base.size(); i++) {
        weight *= collect(new Factor(base.operand(i), base.exponent(i) * exponent), powers);
      }
    } else {
      powers.add(new Scaled(exponent, base));
    }
    return weight;
  }

  private Formula divided(Formula sum, double divisor) {
    if (divisor == 1) {
      return sum;
    }
    spend(sum.size());
    List<Scaled> terms = Scaled.termsOf(sum);
    terms.replaceAll(term -> new Scaled(term.weight() / divisor, term.formula()));
    return build(sum.constant() / divisor, terms);
  }

  /** Sorts terms, adds the weights of equal ones, and drops those that cancel. */
  private static List<Scaled> merged(List<Scaled> terms) {
    terms.sort(Comparator.comparingInt(term -> term.formula().rank));
    List<Scaled> merged = new ArrayList<>(terms.size());
    int next = 0;
    while (next < terms.size()) {
      Formula formula = terms.get(next).formula();
      double weight = 0;
      double largest = 0;
      for (; next < terms.size() && terms.get(next).formula().isSame(formula); next++) {
        weight += terms.get(next).weight();
        largest = Math.max(largest, Math.abs(terms.get(next).weight()));
      }
      if (!isCancelled(weight, largest)) {
        merged.add(new Scaled(weight, formula));
      }
    }
    return merged;
  }

  private Formula build(double constant, List<Scaled> terms) {
    if (terms.isEmpty()) {
      return constant(constant);
    }
    if (terms.size() == 1 && constant == 0 && terms.get(0).weight() == 1) {
      return terms.get(0).formula();
    }
    if (constant != 0 && countsComplements(constant, terms)) {
      List<Scaled> counted = new ArrayList<>();
      for (Scaled term : terms) {
        counted.add(
            term.weight() * constant > 0
                ? term
                : new Scaled(-term.weight(), complement(term.formula())));
      }
      return sum(0, counted);
    }
    double[] weights = new double[terms.size()];
    Formula[] operands = new Formula[weights.length];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = terms.get(i).weight();
      operands[i] = terms.get(i).formula();
    }
    return forms.intern(Formula.sum(constant, weights, operands, null));
  }

  /** Returns 1 minus a gate. */
  public Formula complement(Formula gate) {
    return gate.is(Formula.Kind.CALL) ? gate.operand(0) : plainCall(Complement.ATOM, List.of(gate));
  }

  /** Returns whether a sum of gates, such as 2 − a − b, is one of their complements. */
  private static boolean countsComplements(double constant, List<Scaled> terms) {
    double left = constant;
    for (Scaled term : terms) {
      if (!term.formula().isGate()) {
        return false;
      }
      left += term.weight() * constant < 0 ? term.weight() : 0;
    }
    return left == 0;
  }

  private static boolean isCancelled(double sum, double largest) {
    return Double.isFinite(sum) && Math.abs(sum) <= Range.CANCELLED * largest;
  }

  private static boolean isOrdinary(double number) {
    return Double.isFinite(number) && Math.abs(number) >= Double.MIN_NORMAL;
  }
}
