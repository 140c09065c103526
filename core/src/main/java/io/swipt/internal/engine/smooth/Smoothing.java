package io.swipt.internal.engine.smooth;

import io.swipt.internal.engine.convexity.NormalModel;
import io.swipt.internal.engine.convexity.rule.Perspectives;
import io.swipt.internal.engine.convexity.rule.Quadratics;
import io.swipt.internal.engine.formula.Algebra;
import io.swipt.internal.engine.formula.Atom;
import io.swipt.internal.engine.formula.Curvature;
import io.swipt.internal.engine.formula.Evaluation;
import io.swipt.internal.engine.formula.Factor;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.Origin;
import io.swipt.internal.engine.formula.Range;
import io.swipt.internal.engine.formula.Ranges;
import io.swipt.internal.engine.formula.Refusal;
import io.swipt.internal.engine.formula.Scaled;
import io.swipt.internal.engine.formula.Shared;
import io.swipt.internal.engine.formula.SmoothWriter;
import io.swipt.internal.engine.formula.Trend;
import io.swipt.internal.engine.formula.WrittenModel;
import io.swipt.internal.engine.function.Abs;
import io.swipt.internal.engine.function.Norm;
import io.swipt.internal.linalg.Triangle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Makes a {@link SmoothModel}. It passes down each formula whether more or less of it is wanted, so
 * that a kink which the optimum seeks out, as in the least of several rates, gives way to a
 * variable and rows. That is exact.
 */
public final class Smoothing {
  /**
   * A function of a longer sum takes a variable in its place, or its second derivatives would fill
   * a square.
   */
  private static final int LONGEST_BENT_SUM = 400;

  private record Need(Formula formula, int wanted) {}

  private final NormalModel normal;
  private final Algebra algebra;
  private final boolean forBounds;
  private final Additions added;
  private final Ranges ranges;
  private final Map<Need, Formula> known = new HashMap<>();

  private final List<SmoothModel.Curve> curves = new ArrayList<>();
  private final Map<Formula, SmoothModel.Pole> poles = new LinkedHashMap<>();
  private Formula statement;

  private Smoothing(WrittenModel written, boolean forBounds) {
    this.forBounds = forBounds;
    normal = new NormalModel(written, true);
    algebra = normal.analysis().algebra();
    added = new Additions(normal);
    statement = written.objective();
    // A bound speaks only of points that meet the requirements, but a search passes through others.
    ranges = forBounds ? normal.analysis().ranges() : new Ranges(added.variables, algebra);
  }

  /** Returns the model for a search by derivatives, or throws a {@link Refusal}. */
  public static SmoothModel forSearch(WrittenModel written) {
    return new Smoothing(written, false).build();
  }

  /** Returns the model for a proof of bounds, or throws a {@link Refusal}. */
  public static SmoothModel forBounds(WrittenModel written) {
    return new Smoothing(written, true).build();
  }

  private SmoothModel build() {
    WrittenModel written = normal.written();
    Formula cost =
        algebra.times(written.flip(1), smooth(normal.objective(), written.maximize() ? 1 : -1));
    for (int i = 0; i < normal.surpluses().size(); i++) {
      statement = written.requirements().get(i).surplus();
      require(normal.surpluses().get(i), normal.isEquation(i));
    }
    // Simplifying may have dropped a function whose domain still counts.
    Ranges declared = new Ranges(added.variables, algebra);
    for (Formula domain : normal.allDomains()) {
      if (!declared.of(domain).isNotNegative()) {
        Formula own = smooth(domain, 1);
        if (!added.hasStandIn(own)) {
          added.add(own, false);
        }
      }
    }
    added.retireEntries();
    return new SmoothModel(
        normal,
        added.variables,
        cost,
        added.rows,
        added.matrices,
        added.helpers,
        curves,
        List.copyOf(poles.values()),
        added.isPlainlyEmpty);
  }

  private void require(Formula surplus, boolean isEquation) {
    if (surplus.is(Formula.Kind.CONSTANT) || Double.isInfinite(surplus.constant())) {
      double[] any =
          added.variables.stream().mapToDouble(own -> Range.of(own).nearest(0)).toArray();
      boolean holds = isEquation ? surplus.isZero() : surplus.constant() >= 0;
      added.isPlainlyEmpty |= !holds && !new Evaluation(any).meets(statement, isEquation);
    } else if (surplus.is(Formula.Kind.SUM)
        && surplus.size() == 1
        && surplus.operand(0).calls(Norm.ATOM)
        && surplus.constant() * surplus.weight(0) < 0) {
      int side = surplus.weight(0) > 0 ? 1 : -1;
      Formula squares = squares(surplus.operand(0), isEquation ? 0 : side);
      added.add(
          algebra.times(
              side, algebra.plus(squares, -Math.pow(surplus.constant() / surplus.weight(0), 2))),
          isEquation);
    } else {
      added.add(
          smooth(
              isEquation || forBounds ? surplus : SignalRatio.restate(surplus, ranges, algebra),
              isEquation ? 0 : 1),
          isEquation);
    }
  }

