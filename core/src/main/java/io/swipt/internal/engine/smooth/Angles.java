package io.swipt.internal.engine.smooth;

import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.Range;
import io.swipt.internal.engine.formula.Scaled;
import io.swipt.internal.engine.function.Cos;
import io.swipt.internal.engine.function.Sin;
import io.swipt.model.Variable;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;

/**
 * The variables that a model sees only as angles, and whose ranges hold a whole turn. Their ends
 * limit nothing.
 */
public final class Angles {
  public static final double TURN = 2 * Math.PI;

  private final BitSet angles = new BitSet();

  public Angles(SmoothModel model) {
    BitSet others = new BitSet();
    Set<Formula> seen = new HashSet<>();
    model.formulas().forEach(formula -> visit(formula, others, seen));
    angles.andNot(others);
    for (Variable own : model.variables()) {
      if (own.integer()
          || own.upper() - own.lower() < TURN
          || model.helpers().containsKey(own.index())) {
        angles.clear(own.index());
      }
    }
  }

  private void visit(Formula formula, BitSet others, Set<Formula> seen) {
    if (formula.is(Formula.Kind.VARIABLE)) {
      others.set(formula.variable().index());
    } else if (!seen.add(formula)) {
      return;
    }
    if (formula.calls(new Sin()) || formula.calls(new Cos())) {
      for (Scaled term : Scaled.termsOf(formula.operand(0))) {
        if (term.formula().is(Formula.Kind.VARIABLE) && term.weight() % 1 == 0) {
          angles.set(term.formula().variable().index());
        } else {
          visit(term.formula(), others, seen);
        }
      }
    } else {
      formula.operands().forEach(operand -> visit(operand, others, seen));
    }
  }

  public boolean has(Variable variable) {
    return angles.get(variable.index());
  }

  /** Returns the whole turn of an angle's range that is nearest to −π..π. */
  public static Range turnOf(Variable angle) {
    double lower = Math.max(angle.lower(), Math.min(angle.upper() - TURN, -Math.PI));
    return new Range(lower, Math.min(angle.upper(), lower + TURN));
  }

  /** Returns the same angle within that turn. */
  public static double wrap(Variable angle, double value) {
    Range turn = turnOf(angle);
    return turn.nearest(value - TURN * Math.floor((value - turn.lower()) / TURN));
  }
}
