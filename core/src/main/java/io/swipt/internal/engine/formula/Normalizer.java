package io.swipt.internal.engine.formula;

import io.swipt.model.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Brings written formulas to normal form, and notes the domains that simplifying could lose. */
public final class Normalizer {
  private final Algebra algebra;
  private final List<Formula> variables = new ArrayList<>();
  private final IdentityHashMap<Formula, Formula> normal = new IdentityHashMap<>();
  private final Set<Formula> visited = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Formula> domains = new LinkedHashSet<>();

  /** Prepares for formulas in these variables. One that has a single value becomes that number. */
  public Normalizer(List<Variable> variables, Algebra algebra) {
    this.algebra = algebra;
    variables.forEach(variable -> this.variables.add(algebra.variable(variable)));
  }

  public Formula of(Formula written) {
    Formula known = normal.get(written);
    if (known == null) {
      known = compute(written);
      normal.put(written, known);
    }
    return known;
  }

  /** Notes what a written formula needs in order to have a value. */
  public void noteDomains(Formula written) {
    if (written.size() == 0 || !visited.add(written)) {
      return;
    }
    // What a binary variable switches off need not be defined, nor what is multiplied by 0.
    if (written.is(Formula.Kind.PRODUCT)
        && written.size() > 1
        && written.operands().stream().anyMatch(Normalizer::maySwitchOff)) {
      return;
    }
    for (int i = 0; i < written.size(); i++) {
      Formula operand = written.operand(i);
      if (written.is(Formula.Kind.SUM) && written.weight(i) == 0) {
        continue;
      }
      noteDomains(operand);
      Range domain = written.domain(i);
      if (Double.isFinite(domain.lower())) {
        domains.add(algebra.plus(of(operand), -domain.lower()));
      }
      if (Double.isFinite(domain.upper())) {
        domains.add(algebra.plus(algebra.times(-1, of(operand)), domain.upper()));
      }
    }
  }

  /** Returns normal forms that the noted formulas need not to be negative. */
  public List<Formula> domains() {
    return List.copyOf(domains);
  }

  private static boolean maySwitchOff(Formula factor) {
    return factor.isDiscrete() || !Switches.of(factor).isEmpty();
  }

  private Formula compute(Formula written) {
    return switch (written.kind()) {
      case CONSTANT -> algebra.constant(written.constant());
      case VARIABLE -> {
        Formula own = variables.get(written.variable().index());
        Variable variable = own.variable();
        yield variable.lower() == variable.upper() ? algebra.constant(variable.lower()) : own;
      }
      case SUM -> {
        List<Scaled> terms = new ArrayList<>(written.size());
        for (int i = 0; i < written.size(); i++) {
          terms.add(new Scaled(written.weight(i), of(written.operand(i))));
        }
        yield algebra.sum(written.constant(), terms);
      }
      case PRODUCT -> product(written);
      case CALL -> {
        List<Formula> arguments = new ArrayList<>(written.size());
        for (Formula argument : written.operands()) {
          arguments.add(of(argument));
        }
        yield algebra.call(written.atom(), arguments);
      }
    };
  }

  /**
   * A denominator that is held at 0 keeps its variables, as does a factor that is held at 0 beside
   * it: the product is then a perspective, whose cones know its limit.
   */
  private Formula product(Formula written) {
    List<Factor> factors = new ArrayList<>(written.size());
    for (int i = 0; i < written.size(); i++) {
      Formula factor = written.operand(i);
      Formula base = of(factor);
      boolean isZero = base.isZero();
      if (isZero && factor.isDiscrete() && written.exponent(i) > 0) {
        return base;
      }
      boolean divides =
          written.exponent(i) < 0
              || written.operands().stream()
                  .anyMatch(other -> isZero && dividesBy(of(other), unheld(factor)));
      factors.add(new Factor(isZero && divides ? unheld(factor) : base, written.exponent(i)));
    }
    Formula product = algebra.product(factors);
    // A switch still turns the product off after it has cancelled against a denominator.
    for (Factor factor : factors) {
      for (Factor own : factor.exponent() > 0 ? factorsOf(factor.base()) : List.<Factor>of()) {
        Formula gate = own.base();
        if (gate.isGate()
            && own.exponent() > 0
            && factors.stream()
                .anyMatch(other -> other.exponent() * exponentOf(gate, other.base()) < 0)) {
          product =
              algebra.product(
                  List.of(new Factor(product, 1), new Factor(gate, 1 - exponentOf(gate, product))));
        }
      }
    }
    return product;
  }

  private static List<Factor> factorsOf(Formula product) {
    boolean scaled = product.is(Formula.Kind.SUM) && product.size() == 1 && product.constant() == 0;
    return Factor.of(scaled ? product.operand(0) : product);
  }

  private static double exponentOf(Formula base, Formula product) {
    return factorsOf(product).stream()
        .filter(own -> own.base().isSame(base))
        .mapToDouble(Factor::exponent)
        .sum();
  }

  /** Returns the normal form that an affine formula would have if no variable were held. */
  private Formula unheld(Formula written) {
    return switch (written.kind()) {
      case VARIABLE -> variables.get(written.variable().index());
      case SUM ->
          algebra.sum(
              written.constant(),
              Scaled.termsOf(written).stream()
                  .map(term -> new Scaled(term.weight(), unheld(term.formula())))
                  .toList());
      default -> of(written);
    };
  }

  private boolean dividesBy(Formula formula, Formula denominator) {
    return Denominators.within(formula).contains(algebra.primitive(denominator).formula());
  }
}
