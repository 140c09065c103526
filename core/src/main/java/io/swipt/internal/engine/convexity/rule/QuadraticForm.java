package io.swipt.internal.engine.convexity.rule;

import io.swipt.internal.engine.formula.Algebra;
import io.swipt.internal.engine.formula.Curvature;
import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.Scaled;
import io.swipt.internal.linalg.SumOfSquares;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects products of two affine formulas, and writes their sum as one of squares. */
final class QuadraticForm {
  private final Algebra algebra;
  private final boolean homogeneous;
  private final IdentityHashMap<Formula, Integer> indices = new IdentityHashMap<>();
  private final List<Formula> coordinates = new ArrayList<>();
  private final SumOfSquares squares = new SumOfSquares();
  private final List<Scaled> affinePart = new ArrayList<>();

  /**
   * Starts a form. A homogeneous one takes the number 1 as a coordinate, and has no affine part.
   */
  QuadraticForm(Algebra algebra, boolean homogeneous) {
    this.algebra = algebra;
    this.homogeneous = homogeneous;
  }

  /** Returns whether a term is the square of an affine formula, or the product of two. */
  static boolean isQuadratic(Formula term, Analysis analysis) {
    return term.is(Formula.Kind.PRODUCT)
        && (term.size() == 1
            ? term.exponent(0) == 2
            : term.size() == 2 && term.exponent(0) == 1 && term.exponent(1) == 1)
        && term.operands().stream()
            .allMatch(factor -> !factor.isGate() && analysis.has(factor, Curvature.AFFINE));
  }

  void add(double weight, Formula quadratic) {
    add(weight, quadratic.operand(0), quadratic.operand(quadratic.size() - 1));
  }

  void add(double weight, Formula first, Formula second) {
    List<Scaled> rows = coordinatesOf(first);
    List<Scaled> columns = coordinatesOf(second);
    algebra.spend(8L * rows.size() * columns.size());
    for (Scaled row : rows) {
      for (Scaled column : columns) {
        squares.add(
            index(row.formula()), index(column.formula()), weight * row.weight() * column.weight());
      }
    }
    if (!homogeneous) {
      affinePart.add(new Scaled(weight * first.constant(), second));
      affinePart.add(new Scaled(weight * second.constant(), algebra.variablePart(first)));
    }
  }

  /** Returns what is left beside the squares. */
  Formula affinePart() {
    return algebra.sum(0, affinePart);
  }

  /** Returns formulas whose squares add up to the form, or null if it is not semidefinite. */
  @Nullable List<Formula> roots() {
    List<Map<Integer, Double>> rows = squares.roots();
    if (rows == null) {
      return null;
    }
    List<Formula> roots = new ArrayList<>();
    for (Map<Integer, Double> row : rows) {
      roots.add(
          algebra.sum(
              0,
              row.entrySet().stream()
                  .map(entry -> new Scaled(entry.getValue(), coordinates.get(entry.getKey())))
                  .toList()));
    }
    return roots;
  }

  private List<Scaled> coordinatesOf(Formula affine) {
    List<Scaled> terms = new ArrayList<>(Scaled.termsOf(affine));
    if (homogeneous && affine.constant() != 0) {
      terms.add(new Scaled(affine.constant(), algebra.constant(1)));
    }
    return terms;
  }

  private int index(Formula coordinate) {
    return indices.computeIfAbsent(
        coordinate,
        added -> {
          coordinates.add(added);
          return coordinates.size() - 1;
        });
  }
}