  private Formula smooth(Formula formula, int wanted) {
    if (formula.size() == 0) {
      return formula.is(Formula.Kind.VARIABLE) ? added.inPlaceOf(formula) : formula;
    }
    Need need = new Need(formula, wanted);
    Formula result = known.get(need);
    if (result == null) {
      result =
          formula.is(Formula.Kind.SUM)
              ? sum(formula, wanted)
              : formula.is(Formula.Kind.PRODUCT) ? product(formula, wanted) : call(formula, wanted);
      known.put(need, result);
    }
    return result;
  }

  private Formula sum(Formula written, int wanted) {
    // A solver sees that a sum of squares is convex, but not that a sum of products is.
    Formula squares =
        forBounds && wanted != 0
            ? Quadratics.asSquares(written, Curvature.CONCAVE.times(wanted), normal.analysis())
            : null;
    Formula sum = squares != null && squares.is(Formula.Kind.SUM) ? squares : written;
    List<Scaled> terms = new ArrayList<>(sum.size());
    boolean changed = false;
    for (int i = 0; i < sum.size(); i++) {
      if (!Double.isFinite(sum.weight(i) + sum.constant())) {
        throw Refusal.ofCoefficientNotFinite(place(sum, statement));
      }
      terms.add(
          new Scaled(sum.weight(i), smooth(sum.operand(i), sum.weight(i) < 0 ? -wanted : wanted)));
      changed |= !terms.get(i).formula().isSame(sum.operand(i));
    }
    return changed ? algebra.sum(sum.constant(), terms) : sum;
  }

  private Formula product(Formula product, int wanted) {
    if (forBounds && LimitProducts.isTakenIn(product, ranges)) {
      return perspectives(product, wanted);
    }
    int[] signs = new int[product.size()];
    int unsigned = 0;
    int overall = 1;
    for (int i = 0; i < signs.length; i++) {
      signs[i] = ranges.of(product.operand(i)).power(product.exponent(i)).sign();
      unsigned += signs[i] == 0 ? 1 : 0;
      overall *= signs[i] == 0 ? 1 : signs[i];
    }
    List<Factor> factors = new ArrayList<>(signs.length);
    for (Factor factor : Factor.of(product)) {
      int own = signs[factors.size()];
      int others = own == 0 ? (unsigned == 1 ? overall : 0) : (unsigned == 0 ? overall * own : 0);
      factors.add(power(product, factor, wanted * others));
    }
    return factors.equals(Factor.of(product)) ? product : algebra.product(factors);
  }

  /** At t = 0 only a perspective says what t·f(x / t) is. */
  private Formula perspectives(Formula product, int wanted) {
    Formula restated = Perspectives.find(product, normal.analysis());
    for (int i = 0; i < product.size() && restated == null; i++) {
      if (product.operand(i).is(Formula.Kind.SUM) && product.exponent(i) == 1) {
        restated =
            algebra.timesEachTerm(product.operand(i), algebra.over(product, product.operand(i)));
      }
    }
    if (restated == null || restated.isSame(product)) {
      throw limitRefusal(product);
    }
    return smooth(restated, wanted);
  }

  private Refusal limitRefusal(Formula part) {
    return refusal(
        part,
        "no bound can be proved for this where a factor is 0 and another has no value",
        "give what it divides by, or takes the logarithm or root of, a lower bound above 0, as in 1e-6..1");
  }

  private Factor power(Formula product, Factor factor, int wanted) {
    Formula base = factor.base();
    double exponent = factor.exponent();
    Range range = ranges.of(base);
    int trend =
        !factor.isWhole()
            ? 1
            : factor.isEven() ? range.sign() : exponent > 0 ? 1 : Math.abs(range.sign());
    int ofBase = wanted * trend * (exponent > 0 ? 1 : -1);
    if (exponent >= 2 && (base.calls(Norm.ATOM) || base.calls(Abs.ATOM))) {
      return new Factor(squares(base, ofBase), exponent / 2);
    }
    Formula smooth = smooth(base, ofBase);
    if (exponent < 0
        && range.nearest(0) == 0
        && (range.sign() == 0 || ofBase * range.sign() <= 0)) {
      addPole(smooth, product);
    }
    return new Factor(
        exponent == 1
            ? smooth
            : argument(smooth, range, factor.isWhole() ? Range.ALL : Range.NOT_NEGATIVE),
        exponent);
  }

