package io.swipt.internal.engine.scaling;

import io.swipt.internal.engine.bounds.Substitution;
import io.swipt.internal.engine.cone.Geometry;
import io.swipt.internal.engine.cone.Magnitudes;
import io.swipt.internal.engine.cone.SemidefiniteGeometry;
import io.swipt.internal.engine.formula.Range;
import io.swipt.model.Affine;
import io.swipt.model.Constraint;
import io.swipt.model.Model;
import io.swipt.model.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A model rescaled for solvers, whose tolerances are absolute. Variables and rows far from 1 are
 * scaled by powers of two, which is exact. A term too small for a solver to respect is taken out of
 * its row, and the row is widened by all that it could have given, so no point is lost.
 */
public final class Scaling {
  /** Sizes from here to {@link #LARGEST} stay as they are, which keeps ordinary models readable. */
  private static final double SMALLEST = 0.5;

  private static final double LARGEST = 64;

  /** A row whose coefficients are farther apart than this can turn on values below tolerance. */
  private static final double WELL_CONDITIONED = 1e-4;

  /** Solvers also stop at absolute gaps of up to 1e-5, so the objective is kept well above 1. */
  private static final double OBJECTIVE_SIZE = 256;

  /** A limit this many units away swamps a solver's arithmetic, so it is lifted. */
  private static final double FARTHEST = 1e12;

  private final Model source;
  private final Caution caution;

  /** A matrix's entries have no bounds, so a row that lost one of them would be lost itself. */
  private final boolean keepsEveryTerm;

  private final double[] units;
  private final double[] origin;
  private final double[] scaledSizes;
  private final Model model;

  public Scaling(Model source, Units measure, Caution caution) {
    this.source = source;
    this.caution = caution;
    keepsEveryTerm = SemidefiniteGeometry.isIn(source);
    units = new double[source.variables().size()];
    scaledSizes = new double[units.length];
    origin = Arrays.copyOf(measure.origin(), units.length);
    Model.Builder target = Model.builder();
    List<Affine> replacements = new ArrayList<>();
    for (Variable variable : source.variables()) {
      int i = variable.index();
      units[i] = variable.integer() ? 1 : unit(measure.sizes()[i]);
      scaledSizes[i] = variable.lower() == variable.upper() ? 0 : measure.sizes()[i] / units[i];
      String name = units[i] == 1 ? variable.name() : scaledName(variable, units[i]);
      Range range =
          near(
              (variable.lower() - origin[i]) / units[i], (variable.upper() - origin[i]) / units[i]);
      replacements.add(
          Substitution.copy(variable, name, range.lower(), range.upper(), target)
              .times(units[i])
              .plus(origin[i]));
    }
    Substitution substitution = new Substitution(variable -> replacements.get(variable.index()));
    for (Constraint constraint : source.constraints()) {
      Constraint scaled = substitution.in(constraint);
      if (scaled instanceof Constraint.Linear row) {
        addRow(row, target);
      } else {
        target.add(scaled instanceof Constraint.Cone cone ? balanced(cone) : scaled);
      }
    }
    model = target.minimize(substitution.in(source.objective())).build();
  }

  /** Returns the scaled model, with its objective still in the source's unit. */
  public Model model() {
    return model;
  }

  /** Returns how much the objective's largest term changes over the size of its variable. */
  public double objectiveSize() {
    return Sizes.of(model.objective().plus(-model.objective().constant()), scaledSizes);
  }

  /** Returns what to multiply the objective by before a solver sees it. */
  public double objectiveFactor() {
    return objectiveSize() > 0 ? OBJECTIVE_SIZE / Magnitudes.powerOfTwo(objectiveSize()) : 1;
  }

  /** Returns a point of the source in the scaled model's units. */
  public double[] scale(double[] values) {
    double[] scaled = new double[units.length];
    Arrays.setAll(scaled, i -> (values[i] - origin[i]) / units[i]);
    return scaled;
  }

  /** Returns a point of the scaled model in the source's units, within bounds and rounded. */
  public double[] restore(double[] values) {
    double[] restored = new double[units.length];
    for (Variable variable : source.variables()) {
      int i = variable.index();
      // What a solver leaves of 0 would pass for a value of its own, at a scale of its own.
      double value =
          variable.integer() ? Math.rint(values[i]) : Math.abs(values[i]) < 1e-13 ? 0 : values[i];
      restored[i] = Range.of(variable).nearest(origin[i] + value * units[i]);
    }
    return restored;
  }

