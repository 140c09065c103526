package io.swipt.internal.engine.search;

import io.swipt.StopReason;
import io.swipt.internal.engine.cone.Geometry;
import io.swipt.internal.engine.cone.MatrixVariables;
import io.swipt.internal.engine.cone.SemidefiniteGeometry;
import io.swipt.internal.engine.formula.WrittenModel;
import io.swipt.internal.linalg.Definiteness;
import io.swipt.internal.linalg.Triangle;
import io.swipt.model.Affine;
import io.swipt.model.Constraint;
import io.swipt.model.Model;
import io.swipt.model.Variable;
import io.swipt.spi.BackendAnswer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The bound that multipliers prove. For any y of the right signs, and in the dual cones, every
 * point of a model has
 *
 * <pre>objective ≥ the least value, within the variables' bounds, of objective − Σ yᵢ·surplusᵢ.
 * </pre>
 *
 * <p>So wrong multipliers give a weak bound, never a false one, and a cost that a solver took for 0
 * is charged over its variable's whole range.
 */
public final class DualBound {
  /**
   * A reduced cost below this share of its own terms is what a solver's arithmetic left of 0.
   * Unlike a solver's absolute tolerance, this does not depend on any unit.
   */
  private static final double TRACE = 1e-7;

  /** The same in a proof of infeasibility, which has no point to measure a trace at. */
  private static final double FAINT_TRACE = 1e-8;

  /** How many times its size out a variable is still charged for such a trace. */
  private static final double REACH = 64;

  /**
   * The same two for a matrix variable. Its costs are quadratic in a channel, so 1e-8 there would
   * take two channels that differ by 1e-4 for one.
   */
  private static final double MATRIX_TRACE = 1e-10;

  private static final double FAINT_MATRIX_TRACE = 1e-13;

  private static final int MOST_CLEANINGS = 8;

  private final Model model;
  private final Affine objective;
  private final List<double[]> duals;
  private final double trace;
  private final double matrixTrace;
  private final MatrixVariables matrices;

  private final double[] reduced;
  private final double[] terms;
  private double value = Double.NEGATIVE_INFINITY;
  private double constant;
  private double constantTerms;
  private double largestTrace;

  private DualBound(Model model, Affine objective, List<double[]> duals, double trace) {
    this.model = model;
    this.objective = objective;
    this.duals = new ArrayList<>(duals);
    this.trace = trace;
    matrixTrace = trace == TRACE ? MATRIX_TRACE : FAINT_MATRIX_TRACE;
    matrices = new MatrixVariables(model);

    reduced = new double[model.variables().size()];
    terms = new double[reduced.length];
  }

  /** Returns a lower bound on the objective of a scaled model, or −infinity. */
  public static double of(Model model, List<double[]> duals) {
    return new DualBound(model, model.objective(), duals, TRACE).bound(index -> 1);
  }

  /** Works out the bound for a model in any units, whose sizes are those of a point. */
  public static DualBound around(Model model, List<double[]> duals, double[] point) {
    DualBound sum = new DualBound(model, model.objective(), duals, TRACE);
    sum.value = sum.bound(index -> Math.abs(point[index]));
    return sum;
  }

  public double value() {
    return value;
  }

  /** Returns a variable's reduced cost as a share of its terms. */
  double pressure(int variable) {
    return reduced[variable] / terms[variable];
  }

  /** Returns the bound of an answer to a scaled model: what its duals prove, or else its word. */
  static double believed(Model model, BackendAnswer answer) {
    List<double[]> duals = answer.duals().orElse(null);
    if (answer.bound() < Double.POSITIVE_INFINITY) {
      double[] point = SemidefiniteGeometry.isIn(model) ? answer.values().orElse(null) : null;
      if (duals != null && point != null) {
        // The entries of a matrix have no bounds to be scaled by, and may be far above their sizes.
        return new DualBound(model, model.objective(), duals, TRACE)
            .bound(index -> Math.max(1, Math.abs(point[index])));
      }
      return duals == null ? answer.bound() : of(model, duals);
    }
    // A search that was cut short has not proved that there is nothing to find.
    return answer.stopReason() == StopReason.COMPLETED
            && (duals == null || provesInfeasible(model, duals))
        ? answer.bound()
        : Double.NEGATIVE_INFINITY;
  }

  /** Returns whether multipliers add the constraints up to one that no point can meet. */
  public static boolean provesInfeasible(Model model, List<double[]> duals) {
    DualBound sum = new DualBound(model, Affine.of(0), duals, FAINT_TRACE);
    double excess = sum.bound(index -> 0);
    // The proof must outweigh what was forgiven, and the tolerance of a point.
    return excess > Math.max(10 * sum.largestTrace, WrittenModel.TOLERANCE) * sum.constantTerms;
  }

  /**
   * An interior-point method leaves a tiny multiplier on each idle constraint. Where those are all
   * that a variable has, they can give it a cost without a limit, and so they are dropped.
   */
  private double bound(IntToDoubleFunction sizes) {
    if (duals.size() != model.constraints().size()) {
      return Double.NEGATIVE_INFINITY;
    }
    for (int cleaning = 0; cleaning < MOST_CLEANINGS; cleaning++) {
      addUp();
      double bound = constant;
      for (Variable variable : model.variables()) {
        double least = least(variable, sizes);
        bound += least;
        constantTerms += Math.abs(least);
      }
      if (Double.isFinite(bound)) {
        return hidesRay() ? Double.NEGATIVE_INFINITY : bound;
      } else if (!dropIdle(sizes)) {
        break;
      }
    }
    return Double.NEGATIVE_INFINITY;
  }

