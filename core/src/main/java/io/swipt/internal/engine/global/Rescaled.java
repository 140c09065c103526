package io.swipt.internal.engine.global;

import io.swipt.internal.engine.cone.Magnitudes;
import io.swipt.internal.engine.formula.Evaluation;
import io.swipt.internal.engine.formula.Factor;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.Range;
import io.swipt.internal.engine.formula.Refusal;
import io.swipt.internal.engine.function.Abs;
import io.swipt.internal.engine.function.Exp;
import io.swipt.internal.engine.function.Ln;
import io.swipt.internal.engine.search.Findings;
import io.swipt.internal.engine.smooth.SmoothModel;
import io.swipt.model.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A model in which each variable, and each part of each formula, is of a size near 1, as a solver's
 * tolerances need.
 */
final class Rescaled {
  /** A unit is at most this many times the value that its variable or row has at the best point. */
  private static final double COARSEST = 1e3;

  /**
   * A value of this many units swamps a solver's arithmetic, which does better with no end than
   * with such a one.
   */
  private static final double FARTHEST = 1e12;

  /** In a product that can grow so large, the ends beyond this many units are lifted. */
  private static final double FAR = 1e4;

  /** One unit of a variable makes a sum at most this many times larger. */
  private static final double SWAMPING = 1e5;

  private static final int MOST_REFINEMENTS = 16;

  /** Stands for a unit times a formula. */
  private record Part(double unit, Formula formula) {}

  private final SolverForm model;
  private final double[] units;
  private final double @Nullable [] point;
  private final Evaluation at;
  private final List<Variable> variables =
      new ArrayList<>(
          List.of(
              new Variable(0, "cost", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false)));
  private final IdentityHashMap<Formula, Part> parts = new IdentityHashMap<>();

  /**
   * Chooses the units.
   *
   * @param sizes how much of each variable it takes to matter
   * @param point the best solution, if there is one
   * @param sharply whether what is 0 there gets a finer unit, since a strong gain can make much of
   *     a value just below 0
   */
  Rescaled(SolverForm model, double[] sizes, double @Nullable [] point, boolean sharply) {
    this.model = model;
    this.point = point;
    at = new Evaluation(point == null ? sizes : point);
    units = new double[sizes.length];
    List<Formula> nodes =
        Stream.concat(Stream.of(model.cost), model.rows.stream().map(SmoothModel.Row::surplus))
            .flatMap(formula -> formula.parts().stream())
            .distinct()
            .toList();
    List<Formula> sums = nodes.stream().filter(node -> node.is(Formula.Kind.SUM)).toList();
    for (Variable own : model.variables) {
      int i = own.index();
      double value = Math.abs(point == null ? Range.of(own).nearest(0) : point[i]);
      double size = Math.abs(sizes[i]);
      if (value > Findings.ROUNDING * size) {
        size = Math.max(value, Math.min(size, COARSEST * value));
      } else if (point != null && !own.integer()) {
        size = Math.max(value, mattering(own, size, point, sums) / (sharply ? COARSEST : 1));
      }
      units[i] = own.integer() || size == 0 ? 1 : Magnitudes.powerOfTwo(size);
      variables.add(
          new Variable(
              i + 1, own.name(), own.lower() / units[i], own.upper() / units[i], own.integer()));
      lift(own, FARTHEST);
    }
    for (Formula node : nodes) {
      if (node.is(Formula.Kind.PRODUCT)
          && model.ranges.of(node).abs().upper() > FARTHEST * size(node)) {
        node.parts().stream()
            .filter(leaf -> leaf.is(Formula.Kind.VARIABLE))
            .forEach(leaf -> lift(leaf.variable(), FAR));
      }
    }
  }

  /**
   * A variable at 0 says nothing of its size, and its range may be loose. Its unit must not swamp
   * the sums that it is in.
   */
  private double mattering(Variable variable, double size, double[] solution, List<Formula> sums) {
    double[] moved = solution.clone();
    double unit = size;
    for (int step = 0; step < MOST_REFINEMENTS; step++, unit /= 16) {
      moved[variable.index()] = variable.upper() > 0 ? unit : -unit;
      Evaluation there = new Evaluation(moved);
      if (sums.stream()
          .noneMatch(
              sum ->
                  at.largestTerm(sum) > 0
                      && there.largestTerm(sum) > SWAMPING * at.largestTerm(sum))) {
        break;
      }
    }
    return unit;
  }

  private void lift(Variable variable, double farthest) {
    Variable own = variables.get(variable.index() + 1);
    variables.set(
        own.index(),
        new Variable(
            own.index(),
            own.name(),
            own.lower() < -farthest ? Double.NEGATIVE_INFINITY : own.lower(),
            own.upper() > farthest ? Double.POSITIVE_INFINITY : own.upper(),
            own.integer()));
  }

  List<Variable> variables() {
    return variables;
  }

  /** Returns the size of a formula where each variable is of its own. */
  double size(Formula formula) {
    return part(formula).unit;
  }