  private static double unit(double size) {
    return size >= SMALLEST && size <= LARGEST ? 1 : Magnitudes.powerOfTwo(size) / 4;
  }

  private static String scaledName(Variable variable, double unit) {
    return variable.name() + (unit > 1 ? "/2^" : "*2^") + Math.abs(Math.getExponent(unit));
  }

  /** Returns a range that holds the given one, with no end that is finite but out of reach. */
  private static Range near(double lower, double upper) {
    return new Range(
        lower < -FARTHEST ? Double.NEGATIVE_INFINITY : Math.min(lower, FARTHEST),
        upper > FARTHEST ? Double.POSITIVE_INFINITY : Math.max(upper, -FARTHEST));
  }

  private void addRow(Constraint.Linear row, Model.Builder target) {
    Affine expression = row.expression();
    double lower = row.lower() - expression.constant();
    double upper = row.upper() - expression.constant();
    double largest = 0;
    for (Affine.Term term : expression.terms()) {
      if (term.variable().lower() < term.variable().upper()) {
        largest = Math.max(largest, Math.abs(term.coefficient()));
      }
    }
    List<Affine> kept = new ArrayList<>();
    double smallest = largest;
    double cancelled = Math.abs(expression.constant());
    for (Affine.Term term : expression.terms()) {
      Affine part = term.variable().times(term.coefficient());
      if (isNegligible(term, largest)) {
        lower -= part.upper();
        upper -= part.lower();
        cancelled += Math.abs(Range.of(part).nearest(0));
      } else {
        kept.add(part);
        smallest = Math.min(smallest, Math.abs(term.coefficient()));
      }
    }
    if (kept.isEmpty()) {
      // Nothing is left to scale by, and a solver would let a small violation pass.
      double rounding = 1e-12 * cancelled;
      if (lower > rounding || upper < -rounding) {
        target.atLeast(row.name(), Affine.of(0), 1);
      }
      return;
    }
    if (!keepsEveryTerm && smallest < WELL_CONDITIONED * largest && row.lower() < row.upper()) {
      // A solver may round a tiny value to 0, which must not cut off the point that needed it.
      lower -= caution.slack * largest;
      upper += caution.slack * largest;
    }
    double unit = unit(largest);
    Range limits = near(lower / unit, upper / unit);
    if (Double.isFinite(limits.lower()) || Double.isFinite(limits.upper())) {
      target.add(
          new Constraint.Linear(
              row.name(), Affine.sum(kept).times(1 / unit), limits.lower(), limits.upper()));
    }
  }

  private boolean isNegligible(Affine.Term term, double largest) {
    Variable variable = term.variable();
    double share = Math.abs(term.coefficient()) / largest;
    // A variable of a wide range makes up for a small coefficient, though only so far.
    double reach = Math.min(1e3, Math.max(1, Math.max(-variable.lower(), variable.upper()) / 8));
    return variable.lower() == variable.upper()
        || (!keepsEveryTerm
            && (share < Caution.LITTLE.negligible || share * reach < caution.negligible));
  }

  private Constraint balanced(Constraint.Cone cone) {
    List<Affine> sides = cone.sides();
    double[] sizes = new double[sides.size()];
    for (int i = 0; i < sizes.length; i++) {
      Affine side = sides.get(i);
      double byTerms = Sizes.of(side, scaledSizes);
      sizes[i] =
          byTerms > 0 && Double.isInfinite(side.upper() - side.lower())
              ? byTerms
              : Math.min(Magnitudes.middle(side), byTerms > 0 ? 4 * byTerms : 1);
    }
    // Solvers mishandle a root whose range is all but a point.
    if (cone instanceof Constraint.RotatedCone rotated
        && rotated.root().upper() - rotated.root().lower()
            < caution.slack * rotated.root().lower()) {
      cone =
          cone.withSides(
              List.of(rotated.first(), rotated.second(), Affine.of(rotated.root().lower())));
    }
    return Geometry.of(cone).balanced(cone, sizes);
  }
}
