package io.swipt.internal.engine.search;

import io.swipt.StopReason;
import io.swipt.internal.engine.cone.Geometry;
import io.swipt.internal.engine.cone.MatrixVariables;
import io.swipt.internal.engine.cone.SemidefiniteGeometry;
import io.swipt.internal.engine.formula.Range;
import io.swipt.internal.engine.formula.WrittenModel;
import io.swipt.internal.linalg.ComplexMatrix;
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
import org.jspecify.annotations.Nullable;

/**
 * The bound that multipliers prove. For any y of the right signs, and in the dual cones, every
 * point of a model has
 *
 * <pre>objective ≥ the least value, within the variables' bounds, of objective − Σ yᵢ·surplusᵢ.
 * </pre>
 *
 * <p>So wrong multipliers give a weak bound, never a false one. A solver leaves a trace of a cost
 * on variables that should have none, and over a wide range that would spoil the bound. It may be
 * the solver's error or a true slope, and only an error can be cancelled by a {@link
 * DualCorrection}. Nothing but rounding is forgiven.
 */
public final class DualBound {
  /** A reduced cost below this share of its own terms is what rounding left of 0. */
  private static final double ROUNDING = 1e-14;

  /**
   * One below this share may be what a solver left of 0, and is worth a correction. Unlike a
   * solver's absolute tolerance, this does not depend on any unit.
   */
  private static final double TRACE = 1e-7;

  /** How many times its size out a variable is charged for a cost that is forgiven. */
  private static final double REACH = 64;

  /** The share of its terms that a bound may lose to traces without a correction. */
  private static final double AFFORDABLE = 1e-10;

  /** What counts as rounding in a model with matrices, whose eigenvalues have fewer digits. */
  private static final double MATRIX_ROUNDING = 1e-13;

  /** The same at an optimum, where the dual matrices are singular and leave no room to correct. */
  private static final double MATRIX_ROUNDING_AT_OPTIMUM = 1e-10;

  private static final int MOST_CLEANINGS = 8;
  private static final int MOST_ROUNDS = 10;

  private final Model model;
  private final Affine objective;
  private final List<double[]> duals;
  private final double @Nullable [] point;
  private final IntToDoubleFunction sizes;
  private final MatrixVariables matrices;
  private final double matrixRounding;

  /**
   * The multipliers as they were last added up: of the right signs, and in the dual cones. A matrix
   * variable's own cone has none.
   */
  private final double[][] valid;

  private final double[] reduced;
  private final double[] terms;
  private final double value;
  private double constant;
  private double constantTerms;
  private boolean hadTraces;

  /** The size of what the last total has added up. */
  private double totalTerms;

  /** The cones of the matrix variables whose costs are not clearly definite. */
  private final List<Constraint.Cone> singular = new ArrayList<>();

  private DualBound(
      Model model,
      Affine objective,
      List<double[]> duals,
      double @Nullable [] point,
      IntToDoubleFunction sizes) {
    this.model = model;
    this.objective = objective;
    this.duals = new ArrayList<>(duals);
    this.point = point;
    this.sizes = sizes;
    matrices = new MatrixVariables(model);
    matrixRounding = objective.terms().isEmpty() ? MATRIX_ROUNDING : MATRIX_ROUNDING_AT_OPTIMUM;
    valid = new double[duals.size()][];
    reduced = new double[model.variables().size()];
    terms = new double[reduced.length];
    value = duals.size() == model.constraints().size() ? bound() : Double.NEGATIVE_INFINITY;
  }

  /** Works out the bound for a model in any units, whose sizes are those of a point. */
  public static DualBound around(Model model, List<double[]> duals, double[] point) {
    return new DualBound(model, model.objective(), duals, point, index -> Math.abs(point[index]));
  }

  /** Returns the bound, or −infinity. */
  public double value() {
    return value;
  }

  /** Returns whether the multipliers miss a bound only by a trace that no correction cancels. */
  boolean showsSlope() {
    return value == Double.NEGATIVE_INFINITY && hadTraces;
  }

  /** Returns a variable's reduced cost as a share of its terms. */
  double pressure(int variable) {
    return reduced[variable] / terms[variable];
  }

