package io.swipt.internal.engine.smooth;

import io.swipt.internal.engine.formula.Curvature;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.function.Abs;
import io.swipt.internal.engine.function.Ln;
import io.swipt.internal.engine.function.OfOneNumber;
import io.swipt.internal.linalg.SymmetricSystem;
import io.swipt.model.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * Finds the size of each variable at which the terms of each sum are alike, by least squares on
 * their logarithms (after Curtis and Reid, 1972). The sizes follow any change of units. The numbers
 * that requirements compare with count most, since a range such as 0..1e9 may say nothing, and a
 * signal may be far above its noise.
 */
public final class Balance {
  private static final double OF_REQUIREMENT = 1;
  private static final double OF_RANGE = 0.05;
  private static final double OF_INNER_NUMBER = 0.01;

  /** Draws what nothing else decides toward 1. */
  private static final double OF_NOTHING = 1e-8;

  /**
   * An equation that misses by this logarithm counts half in the next pass, as a term may truly be
   * negligible.
   */
  private static final double USUAL_MISS = 3;

  private static final int PASSES = 3;

  /** A range up to this many times a variable's size is its size. */
  private static final double LOOSE = 300;

  /** Says that a constant and some multiples of the unknown logarithms add up to 0. */
  private static final class Equation {
    final double weight;
    double constant;
    int[] unknowns = {};
    double[] multiples = {};
    double trust = 1;

    Equation(double weight, double constant) {
      this.weight = weight;
      this.constant = constant;
    }

    Equation plus(int unknown, double multiple) {
      unknowns = Arrays.copyOf(unknowns, unknowns.length + 1);
      multiples = Arrays.copyOf(multiples, unknowns.length);
      unknowns[unknowns.length - 1] = unknown;
      multiples[unknowns.length - 1] = multiple;
      return this;
    }
  }

  private final SmoothModel model;
  private final List<Equation> equations = new ArrayList<>();
  private final IdentityHashMap<Formula, Integer> sums = new IdentityHashMap<>();
  private final Set<Formula> calls = new HashSet<>();
  private final Set<Formula> rows = new HashSet<>();

  private Balance(SmoothModel model) {
    this.model = model;
    model.rows().forEach(row -> rows.add(row.surplus()));
    model.formulas().forEach(formula -> add(formula, 1, new Equation(0, 0)));
    for (Variable own : model.variables()) {
      double reach = Math.max(finite(own.lower()), finite(own.upper()));
      if (reach > 0 && !model.helpers().containsKey(own.index())) {
        equation(OF_RANGE, -Math.log(reach)).plus(own.index(), 1);
      }
    }
    model
        .written()
        .shapes()
        .complexes()
        .forEach(real -> equation(OF_REQUIREMENT, 0).plus(real, 1).plus(real + 1, -1));
    for (SmoothModel.Curve curve : model.curves()) {
      add(curve.scale(), -1, add(curve.level(), 1, equation(OF_REQUIREMENT, 0)));
    }
  }

  /** Returns how much of each variable it takes to matter. */
  public static double[] sizes(SmoothModel model, Angles angles) {
    double[] logarithms = new Balance(model).solve();
    double[] sizes = new double[model.variables().size()];
    for (Variable own : model.variables()) {
      double size = Math.exp(Math.max(-300, Math.min(300, logarithms[own.index()])));
      double width = angles.width(own);
      sizes[own.index()] =
          angles.has(own) || (width > 0 && width <= LOOSE * size)
              ? width
              : own.integer() ? Math.max(1, size) : size;
    }
    return sizes;
  }

  private static double finite(double end) {
    return Double.isFinite(end) ? Math.abs(end) : 0;
  }

  private Equation equation(double weight, double constant) {
    Equation equation = new Equation(weight, constant);
    equations.add(equation);
    return equation;
  }