  private Formula squares(Formula norm, int wanted) {
    return Norm.squares(
        norm.operands().stream()
            .map(entry -> smooth(entry, wanted * ranges.of(entry).sign()))
            .toList(),
        algebra);
  }

  private Formula call(Formula call, int wanted) {
    Atom atom = call.atom();
    boolean isAffine = atom.curvature() == Curvature.AFFINE;
    List<Formula> arguments = new ArrayList<>(call.size());
    for (int i = 0; i < call.size(); i++) {
      Range range = ranges.of(call.operand(i));
      Trend trend = atom.trend(i, range);
      Formula own =
          smooth(
              call.operand(i),
              trend == Trend.RISING ? wanted : trend == Trend.FALLING ? -wanted : 0);
      arguments.add(isAffine ? own : argument(own, range, atom.domain()));
    }
    return atom.smooth(arguments, new Call(call, wanted));
  }

  /**
   * A search keeps every variable strictly within its range, so one that stands in stays within a
   * function's domain.
   */
  private Formula argument(Formula smooth, Range range, Range domain) {
    boolean mayLeave = range.lower() < domain.lower() || range.upper() > domain.upper();

    if (forBounds
        || smooth.is(Formula.Kind.CONSTANT)
        || !(mayLeave || linearTerms(smooth) > LONGEST_BENT_SUM)) {
      return smooth;
    }
    return added.standIn(smooth, range.within(domain));
  }

  private static int linearTerms(Formula formula) {
    boolean isSum =
        formula.is(Formula.Kind.SUM)
            || (formula.is(Formula.Kind.CALL) && formula.atom() instanceof Shared);
    return isSum
        ? formula.operands().stream().mapToInt(Smoothing::linearTerms).sum()
        : formula.is(Formula.Kind.VARIABLE) ? 1 : 0;
  }

  private void addPole(Formula vanishing, Formula part) {
    Formula whole = statement;
    poles.putIfAbsent(vanishing, new SmoothModel.Pole(vanishing, () -> place(part, whole)));
  }

  private Refusal refusal(Formula part, String message, String hint) {
    return new Refusal(place(part, statement), message, hint);
  }

  /**
   * Returns the smallest written part of a statement that holds a normal form, or else the
   * statement.
   */
  private @Nullable Origin place(Formula part, Formula whole) {
    return whole.parts().stream()
        .filter(
            written -> written.origin() != null && normal.normal(written).parts().contains(part))
        .min(Comparator.comparingInt(Formula::depth))
        .orElse(whole)
        .origin();
  }

  private final class Call implements SmoothWriter {
    private final Formula call;
    private final int wanted;

    Call(Formula call, int wanted) {
      this.call = call;
      this.wanted = wanted;
    }

    @Override
    public Algebra algebra() {
      return algebra;
    }

    @Override
    public boolean isForBounds() {
      return forBounds;
    }

    @Override
    public int wanted() {
      return wanted;
    }

    @Override
    public Range argumentRange(int index) {
      return ranges.of(call.operand(index));
    }

    @Override
    public Formula level(ToDoubleFunction<Evaluation> value) {
      return added.helper(ranges.of(call), value);
    }

    @Override
    public Formula within(Formula formula, Range range) {
      return forBounds ? formula : argument(formula, ranges.of(formula), range);
    }

    @Override
    public void notNegative(Formula surplus) {
      added.add(surplus, false);
    }

    @Override
    public void semidefinite(Triangle shape, List<Formula> entries) {
      added.semidefinite(shape, entries);
    }

    @Override
    public Formula tangents(Atom atom, List<Formula> arguments) {
      if (wanted == 0
          || arguments.size() != 2
          || atom.curvature() != Curvature.CONCAVE.times(wanted)) {
        throw limitRefusal(call);
      }
      Formula level = level(at -> atom.value(arguments.stream().mapToDouble(at::value).toArray()));
      curves.add(new SmoothModel.Curve(level, atom, arguments.get(0), arguments.get(1)));
      return level;
    }

    @Override
    public void pole(Formula vanishing) {
      addPole(vanishing, call);
    }

    @Override
    public Refusal refusal(String message, String hint) {
      return Smoothing.this.refusal(call, message, hint);
    }
  }
}
