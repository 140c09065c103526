package io.swipt.internal.language.evaluation;

import io.swipt.internal.engine.formula.Atom;
import io.swipt.internal.engine.formula.Curvature;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.function.Cos;
import io.swipt.internal.engine.function.Sin;
import java.util.IdentityHashMap;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Tells whether a formula is 0 whatever its variables are, by its value at one random point. That
 * settles it for what is analytic. Any other function, such as max, is replaced by an analytic one
 * that has nothing to do with it, so it cancels only against itself.
 */
final class ZeroProbe {
  /** The share of its terms below which a value is rounding. */
  private static final double ROUNDING = 1e-12;

  /** A value, and what it would be if nothing in it cancelled. */
  private record Sample(double value, double size) {}

  private final IdentityHashMap<Formula, Sample> known = new IdentityHashMap<>();

  /** Returns whether it is rounding beside its own terms, or beside a further size. */
  boolean vanishes(Formula formula, double beside) {
    Sample sample = sample(formula);
    return Math.abs(sample.value) <= ROUNDING * (sample.size + beside)
        && Double.isFinite(sample.size);
  }

  double size(Formula formula) {
    return sample(formula).size;
  }

  private Sample sample(Formula formula) {
    if (formula.is(Formula.Kind.VARIABLE)) {
      double value = new SplittableRandom(formula.variable().index()).nextDouble(0.5, 1.5);
      return new Sample(value, value);
    }
    Sample sample = known.get(formula);
    if (sample == null) {
      sample = formula.is(Formula.Kind.CALL) ? call(formula) : combination(formula);
      known.put(formula, sample);
    }
    return sample;
  }

  private Sample combination(Formula formula) {
    boolean multiplies = formula.is(Formula.Kind.PRODUCT);
    double value = multiplies ? 1 : formula.constant();
    double size = Math.abs(value);
    for (int i = 0; i < formula.size(); i++) {
      Sample part = sample(formula.operand(i));
      if (multiplies) {
        double exponent = formula.exponent(i);
        double factor =
            exponent % 1 == 0 ? Math.pow(part.value, exponent) : standIn(exponent, part.value);
        value *= factor;
        size *= exponent == 1 ? part.size : Math.abs(factor);
      } else {
        value += formula.weight(i) * part.value;
        size += Math.abs(formula.weight(i)) * part.size;
      }
    }
    return new Sample(value, size);
  }

  private Sample call(Formula call) {
    Atom atom = call.atom();
    double[] arguments =
        call.operands().stream().mapToDouble(operand -> sample(operand).value).toArray();
    if (atom.curvature() == Curvature.AFFINE) {
      double[] slopes = atom.slopes(arguments);
      return new Sample(
          atom.value(arguments),
          IntStream.range(0, slopes.length)
              .mapToDouble(i -> Math.abs(slopes[i]) * size(call.operand(i)))
              .sum());
    }
    boolean turns = atom instanceof Cos || atom instanceof Sin;
    double value =
        turns ? atom.value(arguments) : standIn(atom.name().hashCode() % 1000, arguments);
    return new Sample(value, Math.abs(value));
  }

  private static double standIn(double kind, double... arguments) {
    double angle = kind;
    for (int i = 0; i < arguments.length; i++) {
      // The logarithm lets tiny arguments differ as much as ordinary ones.
      angle +=
          Math.sqrt(i + 2.0)
              * (Math.signum(arguments[i]) + Math.log(Math.abs(arguments[i]) + Double.MIN_NORMAL));
    }
    return 1.5 + Math.sin(angle);
  }
}
