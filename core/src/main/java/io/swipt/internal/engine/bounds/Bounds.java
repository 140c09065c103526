package io.swipt.internal.engine.bounds;

import io.swipt.internal.engine.cone.Geometry;
import io.swipt.internal.engine.formula.Range;
import io.swipt.model.Affine;
import io.swipt.model.Constraint;
import io.swipt.model.Model;
import io.swipt.model.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Tightens the bounds of a model's variables to what its constraints imply. */
public final class Bounds {
  private static final int MOST_PASSES = 8;

  /** Covers the rounding in a row's sum, so that no feasible point is lost. */
  private static final double ROUNDING = 1e-14;

  private static final double CONE_ROUNDING = 1e-12;

  /** A bound from a row of several variables must gain this share of the range, or a sign. */
  private static final double WORTHWHILE = 0.05;

  private final double[] lower;
  private final double[] upper;
  private boolean changed = true;

  private Bounds(double[] lower, double[] upper) {
    this.lower = lower;
    this.upper = upper;
  }

  /** Returns a model with the same points and the same order of variables. */
  public static Model tighten(Model model) {
    return tighten(model, Double.POSITIVE_INFINITY);
  }

  /** Does the same, but may leave out points whose objective is above a cutoff. */
  public static Model tighten(Model model, double cutoff) {
    double[] lower = model.variables().stream().mapToDouble(Variable::lower).toArray();
    double[] upper = model.variables().stream().mapToDouble(Variable::upper).toArray();
    narrow(model, lower, upper, cutoff);
    return Substitution.withBounds(model, lower, upper);
  }

  /** Tightens bounds that stand in for the model's own, in place. */
  public static void narrow(Model model, double[] lower, double[] upper) {
    narrow(model, lower, upper, Double.POSITIVE_INFINITY);
  }

  private static void narrow(Model model, double[] lower, double[] upper, double cutoff) {
    Bounds bounds = new Bounds(lower, upper);
    List<Constraint> constraints = new ArrayList<>(model.constraints());
    constraints.add(
        new Constraint.Linear("cutoff", model.objective(), Double.NEGATIVE_INFINITY, cutoff));
    // A row of one variable is exact, so it goes first and sets the scale for the others.
    for (Constraint constraint : constraints) {
      if (constraint instanceof Constraint.Linear row && row.expression().terms().size() == 1) {
        bounds.propagate(row);
      }
    }
    for (int pass = 0; pass < MOST_PASSES && bounds.changed; pass++) {
      bounds.changed = false;
      constraints.forEach(bounds::propagate);
      // A chain of constraints then passes a bound along in either direction within two passes.
      Collections.reverse(constraints);
    }
  }

  private void propagate(Constraint constraint) {
    if (constraint instanceof Constraint.Linear row) {
      atMost(row.expression(), row.upper());
      atMost(row.expression().times(-1), -row.lower());
    } else if (constraint instanceof Constraint.Product product) {
      lowerUpper(product.result(), Math.max(0, -least(product.factor().times(-1))), 0);
      raiseLower(product.result(), Math.min(0, least(product.factor())), 0);
    } else if (constraint instanceof Constraint.Cone cone) {
      List<Affine> sides = cone.sides();
      List<Range> known =
          sides.stream().map(side -> new Range(least(side), -least(side.times(-1)))).toList();
      List<Range> implied = Geometry.of(cone).implied(cone, known);
      for (int i = 0; i < sides.size(); i++) {
        Range range = implied.get(i);
        atMost(sides.get(i), range.upper() + CONE_ROUNDING * Math.abs(range.upper()));
        atMost(sides.get(i).times(-1), CONE_ROUNDING * Math.abs(range.lower()) - range.lower());
      }
    }
  }

  private void atMost(Affine expression, double limit) {
    if (!Double.isFinite(limit)) {
      return;
    }
    double room = limit - expression.constant();
    double size = Math.abs(room);
    int unbounded = 0;
    for (Affine.Term term : expression.terms()) {
      double least = least(term);
      if (Double.isFinite(least)) {
        room -= least;
        size += Math.abs(least);
      } else {
        unbounded++;
      }
    }
    boolean alone = expression.terms().size() == 1;
    for (Affine.Term term : expression.terms()) {
      double least = least(term);
      if (unbounded > (Double.isFinite(least) ? 0 : 1)) {
        continue;
      }
      double own =
          alone
              ? limit - expression.constant()
              : room
                  + (Double.isFinite(least) ? least : 0)
                  + (size == Math.abs(least) ? 0 : ROUNDING * size);
      if (term.coefficient() > 0) {
        lowerUpper(term.variable(), own / term.coefficient(), alone ? 0 : WORTHWHILE);
      } else {
        raiseLower(term.variable(), own / term.coefficient(), alone ? 0 : WORTHWHILE);
      }
    }
  }

  private void lowerUpper(Variable variable, double bound, double worthwhile) {
    int i = variable.index();
    double rounded = variable.integer() ? Math.floor(bound + 1e-6) : bound;
    // Bounds that cross are left for the back end to find, but even then each must become finite.
    rounded = Double.isFinite(upper[i]) ? rounded : Math.max(rounded, lower[i]);
    if (rounded < upper[i]
        && rounded >= lower[i]
        && (gains(upper[i] - rounded, i, worthwhile)
            || (rounded <= 0 && upper[i] > 0 && rounded > lower[i]))) {
      upper[i] = rounded + 0.0;
      changed = true;
    }
  }

  private void raiseLower(Variable variable, double bound, double worthwhile) {
    int i = variable.index();
    double rounded = variable.integer() ? Math.ceil(bound - 1e-6) : bound;
    rounded = Double.isFinite(lower[i]) ? rounded : Math.min(rounded, upper[i]);
    if (rounded > lower[i]
        && rounded <= upper[i]
        && (gains(rounded - lower[i], i, worthwhile)
            || (rounded >= 0 && lower[i] < 0 && rounded < upper[i]))) {
      lower[i] = rounded + 0.0;
      changed = true;
    }
  }

  /** A range that shrinks to nearly nothing is refused too, as solvers mishandle those. */
  private boolean gains(double gain, int i, double worthwhile) {
    double range = upper[i] - lower[i];
    if (worthwhile == 0 || !Double.isFinite(range)) {
      return true;
    }
    double size = Math.min(Math.abs(lower[i]), Math.abs(upper[i]));
    return gain >= worthwhile * range && range - gain >= 1e-3 * size;
  }

  private double least(Affine expression) {
    double sum = expression.constant();
    for (Affine.Term term : expression.terms()) {
      sum += least(term);
    }
    return sum;
  }

  private double least(Affine.Term term) {
    int i = term.variable().index();
    return term.coefficient() * (term.coefficient() > 0 ? lower[i] : upper[i]);
  }
}
