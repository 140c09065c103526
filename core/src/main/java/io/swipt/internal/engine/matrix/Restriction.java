package io.swipt.internal.engine.matrix;

import io.swipt.internal.engine.formula.Formula;
import io.swipt.internal.engine.formula.MatrixVariable;
import io.swipt.internal.engine.formula.Origin;
import io.swipt.internal.engine.formula.Scaled;
import io.swipt.internal.engine.formula.Shapes;
import io.swipt.internal.engine.formula.Trace;
import io.swipt.internal.engine.formula.WrittenModel;
import io.swipt.internal.linalg.ComplexMatrix;
import io.swipt.internal.linalg.Triangle;
import io.swipt.model.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A model in which some matrix variables X are N·Y·Nᴴ for a constant N and a smaller Y, or are
 * constant. Complex variables that are held are left out of it.
 */
public final class Restriction {
  /** A coefficient below this share of what it was before is what rounding left of 0. */
  private static final double ROUNDING = 1e-14;

  /**
   * Between these shares of its channel in a subspace, a form does not vanish there, though the
   * square of that share is lost in rounding.
   */
  private static final double PARALLEL = 1e-13;

  private static final double NEARLY_PARALLEL = 1e-5;

  /**
   * Where a matrix is to lie.
   *
   * @param isFixed whether Y is the identity
   */
  public record Place(ComplexMatrix basis, boolean isFixed) {}

  /** What a matrix becomes. One that stays as it is has no place, and a constant no entries. */
  private record Target(
      MatrixVariable source, @Nullable Place place, MatrixVariable own, List<Formula> entries) {}

  private final WrittenModel source;
  private final List<Variable> variables = new ArrayList<>();
  private final Map<MatrixVariable, Target> targets = new LinkedHashMap<>();

  /** For each variable of the source what stands for it, or else the matrix that it has left. */
  private final @Nullable Formula[] standIns;

  private final @Nullable Target[] owners;
  private final IdentityHashMap<Formula, Formula> copies = new IdentityHashMap<>();
  private final WrittenModel model;
  private boolean losesForm;

  public Restriction(WrittenModel source, Map<MatrixVariable, Place> places) {
    this.source = source;
    standIns = new Formula[source.variables().size()];
    owners = new Target[standIns.length];
    BitSet apart = new BitSet();
    source.shapes().matrices().forEach(matrix -> apart.set(matrix.first(), matrix.end()));
    for (int real : source.shapes().complexes()) {
      for (Variable part : source.variables().subList(real, real + 2)) {
        if (part.lower() == part.upper()) {
          apart.set(part.index());
          standIns[part.index()] = Formula.of(part.lower());
        }
      }
    }
    for (int i = apart.nextClearBit(0); i < standIns.length; i = apart.nextClearBit(i + 1)) {
      keep(source.variables().get(i));
    }
    source.shapes().matrices().forEach(matrix -> add(matrix, places.get(matrix)));
    List<MatrixVariable> matrices =
        targets.values().stream()
            .filter(target -> !target.entries.isEmpty())
            .map(Target::own)
            .toList();
    model = source.restated(variables, new Shapes(List.of(), matrices), this::copy);
  }

  private Formula keep(Variable own) {
    variables.add(
        new Variable(variables.size(), own.name(), own.lower(), own.upper(), own.integer()));
    Formula kept = Formula.of(variables.get(variables.size() - 1));
    standIns[own.index()] = kept;
    return kept;
  }

  private void add(MatrixVariable matrix, @Nullable Place place) {
    Target target;
    if (place == null) {
      MatrixVariable own = new MatrixVariable(matrix.name(), matrix.shape(), variables.size());
      target =
          new Target(
              matrix,
              null,
              own,
              matrix.entries(source.variables()).stream().map(this::keep).toList());
    } else {
      Triangle shape =
          new Triangle(place.isFixed ? 0 : place.basis.columns, matrix.shape().complex());
      MatrixVariable own = MatrixVariable.declare("within_" + matrix.name(), shape, variables);
      target =
          new Target(matrix, place, own, own.entries(variables).stream().map(Formula::of).toList());
      Arrays.fill(owners, matrix.first(), matrix.end(), target);
    }
    targets.put(matrix, target);
  }