  /** Returns the bound of an answer to a scaled model: what its duals prove, or else its word. */
  static double believed(Model model, BackendAnswer answer) {
    List<double[]> duals = answer.duals().orElse(null);
    if (answer.bound() == Double.POSITIVE_INFINITY) {
      // A search that was cut short has not proved that there is nothing to find.
      return answer.stopReason() == StopReason.COMPLETED
              && (duals == null || provesInfeasible(model, duals))
          ? answer.bound()
          : Double.NEGATIVE_INFINITY;
    } else if (duals == null) {
      return answer.bound();
    }
    double[] point = answer.values().orElse(null);
    // The entries of a matrix have no bounds to be scaled by, and may be far above their sizes.
    IntToDoubleFunction sizes =
        point != null && SemidefiniteGeometry.isIn(model)
            ? index -> Math.max(1, Math.abs(point[index]))
            : index -> 1;
    return new DualBound(model, model.objective(), duals, point, sizes).value;
  }

  /** Returns whether multipliers add the constraints up to one that no point can meet. */
  public static boolean provesInfeasible(Model model, List<double[]> duals) {
    DualBound sum = new DualBound(model, Affine.of(0), duals, null, index -> 0);
    // The proof must outweigh the tolerance of a point.
    return sum.value > WrittenModel.TOLERANCE * sum.totalTerms;
  }

