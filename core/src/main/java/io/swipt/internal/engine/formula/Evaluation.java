package io.swipt.internal.engine.formula;

import java.util.Arrays;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The values of formulas at one point, where a shared part is worked out once.
 *
 * <p>A product with a factor of 0 takes its limit: t·log(1 + x/t) is 0 at t = 0, and b·f(x) is 0 at
 * b = 0 wherever x is.
 */
public final class Evaluation {
  /** Stands for 0 in a limit. Its square is still a normal number. */
  public static final double NEARLY_ZERO = 1e-150;

  /** A limit below this is 0. */
  public static final double VANISHED = 1e-70;

  /** A chain of nodes this short is quicker worked out again than looked up. */
  private static final int SHORT_CHAIN = 6;

  private final double[] point;
  private final boolean avoidsZero;
  private final IdentityHashMap<Formula, Double> values = new IdentityHashMap<>(4);
  private final IdentityHashMap<Formula, Double> largestTerms = new IdentityHashMap<>(2);
  private final IdentityHashMap<Formula, Double> magnitudes = new IdentityHashMap<>(0);
  private @Nullable Evaluation nearby;

  public Evaluation(double[] point) {
    this(point, false);
  }

  private Evaluation(double[] point, boolean avoidsZero) {
    this.point = point;
    this.avoidsZero = avoidsZero;
  }

  /** Returns a formula's value, which is NaN where it has none. */
  public double value(Formula formula) {
    if (formula.size() <= 1 && formula.depth() <= SHORT_CHAIN) {
      return compute(formula);
    }
    Double known = values.get(formula);
    if (known == null) {
      known = compute(formula);
      values.put(formula, known);
    }
    return known;
  }

  /** Returns whether a surplus is not negative, or is 0, to a share of its largest term. */
  public boolean meets(Formula surplus, boolean exactly) {
    double value = value(surplus);
    double miss = exactly ? Math.abs(value) : -value;
    return miss <= 0
        || (Double.isFinite(miss) && miss <= WrittenModel.TOLERANCE * largestTerm(surplus));
  }

  /** Returns the size of the largest of the terms that add up to a formula. */
  public double largestTerm(Formula formula) {
    if (formula.is(Formula.Kind.CALL) && formula.atom() instanceof Shared) {
      return largestTerm(formula.operand(0));
    }
    if (formula.is(Formula.Kind.CALL) && formula.atom() instanceof Trace trace) {
      return Math.max(
          Math.abs(value(formula)), trace.rounding(arguments(formula)) / WrittenModel.TOLERANCE);
    }
    if (!formula.is(Formula.Kind.SUM) || formula.isDiscrete()) {
      return Math.abs(value(formula));
    }
    Double known = largestTerms.get(formula);
    if (known == null) {
      double largest = Math.abs(formula.constant());
      for (int i = 0; i < formula.size(); i++) {
        if (formula.weight(i) != 0) {
          largest =
              Math.max(largest, Math.abs(formula.weight(i)) * largestTerm(formula.operand(i)));
        }
      }
      known = largest;
      largestTerms.put(formula, known);
    }
    return known;
  }

  /** Returns the size that a formula would have if nothing in it cancelled: its own scale. */
  public double magnitude(Formula formula) {
    Double known = magnitudes.get(formula);
    if (known == null) {
      double own = Math.abs(value(formula));
      double uncancelled =
          Math.min(
              uncancelled(formula),
              formula.is(Formula.Kind.CALL)
                  ? own + formula.atom().greatestScale()
                  : Double.POSITIVE_INFINITY);
      known = Double.isFinite(uncancelled) ? Math.max(own, uncancelled) : own;
      magnitudes.put(formula, known);
    }
    return known;
  }

  private double uncancelled(Formula formula) {
    double[] slopes =
        formula.is(Formula.Kind.CALL) ? formula.atom().slopes(arguments(formula)) : new double[0];
    double size = formula.is(Formula.Kind.PRODUCT) ? 1 : Math.abs(formula.constant());
    for (int i = 0; i < formula.size(); i++) {
      Formula operand = formula.operand(i);
      if (formula.is(Formula.Kind.PRODUCT)) {
        double exponent = formula.exponent(i);
        size *= Math.pow(exponent > 0 ? magnitude(operand) : Math.abs(value(operand)), exponent);
      } else {
        size +=
            Math.abs(formula.is(Formula.Kind.SUM) ? formula.weight(i) : slopes[i])
                * magnitude(operand);
      }
    }
    return size;
  }

  private double compute(Formula formula) {
    return switch (formula.kind()) {
      case CONSTANT -> formula.constant();
      case VARIABLE -> offZero(point[formula.variable().index()]);
      case SUM -> offZero(formula.constant() + terms(formula));
      case PRODUCT -> product(formula);
      case CALL -> call(formula);
    };
  }

  private double offZero(double value) {
    return avoidsZero && value == 0 ? NEARLY_ZERO : value;
  }

  private double terms(Formula sum) {
    double total = 0;
    for (int i = 0; i < sum.size(); i++) {
      total += sum.weight(i) == 0 ? 0 : sum.weight(i) * value(sum.operand(i));
    }
    return total;
  }

  private double call(Formula call) {
    if (call.atom() instanceof Semidefinite test) {
      double[] terms = new double[test.shape().order()];
      Arrays.setAll(terms, i -> largestTerm(call.operand(test.shape().diagonal(i))));
      return test.value(arguments(call), terms);
    }
    Formula first = call.operand(0);
    return call.size() == 1
            && first.is(Formula.Kind.SUM)
            && first.constant() != 0
            && value(first) != NEARLY_ZERO
        ? call.atom().valueOfSum(first.constant(), terms(first))
        : call.atom().value(arguments(call));
  }

  private double[] arguments(Formula call) {
    double[] arguments = new double[call.size()];
    Arrays.setAll(arguments, i -> value(call.operand(i)));
    return arguments;
  }

  private double product(Formula product) {
    double result = 1;
    boolean hasZero = false;
    boolean hasUndefined = false;
    for (int i = 0; i < product.size(); i++) {
      double factor = value(product.operand(i));
      double exponent = product.exponent(i);
      if (isZero(factor) && exponent > 0) {
        if (Switches.isSwitch(product.operand(i))) {
          return 0;
        }
        hasZero = true;
      }
      hasUndefined |= !Double.isFinite(factor);
      result =
          exponent == -1
              ? result / factor
              : result * (exponent == 1 ? factor : Math.pow(factor, exponent));
    }
    if (!Double.isNaN(result) || !hasZero) {
      return result;
    } else if (Switches.of(product).stream().anyMatch(factor -> isZero(value(factor)))) {
      return 0;
    }
    return avoidsZero ? result : limit(product, hasUndefined);
  }

  private boolean isZero(double value) {
    return value == 0 || (avoidsZero && value == NEARLY_ZERO);
  }

  /** A plain 0/0 has whatever limit one likes, and so has none. */
  private double limit(Formula product, boolean ofAFunction) {
    if (nearby == null) {
      nearby = new Evaluation(point, true);
    }
    double near = nearby.value(product);
    if (Math.abs(near) < VANISHED) {
      return 0;
    }
    return ofAFunction && Math.abs(near) < 1 / VANISHED ? near : Double.NaN;
  }
}