  public WrittenModel model() {
    return model;
  }

  /** Returns the Y of a matrix that has been given a place, at a point of the new model. */
  ComplexMatrix inner(MatrixVariable matrix, double[] point) {
    return Objects.requireNonNull(targets.get(matrix)).own.valueAt(point);
  }

  /** Returns a point of the new model as one of the source. */
  public double[] restore(double[] point) {
    double[] whole = new double[standIns.length];
    for (int i = 0; i < whole.length; i++) {
      Formula own = standIns[i];
      whole[i] =
          own == null
              ? 0
              : own.is(Formula.Kind.CONSTANT) ? own.constant() : point[own.variable().index()];
    }
    for (Target target : targets.values()) {
      Place place = target.place;
      if (place != null) {
        ComplexMatrix adjoint = place.basis.adjoint();
        ComplexMatrix value =
            place.isFixed ? place.basis.times(adjoint) : target.own.valueAt(point).within(adjoint);
        target.source.shape().pack(value, 1, whole, target.source.first());
      }
    }
    return whole;
  }

  private Formula copy(Formula formula) {
    if (formula.is(Formula.Kind.VARIABLE) && standIns[formula.variable().index()] != null) {
      return Objects.requireNonNull(standIns[formula.variable().index()]);
    }
    Formula known = copies.get(formula);
    if (known == null) {
      if (formula.is(Formula.Kind.CALL) && formula.atom() instanceof Trace trace) {
        known =
            trace(
                Objects.requireNonNull(targets.get(trace.matrix())),
                trace.weights(),
                formula.origin());
      } else if (formula.is(Formula.Kind.SUM) || formula.is(Formula.Kind.VARIABLE)) {
        known = sum(formula);
      } else {
        known = formula.over(formula.operands().stream().map(this::copy).toList());
      }
      copies.put(formula, known);
    }
    return known;
  }

  /** The entries of one matrix go together, as each alone becomes a sum over all of Y. */
  private Formula sum(Formula sum) {
    Map<MatrixVariable, double[]> gathered = new LinkedHashMap<>();
    List<Scaled> terms = new ArrayList<>();
    for (Scaled term : Scaled.termsOf(sum)) {
      int index = term.formula().is(Formula.Kind.VARIABLE) ? term.formula().variable().index() : -1;
      Target owner = index < 0 ? null : owners[index];
      if (owner == null) {
        terms.add(new Scaled(term.weight(), copy(term.formula())));
      } else {
        double[] weights =
            gathered.computeIfAbsent(owner.source, own -> new double[own.shape().size()]);
        weights[index - owner.source.first()] += term.weight();
      }
    }
    gathered.forEach(
        (matrix, weights) ->
            terms.add(
                new Scaled(1, trace(Objects.requireNonNull(targets.get(matrix)), weights, null))));
    return Scaled.sum(sum.constant(), terms, sum.origin());
  }

  /**
   * Returns whether rounding has hidden a form that all but vanishes where its matrix is to lie.
   */
  public boolean losesForm() {
    return losesForm;
  }

  private Formula trace(Target target, double[] weights, @Nullable Origin origin) {
    Place place = target.place;
    if (place == null) {
      return Trace.of(target.own, target.entries, weights, origin);
    }
    ComplexMatrix coefficients = target.source.shape().unpack(weights, 2);
    ComplexMatrix within = coefficients.within(place.basis);
    ComplexMatrix terms = coefficients.magnitudes().within(place.basis.magnitudes());
    for (int entry = 0; entry < terms.real.length; entry++) {
      double noise = ROUNDING * terms.real[entry];
      within.real[entry] = Math.abs(within.real[entry]) <= noise ? 0 : within.real[entry];
      within.imaginary[entry] =
          Math.abs(within.imaginary[entry]) <= noise ? 0 : within.imaginary[entry];
    }
    double trace = within.trace();
    if (trace == 0 && !place.isFixed) {
      double share = coefficients.times(place.basis).norm() / coefficients.norm();
      losesForm |= share > PARALLEL && share < NEARLY_PARALLEL;
    }
    return place.isFixed
        ? Formula.of(trace)
        : Trace.of(target.own, target.entries, target.own.shape().pack(within, 2), origin);
  }
}
