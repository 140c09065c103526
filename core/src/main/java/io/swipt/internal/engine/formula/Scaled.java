package io.swipt.internal.engine.formula;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A number times a formula. */
public record Scaled(double weight, Formula formula) {
  /** Returns the terms of a normal form, without its constant. */
  public static List<Scaled> termsOf(Formula formula) {
    if (!formula.is(Formula.Kind.SUM)) {
      return formula.is(Formula.Kind.CONSTANT) ? List.of() : List.of(new Scaled(1, formula));
    }
    List<Scaled> terms = new ArrayList<>(formula.size());
    for (int i = 0; i < formula.size(); i++) {
      terms.add(new Scaled(formula.weight(i), formula.operand(i)));
    }
    return terms;
  }

  /** Returns a constant plus some terms as they are, or the one term that is all of it. */
  public static Formula sum(double constant, List<Scaled> terms, @Nullable Origin origin) {
    if (terms.isEmpty()) {
      return Formula.of(constant);
    } else if (terms.size() == 1 && constant == 0 && terms.get(0).weight == 1 && origin == null) {
      return terms.get(0).formula;
    }
    return Formula.sum(
        constant,
        terms.stream().mapToDouble(Scaled::weight).toArray(),
        terms.stream().map(Scaled::formula).toArray(Formula[]::new),
        origin);
  }

  /** Returns the weight of one term in a normal form, or 0 if it is not there. */
  public static double weightIn(Formula formula, Formula term) {
    return termsOf(formula).stream()
        .filter(each -> each.formula.isSame(term))
        .mapToDouble(Scaled::weight)
        .sum();
  }
}