  /** Adds a multiple of the logarithm of a formula's size to an equation. */
  private Equation add(Formula formula, double multiple, Equation equation) {
    if (formula.is(Formula.Kind.VARIABLE)) {
      return equation.plus(formula.variable().index(), multiple);
    } else if (formula.is(Formula.Kind.PRODUCT)) {
      for (int i = 0; i < formula.size(); i++) {
        add(formula.operand(i), multiple * formula.exponent(i), equation);
      }
    } else if (formula.is(Formula.Kind.CONSTANT)) {
      equation.constant += formula.isZero() ? 0 : multiple * Math.log(Math.abs(formula.constant()));
    } else if (formula.is(Formula.Kind.SUM)
        || !(formula.atom() instanceof OfOneNumber)
        || formula.calls(Abs.ATOM)) {
      equation.plus(unknownOf(formula), multiple);
    } else if (calls.add(formula)) {
      // Such a function is of the size 1, and so is its argument, unless it is a logarithm.
      add(formula.operand(0), 1, equation(formula.calls(Ln.ATOM) ? 0 : OF_INNER_NUMBER, 0));
    }
    return equation;
  }

  /** Returns the unknown of a sum, or of a function that is as large as its arguments. */
  private int unknownOf(Formula sum) {
    Integer known = sums.get(sum);
    if (known != null) {
      return known;
    }
    int own = model.variables().size() + sums.size();
    sums.put(sum, own);
    double[] slopes =
        sum.is(Formula.Kind.CALL) && sum.atom().curvature() == Curvature.AFFINE
            ? sum.atom().slopes(new double[sum.size()])
            : null;
    for (int i = 0; i < sum.size(); i++) {
      double weight = sum.is(Formula.Kind.SUM) ? sum.weight(i) : slopes == null ? 1 : slopes[i];
      if (weight != 0 && !sum.operand(i).isZero()) {
        add(
            sum.operand(i),
            1,
            equation(1.0 / sum.size(), Math.log(Math.abs(weight) * sum.size())).plus(own, -1));
      }
    }
    if (sum.constant() != 0 && !sum.isSame(model.cost())) {
      equation(
              rows.contains(sum) ? OF_REQUIREMENT : OF_INNER_NUMBER,
              Math.log(Math.abs(sum.constant())))
          .plus(own, -1);
    }
    return own;
  }

  private double[] solve() {
    int size = model.variables().size() + sums.size();
    equations.removeIf(equation -> equation.weight == 0 || !Double.isFinite(equation.constant));
    SymmetricSystem system =
        new SymmetricSystem(
            size,
            equations.stream()
                .map(each -> new SymmetricSystem.Block(each.unknowns, each.unknowns))
                .toList(),
            () -> {});
    double[] ones = new double[size];
    Arrays.fill(ones, 1);
    double[] logarithms = new double[size];
    for (int pass = 0; pass < PASSES; pass++) {
      double[] right = new double[size];
      Arrays.fill(system.values, 0);
      equations.forEach(equation -> enter(equation, system, right));
      system.factor(Arrays.stream(ones).map(one -> OF_NOTHING).toArray());
      logarithms = system.solve(right, ones);
      for (Equation equation : equations) {
        double miss = equation.constant;
        for (int k = 0; k < equation.unknowns.length; k++) {
          miss += equation.multiples[k] * logarithms[equation.unknowns[k]];
        }
        equation.trust = 1 / (1 + miss * miss / (USUAL_MISS * USUAL_MISS));
      }
    }
    return logarithms;
  }

  private static void enter(Equation equation, SymmetricSystem system, double[] right) {
    int[] unknowns = equation.unknowns;
    for (int i = 0; i < unknowns.length; i++) {
      double own = equation.weight * equation.trust * equation.multiples[i];
      right[unknowns[i]] -= own * equation.constant;
      for (int k = 0; k < unknowns.length; k++) {
        if (unknowns[k] <= unknowns[i]) {
          system.values[system.slot(unknowns[i], unknowns[k])] += own * equation.multiples[k];
        }
      }
    }
  }
}