  /** Returns the row that keeps the first variable, in a unit, at or above the cost. */
  SmoothModel.Row costRow(double unit) {
    Part cost = part(model.cost);
    return new SmoothModel.Row(
        Formula.sum(
            0,
            new double[] {1, -cost.unit / unit},
            new Formula[] {Formula.of(variables.get(0)), cost.formula},
            null),
        false);
  }

  SmoothModel.Row row(SmoothModel.Row row) {
    Part part = part(row.surplus());
    double terms =
        point == null ? Math.abs(row.surplus().constant()) : at.largestTerm(row.surplus());
    double unit = terms > 0 ? Math.max(terms, part.unit / COARSEST) : part.unit;
    return new SmoothModel.Row(times(part.unit / unit, part.formula, 0), row.isEquation());
  }

  /**
   * Returns the rows that keep a formula within a share of its size from 0, and the first variable
   * above 0.
   */
  List<SmoothModel.Row> nearZero(Formula formula, double share) {
    return Stream.of(
            times(1, part(formula).formula, share),
            times(-1, part(formula).formula, share),
            Formula.of(variables.get(0)))
        .map(surplus -> new SmoothModel.Row(surplus, false))
        .toList();
  }

  double[] scale(double[] values, double cost) {
    return DoubleStream.concat(
            DoubleStream.of(cost),
            IntStream.range(0, units.length).mapToDouble(i -> values[i] / units[i]))
        .toArray();
  }

  double[] restore(double[] values) {
    return model.variables.stream()
        .mapToDouble(
            own ->
                Range.of(own)
                    .nearest(
                        own.integer()
                            ? Math.rint(values[own.index() + 1])
                            : values[own.index() + 1] * units[own.index()]))
        .toArray();
  }

  private static Formula times(double weight, Formula formula, double constant) {
    return Formula.sum(constant, new double[] {weight}, new Formula[] {formula}, null);
  }

  private Part part(Formula formula) {
    Part part = parts.get(formula);
    if (part == null) {
      part =
          switch (formula.kind()) {
            case CONSTANT ->
                new Part(
                    formula.isZero() ? 1 : Math.abs(formula.constant()),
                    Formula.of(Math.signum(formula.constant())));
            case VARIABLE ->
                new Part(
                    units[formula.variable().index()],
                    Formula.of(variables.get(formula.variable().index() + 1)));
            case SUM -> sum(formula);
            case PRODUCT -> product(formula);
            case CALL -> call(formula);
          };
      if (!(part.unit > 0 && Double.isFinite(part.unit))) {
        throw new Refusal(
            null,
            "the model's terms are too large or too small to be bounded",
            "check its ranges and units");
      }
      parts.put(formula, part);
    }
    return part;
  }

  /** Noise plus a strong signal matters at both of its ends, so its unit lies between them. */
  private Part sum(Formula sum) {
    Part[] terms = new Part[sum.size()];
    double largest = Math.abs(sum.constant());
    for (int i = 0; i < terms.length; i++) {
      terms[i] = part(sum.operand(i));
      largest = Math.max(largest, Math.abs(sum.weight(i)) * terms[i].unit);
    }
    double least = Math.abs(model.ranges.of(sum).nearest(0));
    double unit = least > 0 ? Math.sqrt(least) * Math.sqrt(largest) : largest;
    return new Part(
        unit,
        Formula.sum(
            sum.constant() / unit,
            IntStream.range(0, terms.length)
                .mapToDouble(i -> sum.weight(i) * terms[i].unit / unit)
                .toArray(),
            Arrays.stream(terms).map(Part::formula).toArray(Formula[]::new),
            null));
  }

  private Part product(Formula product) {
    double unit = 1;
    List<Formula> factors = new ArrayList<>();
    for (Factor factor : Factor.of(product)) {
      Part base = part(factor.base());
      unit *= Math.pow(base.unit, factor.exponent());
      factors.add(base.formula);
    }
    return new Part(unit, product.over(factors));
  }

  private Part call(Formula call) {
    Part argument = part(call.operand(0));
    if (call.isGate()) {
      return new Part(1, times(-1, argument.formula, 1));
    } else if (call.calls(Abs.ATOM)) {
      return new Part(argument.unit, call.over(List.of(argument.formula)));
    } else if (call.calls(Ln.ATOM)) {
      return new Part(1, times(1, call.over(List.of(argument.formula)), Math.log(argument.unit)));
    } else if (!call.calls(Exp.ATOM)) {
      return new Part(1, call.over(List.of(times(argument.unit, argument.formula, 0))));
    }
    double usual = at.value(call.operand(0));
    double shift =
        new Range(-200, 200)
            .nearest(
                model
                    .ranges
                    .of(call.operand(0))
                    .nearest(Double.isNaN(usual) || Math.abs(usual) < 10 ? 0 : usual));
    shift = shift < 0 && model.ranges.of(call.operand(0)).upper() > 0 ? 0 : shift;
    return new Part(
        Math.exp(shift), call.over(List.of(times(argument.unit, argument.formula, -shift))));
  }
}
