package io.swipt.internal.engine.smooth;

import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.Range;
import io.swipt.internal.engine.formula.Scaled;
import io.swipt.internal.engine.function.Cos;
import io.swipt.internal.engine.function.Sin;
import io.swipt.model.Variable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The variables that a model sees only as angles, and whose ranges hold a whole turn. Their ends
 * limit nothing.
 */
public final class Angles {
  /**
   * The share by which a multiple may miss a whole number, or a range a whole turn, through
   * rounding.
   */
  private static final double ROUNDING = 1e-14;

  /** For each variable the radians that one unit of it makes, in each sine and cosine. */
  private final Map<Integer, List<Double>> rates = new HashMap<>();

  private final BitSet others = new BitSet();
  private final Set<Formula> seen = new HashSet<>();

  /** For each angle how much of it makes a whole turn, and 0 for any other variable. */
  private final double[] turns;

  public Angles(SmoothModel model) {
    model.formulas().forEach(this::visit);
    turns = new double[model.variables().size()];
    rates.forEach(
        (index, own) -> {
          double slowest = Collections.min(own);
          Variable variable = model.variables().get(index);
          boolean repeats =
              own.stream()
                  .map(rate -> rate / slowest)
                  .allMatch(times -> Math.abs(times - Math.rint(times)) <= ROUNDING * times);
          double turn = 2 * Math.PI / slowest;
          if (repeats
              && !others.get(index)
              && !variable.integer()
              && !model.helpers().containsKey(index)
              && variable.upper() - variable.lower() >= (1 - ROUNDING) * turn) {
            turns[index] = turn;
          }
        });
  }

  private void visit(Formula formula) {
    if (formula.is(Formula.Kind.VARIABLE)) {
      others.set(formula.variable().index());
    } else if (!seen.add(formula)) {
      return;
    }
    if (!formula.calls(new Sin()) && !formula.calls(new Cos())) {
      formula.operands().forEach(this::visit);
      return;
    }
    for (Scaled term : Scaled.termsOf(formula.operand(0))) {
      if (term.formula().is(Formula.Kind.VARIABLE)) {
        rates
            .computeIfAbsent(term.formula().variable().index(), first -> new ArrayList<>())
            .add(Math.abs(term.weight()));
      } else {
        visit(term.formula());
      }
    }
  }

  public boolean has(Variable variable) {
    return turns[variable.index()] > 0;
  }

  /**
   * Returns the whole turn of an angle's range that is most nearly centred on 0, and any other
   * variable's range.
   */
  public Range rangeOf(Variable variable) {
    double turn = turns[variable.index()];
    double lower = Math.max(variable.lower(), Math.min(variable.upper() - turn, -turn / 2));
    return has(variable)
        ? new Range(lower, Math.min(variable.upper(), lower + turn))
        : Range.of(variable);
  }

  /** Returns the same angle within that turn, and any other value within its range. */
  public double wrap(Variable variable, double value) {
    Range range = rangeOf(variable);
    double turn = turns[variable.index()];
    return range.nearest(
        has(variable) ? value - turn * Math.floor((value - range.lower()) / turn) : value);
  }

  /** Returns how far a variable can go from where it is, which for an angle is half a turn. */
  public double width(Variable variable) {
    return has(variable) ? turns[variable.index()] / 2 : variable.upper() - variable.lower();
  }
}
