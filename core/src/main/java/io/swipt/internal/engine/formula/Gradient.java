package io.swipt.internal.engine.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The derivatives of a formula at a point, by one pass back from its value to its variables. */
public final class Gradient {
  private Gradient() {}

  /** Returns the derivative by each of some variables. */
  public static double[] of(Formula formula, Evaluation at, int variables) {
    List<Formula> nodes = new ArrayList<>();
    IdentityHashMap<Formula, double[]> rates = new IdentityHashMap<>();
    collect(formula, nodes, rates);
    Objects.requireNonNull(rates.get(formula))[0] = 1;
    double[] slopes = new double[variables];
    for (int next = nodes.size() - 1; next >= 0; next--) {
      Formula node = nodes.get(next);
      double rate = Objects.requireNonNull(rates.get(node))[0];
      if (node.is(Formula.Kind.VARIABLE)) {
        slopes[node.variable().index()] += rate;
      } else if (rate != 0) {
        double[] own = slopes(node, at);
        for (int i = 0; i < own.length; i++) {
          Objects.requireNonNull(rates.get(node.operand(i)))[0] += rate * own[i];
        }
      }
    }
    return slopes;
  }

  private static void collect(Formula node, List<Formula> nodes, Map<Formula, double[]> rates) {
    if (rates.putIfAbsent(node, new double[1]) == null) {
      for (int i = 0; i < node.size(); i++) {
        collect(node.operand(i), nodes, rates);
      }
      nodes.add(node);
    }
  }

  private static double[] slopes(Formula node, Evaluation at) {
    double[] slopes = new double[node.size()];
    if (!node.is(Formula.Kind.PRODUCT)) {
      Arrays.setAll(
          slopes, i -> node.is(Formula.Kind.CALL) ? at.value(node.operand(i)) : node.weight(i));
      return node.is(Formula.Kind.CALL) ? node.atom().slopes(slopes) : slopes;
    }
    // The other factors are multiplied from both ends, since a factor may be 0.
    double before = 1;
    for (int i = 0; i < slopes.length; i++) {
      double base = at.value(node.operand(i));
      slopes[i] = before * node.exponent(i) * Math.pow(base, node.exponent(i) - 1);
      before *= Math.pow(base, node.exponent(i));
    }
    double after = 1;
    for (int i = slopes.length - 1; i >= 0; i--) {
      slopes[i] *= after;
      after *= Math.pow(at.value(node.operand(i)), node.exponent(i));
    }
    return slopes;
  }
}