  private double bound() {
    double rounding = SemidefiniteGeometry.isIn(model) ? matrixRounding : ROUNDING;
    double best = Double.NEGATIVE_INFINITY;
    DualCorrection correction = null;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double hoped = withoutTraces();
      if (hoped == Double.NEGATIVE_INFINITY || restsOnNearlyParallelChannels()) {
        break;
      }
      double affordable = AFFORDABLE * totalTerms;
      best = Math.max(best, total(rounding));
      if (best >= hoped - affordable) {
        break;
      }
      hadTraces = true;
      correction = correction == null ? new DualCorrection(terms, point) : correction;
      correct(correction);
    }
    return best;
  }

  /**
   * Returns what the bound would be if the traces were gone. An interior-point method leaves a tiny
   * multiplier on each idle constraint. Where those are all that a variable has, they can give it a
   * cost without a limit, and so they are dropped.
   */
  private double withoutTraces() {
    for (int cleaning = 0; cleaning < MOST_CLEANINGS; cleaning++) {
      addUp();
      double total = total(TRACE);
      if (Double.isFinite(total)) {
        return total;
      } else if (!dropIdle()) {
        break;
      }
    }
    return Double.NEGATIVE_INFINITY;
  }

  private double total(double forgiven) {
    double total = constant;
    totalTerms = constantTerms;
    for (Variable variable : model.variables()) {
      double least = least(variable, forgiven);
      total += least;
      totalTerms += Math.abs(least);
    }
    return total;
  }

  /** Returns the least that a variable adds, if a cost below a share of its terms counts as 0. */
  private double least(Variable variable, double forgiven) {
    int i = variable.index();
    double cost = reduced[i];
    double end = cost > 0 ? variable.lower() : variable.upper();
    if (Math.abs(cost) <= (matrices.owns(variable) ? matrixRounding : forgiven) * terms[i]) {
      double reach = REACH * sizes.applyAsDouble(i);
      end = Range.of(variable).nearest(Math.max(-reach, Math.min(reach, end)));
    }
    return cost * end;
  }

  private void correct(DualCorrection correction) {
    for (Variable variable : model.variables()) {
      int i = variable.index();
      double reach = REACH * sizes.applyAsDouble(i);
      boolean farBelow = variable.lower() < Math.min(-reach, variable.upper());
      boolean farAbove = variable.upper() > Math.max(reach, variable.lower());
      if ((farBelow || farAbove)
          && terms[i] > 0
          && Math.abs(reduced[i]) <= TRACE * terms[i]
          && !matrices.owns(variable)) {
        correction.keepFromFarEnds(i, reduced[i], farBelow, farAbove);
      }
    }
    for (int i = 0; i < valid.length; i++) {
      if (valid[i] != null) {
        duals.set(i, correction.offer(i, model.constraints().get(i), duals.get(i), valid[i]));
      }
    }
    correction.step();
  }

  /** Whether the costs of a matrix are semidefinite may then turn on less than rounding. */
  private boolean restsOnNearlyParallelChannels() {
    if (singular.isEmpty()) {
      return false;
    }
    NearlyParallel channels = new NearlyParallel(singular, reduced.length);
    channels.add(objective, 1);
    for (int i = 0; i < valid.length; i++) {
      List<Affine> sides = valid[i] == null ? List.of() : sides(model.constraints().get(i));
      for (int side = 0; side < sides.size(); side++) {
        channels.add(sides.get(side), valid[i][side]);
      }
    }
    return channels.areFound();
  }

  private static List<Affine> sides(Constraint constraint) {
    return constraint instanceof Constraint.Cone cone
        ? cone.sides()
        : constraint instanceof Constraint.Linear row ? List.of(row.expression()) : List.of();
  }

  /**
   * Clears the multipliers on variables whose costs have no limit, and returns whether any were.
   */
  private boolean dropIdle() {
    boolean any = false;
    for (int i = 0; i < duals.size(); i++) {
      List<Affine> sides = sides(model.constraints().get(i));
      double[] kept = duals.get(i).clone();
      boolean reaches = false;
      for (int side = 0; side < Math.min(sides.size(), kept.length); side++) {
        if (sides.get(side).terms().stream()
            .anyMatch(term -> !Double.isFinite(least(term.variable(), TRACE)))) {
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
    singular.clear();
    add(objective, 0, 1, 1);
    for (int i = 0; i < duals.size(); i++) {
      if (!matrices.constraints.contains(i)) {
        subtract(i);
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
    double[] diagonal = new double[shape.order()];
    for (int place = 0; place < dual.length; place++) {
      Affine.Term term = sides.get(place).terms().get(0);
      Variable own = term.variable();
      double left = reduced[own.index()] / term.coefficient();
      // A bound on an entry may have a share of its cost, but only on its own side.
      boolean boundHasShare =
          given.length == dual.length
              && Double.isFinite(
                  (left - given[place]) * term.coefficient() > 0
                      ? matrices.neededLower(own)
                      : own.upper());
      dual[place] = boundHasShare ? given[place] : left;
      if (shape.isDiagonal(place)) {
        diagonal[shape.row(place)] =
            Math.max(Math.abs(dual[place]), terms[own.index()] / Math.abs(term.coefficient()));
      }
    }
    ComplexMatrix costs = shape.unpack(dual, 2);
    double lack = 0;
    if (!Definiteness.holds(costs, diagonal, -MATRIX_ROUNDING)) {
      singular.add(cone);
      lack = Definiteness.lack(costs, diagonal);
    }
    for (int i = 0; i < diagonal.length; i++) {
      dual[shape.diagonal(i)] += lack * Math.max(diagonal[i], Double.MIN_NORMAL);
    }
    for (int place = 0; place < dual.length; place++) {
      add(sides.get(place), 0, -dual[place], dual[place]);
    }
  }

  private void subtract(int index) {
    Constraint constraint = model.constraints().get(index);
    double[] multipliers = duals.get(index);
    if (constraint instanceof Constraint.Linear row && multipliers.length == 1) {
      double limit = multipliers[0] > 0 ? row.lower() : row.upper();
      valid[index] = Double.isFinite(limit) ? multipliers : new double[1];
      if (valid[index][0] != 0) {
        add(row.expression(), limit, -multipliers[0], multipliers[0]);
      }
    } else if (constraint instanceof Constraint.Cone cone) {
      List<Affine> sides = cone.sides();
      if (multipliers.length == sides.size()) {
        double[] dual = Geometry.of(cone).intoDualCone(cone, multipliers);
        double[] own = Geometry.of(cone).multiplierSizes(cone, dual);
        for (int i = 0; i < dual.length; i++) {
          add(sides.get(i), 0, -dual[i], own[i]);
        }
        valid[index] = dual;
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