  /** A trace that was forgiven may be no error of the solver's, but a true slope. */
  private boolean hidesRay() {
    if (largestTrace == 0 || objective.terms().isEmpty()) {
      return false;
    }
    boolean[] loose = new boolean[reduced.length];
    for (Variable variable : model.variables()) {
      int i = variable.index();
      loose[i] =
          terms[i] > 0
              && Math.abs(reduced[i]) <= trace * terms[i]
              && Double.isInfinite(variable.upper() - variable.lower())
              && !matrices.owns(variable);
    }
    return FaintRay.exists(model, duals, terms, loose);
  }

  private double least(Variable variable, IntToDoubleFunction sizes) {
    int i = variable.index();
    double cost = reduced[i];
    double end = cost > 0 ? variable.lower() : variable.upper();
    if (Math.abs(cost) <= (matrices.owns(variable) ? matrixTrace : trace) * terms[i]) {
      largestTrace = cost == 0 ? largestTrace : Math.max(largestTrace, Math.abs(cost) / terms[i]);
      double reach = REACH * sizes.applyAsDouble(i);
      end =
          Math.max(
              variable.lower(), Math.min(variable.upper(), Math.max(-reach, Math.min(reach, end))));
    }
    return cost * end;
  }

  /** Clears the multipliers that reach such a variable, and returns whether there were any. */
  private boolean dropIdle(IntToDoubleFunction sizes) {
    boolean any = false;
    for (int i = 0; i < duals.size(); i++) {
      Constraint constraint = model.constraints().get(i);
      List<Affine> sides =
          constraint instanceof Constraint.Cone cone
              ? cone.sides()
              : constraint instanceof Constraint.Linear row ? List.of(row.expression()) : List.of();
      double[] kept = duals.get(i).clone();
      boolean reaches = false;
      for (int side = 0; side < Math.min(sides.size(), kept.length); side++) {
        if (sides.get(side).terms().stream()
            .anyMatch(term -> !Double.isFinite(least(term.variable(), sizes)))) {
          kept[side] = 0;
          reaches = true;
        }
      }
      // If clearing some sides was not enough, the dual cone has brought them back.
      if (reaches && Arrays.equals(kept, duals.get(i))) {
        Arrays.fill(kept, 0);
      }
      any |= !Arrays.equals(kept, duals.set(i, kept));
    }
    return any;
  }

  private void addUp() {
    Arrays.fill(reduced, 0);
    Arrays.fill(terms, 0);
    constant = 0;
    constantTerms = 0;
    largestTrace = 0;
    add(objective, 0, 1, 1);
    for (int i = 0; i < duals.size(); i++) {
      if (!matrices.constraints.contains(i)) {
        subtract(model.constraints().get(i), duals.get(i));
      }
    }
    for (int i : matrices.constraints) {
      absorb((Constraint.Cone) model.constraints().get(i), duals.get(i));
    }
  }

  /**
   * The multipliers of a matrix variable are what the others leave of its costs. What that lacks of
   * being semidefinite is added to its diagonal, and so is charged there.
   */
  private void absorb(Constraint.Cone cone, double[] given) {
    Triangle shape = SemidefiniteGeometry.shape(cone);
    List<Affine> sides = cone.sides();
    double[] dual = new double[sides.size()];
    double[] sizes = new double[shape.order()];
    for (int place = 0; place < dual.length; place++) {
      Affine.Term term = sides.get(place).terms().get(0);
      Variable own = term.variable();
      boolean isFree =
          Double.isInfinite(own.upper()) && Double.isInfinite(matrices.neededLower(own));
      dual[place] =
          isFree || given.length != dual.length
              ? reduced[own.index()] / term.coefficient()
              : given[place];
      if (shape.isDiagonal(place)) {
        sizes[shape.row(place)] =
            Math.max(Math.abs(dual[place]), terms[own.index()] / Math.abs(term.coefficient()));
      }
    }
    double lack = Definiteness.lack(shape.unpack(dual, 2), sizes);
    for (int i = 0; i < sizes.length; i++) {
      dual[shape.diagonal(i)] += lack * Math.max(sizes[i], Double.MIN_NORMAL);
    }
    for (int place = 0; place < dual.length; place++) {
      add(sides.get(place), 0, -dual[place], dual[place]);
    }
  }

  private void subtract(Constraint constraint, double[] multipliers) {
    if (constraint instanceof Constraint.Linear row && multipliers.length == 1) {
      double limit = multipliers[0] > 0 ? row.lower() : row.upper();
      if (multipliers[0] != 0 && Double.isFinite(limit)) {
        add(row.expression(), limit, -multipliers[0], multipliers[0]);
      }
    } else if (constraint instanceof Constraint.Cone cone) {
      List<Affine> sides = cone.sides();
      if (multipliers.length == sides.size()) {
        double[] dual = Geometry.of(cone).intoDualCone(cone, multipliers);
        double[] sizes = Geometry.of(cone).multiplierSizes(cone, dual);
        for (int i = 0; i < dual.length; i++) {
          add(sides.get(i), 0, -dual[i], sizes[i]);
        }
      }
    }
  }

  private void add(Affine expression, double limit, double weight, double size) {
    double part = weight * (expression.constant() - limit);
    constant += part;
    constantTerms += Math.abs(part);
    List<Affine.Term> own = expression.terms();
    for (int k = 0; k < own.size(); k++) {
      Affine.Term term = own.get(k);
      reduced[term.variable().index()] += weight * term.coefficient();
      terms[term.variable().index()] += Math.abs(size * term.coefficient());
    }
  }
}
