package io.swipt.internal.engine.formula;

import io.swipt.model.Variable;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** The ranges of normal forms, from those of their variables and from what is required of them. */
public final class Ranges {
  private final List<Variable> variables;
  private final Algebra algebra;
  private final IdentityHashMap<Formula, Range> known = new IdentityHashMap<>();

  /** What requirements say of sums, by the primitive form of their variable part. */
  private final IdentityHashMap<Formula, Range> required = new IdentityHashMap<>();

  public Ranges(List<Variable> variables, Algebra algebra) {
    this.variables = variables;
    this.algebra = algebra;
  }

  /** Records that a sum is not negative. Call it before any range is asked for. */
  public void requireNotNegative(Formula sum) {
    Scaled part = algebra.primitive(algebra.variablePart(sum));
    Range range = new Range(-sum.constant(), Double.POSITIVE_INFINITY).times(1 / part.weight());
    required.merge(part.formula(), range, Range::within);
  }

  /** Records a range that is known from an equal formula, and returns the formula. */
  public Formula narrow(Formula formula, Range range) {
    known.put(formula, of(formula).within(range));
    return formula;
  }

  public Range of(Formula formula) {
    Range range = known.get(formula);
    if (range == null) {
      range = compute(formula);
      known.put(formula, range);
    }
    return range;
  }

  /**
   * Returns whether some function or root in a formula can be given what lies outside its domain.
   */
  public boolean mayLeaveDomain(Formula formula) {
    for (Formula part : formula.parts()) {
      for (int i = 0; i < part.size(); i++) {
        Range range = of(part.operand(i));
        if (!range.within(part.domain(i)).equals(range)) {
          return true;
        }
      }
    }
    return false;
  }

  private Range compute(Formula formula) {
    return switch (formula.kind()) {
      case CONSTANT -> Range.of(formula.constant());
      case VARIABLE -> Range.of(variables.get(formula.variable().index()));
      case SUM -> sum(formula);
      case PRODUCT -> product(formula);
      case CALL -> {
        List<Range> arguments = new ArrayList<>();
        for (Formula argument : formula.operands()) {
          arguments.add(of(argument).within(formula.atom().domain()));
        }
        yield formula.atom().range(arguments).within(required.getOrDefault(formula, Range.ALL));
      }
    };
  }

  private Range product(Formula product) {
    Range range = Range.of(1);
    for (int i = 0; i < product.size(); i++) {
      Formula base = product.operand(i);
      Range own = of(base).power(product.exponent(i));
      // Where t can only be 0, t·max(x / t, 1) is its limit x, and not 0.
      boolean isLimit =
          own.lower() == 0
              && own.upper() == 0
              && !base.isDiscrete()
              && Denominators.within(product).contains(base);
      range = range.times(isLimit ? Range.NOT_NEGATIVE : own);
    }
    return range;
  }

  private Range sum(Formula sum) {
    Range terms = Range.of(0);
    for (int i = 0; i < sum.size(); i++) {
      terms = terms.plus(of(sum.operand(i)).times(sum.weight(i)));
    }
    if (!required.isEmpty() && sum.size() > 1) {
      Scaled part = algebra.primitive(algebra.variablePart(sum));
      terms = terms.within(required.getOrDefault(part.formula(), Range.ALL).times(part.weight()));
    }
    return terms.plus(Range.of(sum.constant()));
  }
}
